/** What all the fields that open on the canvas have in common. */
import type { Catalog } from "../catalog/catalog";
import type { Edit } from "../state/edit";
import type { Session } from "../state/session";
import type { StageLink } from "../state/stageLink";
import { toast } from "../widgets/toast";
import "./contents.css";

export interface InPlaceNeeds {
  readonly session: Session;
  readonly catalog: Catalog;
  readonly link: StageLink;
  readonly edit: Edit;
  readonly focusCanvas: () => void;
}

const POINTER_EVENTS = "pointerdown mousedown dblclick contextmenu selectstart".split(" ");

/**
 * Keeps the pointer's events in the box. The canvas would select what lies under it, and qooxdoo
 * would take the focus and forbid selecting the text.
 */
export function keepPointerIn(box: HTMLElement): void {
  for (const type of POINTER_EVENTS) box.addEventListener(type, (it) => it.stopPropagation());
}

/** Going to another window, as to copy something, does not count as leaving the field. */
export function onLeaving(field: HTMLElement, leave: () => void, signal?: AbortSignal): void {
  field.addEventListener("blur", () => document.activeElement === field || leave(), { signal });
}

/** `handle` gives true for a key that it has used, which then reaches nothing else. */
export function onKey(field: HTMLElement, handle: (event: KeyboardEvent) => boolean): void {
  field.addEventListener("keydown", (event) => {
    if (!handle(event)) return;
    event.preventDefault();
    event.stopPropagation();
  });
}

/** The offer ends with the next edit, which the button would undo in its place. */
export function offerUndo(session: Session, kind: "info" | "warning", message: string): void {
  const { layout } = session;
  const dismiss = toast(kind, message, { title: "Undo", run: () => session.undo() });
  const stop = session.state.watch(() => {
    if (session.layout === layout) return;
    dismiss();
    stop();
  });
}
