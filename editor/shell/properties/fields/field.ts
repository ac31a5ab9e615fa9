/** A field edits one kind of property. Add a file here, and a line in `fields.ts`. */
import type { Value } from "../../../document/layout";
import type { LiveValue } from "../../../stage/api";
import type { Editor } from "../../editor";
import type { Property } from "../property";

export interface FieldState {
  /** Undefined if it is not set, or differs among the selected nodes. */
  readonly value: Value | undefined;
  readonly mixed: boolean;
  /** What applies while it is not set. */
  readonly live: LiveValue | null;
}

export interface FieldHost {
  readonly editor: Editor;
  readonly property: Property;
  readonly state: FieldState;
  /** Sets what `read` gives on the selection. If that throws or is refused, says why and gives false. */
  commit(read: () => Value | undefined): boolean;
  /** Shows a value on the canvas without making it an edit. */
  glance(value: Value | undefined): void;
  /** Drops the message and shows the real value again. */
  revert(): void;
}

export interface Field {
  readonly widget: qx.ui.core.Widget;
  /** Takes the keyboard's focus. */
  readonly input: qx.ui.core.Widget;
  show(state: FieldState): void;
}

export type FieldKind = (host: FieldHost) => Field;

export function liveText({ live, mixed }: FieldState): string {
  if (mixed) return "Mixed";
  const value = live?.value ?? "";
  return Array.isArray(value) ? value.join(" ") : String(value);
}
