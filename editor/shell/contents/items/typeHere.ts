/** "Type here" at the end of the menu that is open on the canvas. */
import { insertNodes } from "../../../document/edit";
import { isNode, type LayoutNode } from "../../../document/layout";
import { ancestry, nodeOf, subtree } from "../../../document/tree";
import type { Artboard } from "../../canvas/artboard";
import type { Store } from "../../state/store";
import type { Tool } from "../../state/tool";
import { element } from "../../widgets/dom";
import { keepPointerIn, onKey, onLeaving, type InPlaceNeeds } from "../inPlace";
import { MENU } from "./holders";
import { hasTranslatedLabel, labelled } from "./labels";
import { readLines } from "./lines";
import { gapFor, itemFor } from "./newItems";
import { retypeNeeds } from "./retypeNeeds";

interface TypeHereNeeds extends InPlaceNeeds {
  readonly tool: Store<Tool>;
}

/** The menu of the selected button, or else the innermost one around the selection. */
function menuInFocus({ session, catalog }: InPlaceNeeds): LayoutNode | undefined {
  const node = session.selectedNode;
  if (!node) return undefined;
  const around = ancestry(session.layout, node.key).map((place) => place.node);
  return [...around, node.properties?.menu]
    .filter(isNode)
    .findLast((it) => catalog.isA(it.class ?? "", MENU));
}

function addItem(needs: InPlaceNeeds, { key }: LayoutNode, text: string): void {
  const [line] = readLines([text], false);
  if (!line) return;
  needs.edit("add item", (layout) => {
    const peers = nodeOf(layout, key).children ?? [];
    const translates = subtree(ancestry(layout, key).at(-2)?.node ?? layout.root).some(
      hasTranslatedLabel,
    );
    const around = { ...retypeNeeds(needs), family: "menu" as const, peers, translates };
    const item =
      gapFor("menu", line) ??
      labelled(itemFor(needs.catalog, "menu", line, peers), line.text, around);
    return insertNodes(layout, key, peers.length, [item]);
  });
}

/** The field outlives each edit, so that it is ready for the next item. */
export function installTypeHere(needs: TypeHereNeeds, board: Artboard): void {
  const { session, link, tool, focusCanvas } = needs;
  const input = document.createElement("input");
  Object.assign(input, { placeholder: "Type here", ariaLabel: "New menu item", tabIndex: -1 });
  const box = element("type-here", input);
  let menu: LayoutNode | undefined;

  const commit = (): void => {
    const text = input.value;
    input.value = "";
    session.setPendingEdit(null);
    if (menu) addItem(needs, menu, text);
  };
  const place = (): void => {
    const open = tool.value === "select" && !link.preview.value ? menuInFocus(needs) : undefined;
    const rect = open && link.stage.value?.boundsOf(open.key);
    if (open?.key !== menu?.key) input.value = "";
    menu = open;
    box.hidden = !rect;
    if (rect)
      box.style.cssText = board.shape("", {
        ...rect,
        top: rect.top + rect.height,
        height: 0,
      }).style.cssText;
  };

  input.addEventListener("input", () => session.setPendingEdit(commit));
  onLeaving(input, commit);
  onKey(input, ({ key }) => {
    if (key !== "Enter" && key !== "Escape") return false;
    if (key === "Enter" && input.value.trim()) commit();
    else {
      input.value = "";
      focusCanvas();
    }
    return true;
  });
  keepPointerIn(box);
  board.layer().append(box);
  // A menu closes and opens again in each edit, and hiding the field meanwhile would end the typing.
  for (const store of [link.shown, link.moved, tool]) store.watch(() => queueMicrotask(place));
  box.hidden = true;
}
