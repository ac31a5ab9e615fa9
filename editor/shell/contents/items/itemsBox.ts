/** The box on the canvas in which a widget's items are typed, one on each line. */
import { RefusedEdit } from "../../../document/edit";
import type { LayoutNode, NodeKey } from "../../../document/layout";
import { ancestry, indexOf } from "../../../document/tree";
import type { Rect } from "../../../stage/api";
import type { Artboard } from "../../canvas/artboard";
import { displayKeys } from "../../commands/keys";
import { element } from "../../widgets/dom";
import { keepPointerIn, offerUndo, onKey, onLeaving, type InPlaceNeeds } from "../inPlace";
import { retypeNeeds } from "./retypeNeeds";
import { readLines } from "./lines";
import { LineOrigins } from "./origins";
import { outlineOf, type Outcome } from "./outline";
import { editOutline, selectLine } from "./outlineKeys";

const ROWS = { least: 4, most: 14 };
/** The box opens under a widget up to this height, and over a taller one. */
const MAX_BAR_HEIGHT = 60;
const GAP = 4;

/** A closed menu has no place of its own, and takes that of its button. */
function anchorOf({ session, link }: InPlaceNeeds, key: NodeKey): Rect {
  const rects = ancestry(session.layout, key).map(({ node }) =>
    link.stage.value?.boundsOf(node.key),
  );
  const { left = 0, top = 0, height = 0 } = rects.findLast(Boolean) ?? {};
  return { left, top: height > MAX_BAR_HEIGHT ? top : top + height + GAP, width: 0, height: 0 };
}

function keepInPane(box: HTMLElement, { scroller }: Artboard): void {
  box.style.translate = "";
  const [own, pane] = [box.getBoundingClientRect(), scroller.getBoundingClientRect()];
  const shift = (toStart: number, toEnd: number): number =>
    Math.max(toStart + GAP, Math.min(0, toEnd - GAP));
  const x = shift(pane.left - own.left, pane.right - own.right);
  box.style.translate = `${x}px ${shift(pane.top - own.top, pane.bottom - own.bottom)}px`;
}

/** The line of `item` is selected, or else all. What is typed is one undo step. */
export function editItems(
  needs: InPlaceNeeds,
  board: Artboard,
  holder: LayoutNode,
  item?: LayoutNode,
): void {
  const { session, edit, focusCanvas } = needs;
  const outline = outlineOf(retypeNeeds(needs), holder)!;
  const before = outline.lines.join("\n");
  const origins = new LineOrigins(
    outline.lines.map((text, index) => ({ text: text.trim(), origin: outline.keys[index] })),
  );
  const area = document.createElement("textarea");
  Object.assign(area, { value: before, ariaLabel: "Items", wrap: "off", spellcheck: false });
  const [ids, note] = [element("ids"), element("note")];
  note.role = "status";
  const done = document.createElement("button");
  Object.assign(done, { textContent: "Done", tabIndex: -1, title: displayKeys("Mod+Enter") });
  const box = element("items-box", element("lines", ids, area), element("foot", note, done));
  const anchor = board.shape("items-anchor", anchorOf(needs, holder.key), box);
  const closed = new AbortController();

  /** Shows what the lines would do. Gives null if they cannot be taken. */
  const review = (): Outcome | null => {
    const texts = area.value.split("\n");
    let outcome: Outcome | null = null;
    try {
      outcome = outline.retype(
        session.layout,
        readLines(texts, outline.nests, origins.follow(texts)),
      );
      note.textContent = outcome.loss ? `This removes ${outcome.loss}.` : outline.help;
    } catch (error) {
      if (!(error instanceof RefusedEdit)) throw error;
      note.textContent = error.message;
    }
    note.dataset.kind = !outcome ? "refusal" : outcome.loss ? "loss" : "help";
    ids.textContent = texts.map((_, index) => `${outcome?.ids.get(index) ?? ""}\n`).join("");
    area.rows = Math.min(ROWS.most, Math.max(ROWS.least, texts.length + 1));
    keepInPane(box, board);
    return outcome;
  };
  const close = (): void => {
    session.setPendingEdit(null);
    closed.abort();
    stopWatching();
    anchor.remove();
  };
  const commit = (): boolean => {
    const outcome = review();
    if (!outcome) return false;
    close();
    if (area.value === before) return true;
    const { layout, loss } = outcome;
    const kept = session.selection.filter((key) => indexOf(layout).has(key));
    const selection = kept.length ? kept : [holder.key];
    edit("items", () => ({ layout, selection }));
    if (loss) offerUndo(session, "warning", `Removed ${loss}.`);
    return true;
  };
  const stopWatching = session.state.watch(
    () => indexOf(session.layout).has(holder.key) || close(),
  );

  onKey(area, (event) => {
    const endsTyping =
      event.key === "Enter"
        ? event.ctrlKey || event.metaKey
        : event.key === "Tab" && !outline.nests;
    if (event.key === "Escape") close();
    else if (endsTyping) commit();
    else return editOutline(area, event, outline.nests);
    if (closed.signal.aborted) focusCanvas();
    return true;
  });
  area.addEventListener("input", review);
  area.addEventListener("scroll", () => (ids.scrollTop = area.scrollTop));
  area.addEventListener("focus", () => session.setPendingEdit(commit));
  onLeaving(area, commit, closed.signal);
  keepPointerIn(box);
  area.addEventListener("wheel", (event) => event.ctrlKey || event.stopPropagation());
  box.addEventListener("mousedown", (event) => event.target === area || event.preventDefault());
  done.addEventListener("click", () => commit() && focusCanvas());

  board.overlay.append(anchor);
  review();
  area.focus({ preventScroll: true });
  const index = item ? outline.keys.indexOf(item.key) : -1;
  if (index < 0) area.select();
  else selectLine(area, index);
}
