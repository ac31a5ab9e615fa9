/** A text input over one row of a list. */
import type { Session } from "../state/session";
import { ROW_HEIGHT } from "../widgets/rowList";
import "./rowEditor.css";

export interface RowEdit {
  readonly name: string;
  readonly text: string;
  readonly index: number;
  /** Where the input starts, in pixels. */
  readonly left: number;
  /** Called only if the text has changed. */
  commit(text: string): void;
  /** After Enter or Escape. */
  done(isAccepted: boolean): void;
}

export function editRow(session: Session, sheet: HTMLElement, edit: RowEdit): void {
  const input = Object.assign(document.createElement("input"), {
    className: "row-editor",
    value: edit.text,
    ariaLabel: edit.name,
    spellcheck: false,
  });
  input.style.cssText = `top:${edit.index * ROW_HEIGHT + 1}px;left:${edit.left}px;width:calc(100% - ${edit.left}px)`;
  const close = (): void => {
    session.setPendingEdit(null);
    input.onblur = null;
    input.remove();
  };
  const commit = (): void => {
    close();
    if (input.value !== edit.text) edit.commit(input.value);
  };
  input.onblur = commit;
  input.addEventListener("keydown", (event) => {
    if (!event.ctrlKey && !event.metaKey) event.stopPropagation();
    if (event.isComposing || (event.key !== "Enter" && event.key !== "Escape")) return;
    event.preventDefault();
    (event.key === "Enter" ? commit : close)();
    edit.done(event.key === "Enter");
  });
  // The list would start a drag, and qooxdoo would take the focus and forbid selecting.
  const kept = ["pointerdown", "mousedown", "click", "dblclick", "contextmenu", "selectstart"];
  for (const type of [...kept, "keypress", "keyup"])
    input.addEventListener(type, (event) => event.stopPropagation());
  sheet.append(input);
  session.setPendingEdit(commit);
  input.focus();
  input.select();
}
