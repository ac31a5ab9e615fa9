/** Editing a widget's text where it stands. */
import { setValue } from "../../document/edit";
import { isLiteral, TRANSLATED, type LayoutNode } from "../../document/layout";
import { captionOf, type Catalog } from "../catalog/catalog";
import type { Edit } from "../state/edit";
import type { Session } from "../state/session";
import type { StageLink } from "../state/stageLink";
import type { Store } from "../state/store";
import type { WantedProperty } from "../state/wantedProperty";
import type { Artboard } from "./artboard";

export interface TextEditNeeds {
  readonly session: Session;
  readonly catalog: Catalog;
  readonly link: StageLink;
  readonly edit: Edit;
  readonly wantedProperty: Store<WantedProperty | null>;
  readonly focusCanvas: () => void;
}

/** The name of the property that holds the node's text, if it has one. */
export function editableText(catalog: Catalog, node: LayoutNode | null): string | undefined {
  return node?.class ? catalog.textProperty(node.class) : undefined;
}

export function editText(needs: TextEditNeeds, board: Artboard, node: LayoutNode): void {
  const { catalog, link, session, edit, focusCanvas } = needs;
  const name = editableText(catalog, node)!;
  // The text that the widget shows is not its own.
  if (node.bindings?.[name])
    return needs.wantedProperty.set({ section: "bindings", property: name });
  const rect = link.stage.value?.handleOf(node.key);
  if (!rect) return;
  const value = node.properties?.[name];
  const isTranslated = typeof value === "string" && value.startsWith(TRANSLATED);
  const before = value === undefined ? "" : captionOf({ key: 0, properties: { label: value } });
  const input = Object.assign(document.createElement("input"), {
    value: before,
    ariaLabel: "Text",
  });
  const box = board.shape("text-edit", { ...rect, height: Math.min(rect.height, 30) }, input);

  const close = (): void => {
    session.setPendingEdit(null);
    input.onblur = null;
    box.remove();
  };
  const commit = (): void => {
    close();
    const text = input.value;
    if (text === before) return;
    const isPlain = !isLiteral(value) || !text.startsWith(TRANSLATED);
    const edited = isTranslated ? TRANSLATED + text : isPlain ? text : { literal: text };
    edit("text", (layout) => setValue(layout, node.key, ["properties", name], edited));
  };
  input.onblur = commit;
  input.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" && event.key !== "Escape") return;
    event.preventDefault();
    (event.key === "Enter" ? commit : close)();
    focusCanvas();
  });
  // qooxdoo would take the focus for the canvas, and forbid selecting the text.
  for (const type of ["pointerdown", "mousedown", "dblclick", "selectstart"]) {
    box.addEventListener(type, (event) => event.stopPropagation());
  }
  board.overlay.append(box);
  session.setPendingEdit(commit);
  input.focus();
  input.select();
}
