/** Editing a widget's text where it stands. */
import { setValue } from "../../document/edit";
import type { LayoutNode } from "../../document/layout";
import type { Catalog } from "../catalog/catalog";
import { LINE_BREAK, retyped, shownText } from "../contents/captions";
import { keepPointerIn, onKey, onLeaving, type InPlaceNeeds } from "../contents/inPlace";
import type { Store } from "../state/store";
import type { WantedProperty } from "../state/wantedProperty";
import type { Artboard } from "./artboard";

export interface TextEditNeeds extends InPlaceNeeds {
  readonly wantedProperty: Store<WantedProperty | null>;
}

/** The name of the property that holds the node's text, if it has one. */
export function editableText(catalog: Catalog, node: LayoutNode | null): string | undefined {
  return node?.class ? catalog.textProperty(node.class) : undefined;
}

/** `onEnter` runs after an edit that ends with Enter, for a caller that has more to ask. */
export function editText(
  needs: TextEditNeeds,
  board: Artboard,
  node: LayoutNode,
  onEnter?: () => void,
): void {
  const { catalog, link, session, edit, focusCanvas } = needs;
  const name = editableText(catalog, node)!;
  // The text that the widget shows is not its own.
  if (node.bindings?.[name])
    return needs.wantedProperty.set({ section: "bindings", property: name });
  const rect = link.stage.value?.handleOf(node.key);
  if (!rect) return;
  const value = node.properties?.[name];
  const before = shownText(value).replaceAll("\n", LINE_BREAK);
  const input = Object.assign(document.createElement("input"), {
    value: before,
    ariaLabel: "Text",
  });
  const box = board.shape("text-edit", { ...rect, height: Math.min(rect.height, 30) }, input);
  const closed = new AbortController();

  const close = (): void => {
    session.setPendingEdit(null);
    closed.abort();
    box.remove();
  };
  const commit = (): void => {
    close();
    if (input.value === before) return;
    const edited = retyped(value, input.value.replaceAll(LINE_BREAK, "\n"));
    edit("text", (layout) => setValue(layout, node.key, ["properties", name], edited));
  };
  onLeaving(input, commit, closed.signal);
  onKey(input, ({ key }) => {
    if (key !== "Enter" && key !== "Escape") return false;
    (key === "Enter" ? commit : close)();
    focusCanvas();
    if (key === "Enter") onEnter?.();
    return true;
  });
  keepPointerIn(box);
  board.overlay.append(box);
  session.setPendingEdit(commit);
  input.focus();
  input.select();
}
