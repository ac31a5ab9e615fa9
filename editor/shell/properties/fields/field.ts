/** A field edits one kind of property. Add a file here, and a line in `fields.ts`. */
import type { Value } from "../../../document/layout";
import type { LiveValue } from "../../../stage/api";
import type { Catalog } from "../../catalog/catalog";
import type { Commands } from "../../commands/commands";
import type { Edit } from "../../state/edit";
import type { IdUses } from "../../state/idUses";
import type { Library } from "../../state/library";
import type { Session } from "../../state/session";
import type { StageLink } from "../../state/stageLink";
import type { Store } from "../../state/store";
import type { Property } from "../property";

export interface FieldState {
  /** Undefined if it is not set, or differs among the selected nodes. */
  readonly value: Value | undefined;
  readonly mixed: boolean;
  /** What applies while it is not set. */
  readonly live: LiveValue | null;
}

export interface FieldNeeds {
  readonly session: Session;
  readonly library: Library;
  readonly catalog: Catalog;
  readonly link: StageLink;
  readonly commands: Commands;
  readonly edit: Edit;
  readonly uses: Store<IdUses>;
  readonly focusCanvas: () => void;
}

/** The row that a field sits in. */
export interface FieldHost {
  /** The row is in a dialog: its value is not in the layout yet, and is not the selection's. */
  readonly isOutsideLayout?: boolean;
  readonly needs: FieldNeeds;
  readonly property: Property;
  readonly state: FieldState;
  /** Sets the result of `read` on the selection. On a failure, shows why and returns false. */
  commit(read: () => Value | undefined): boolean;
  /** Shows a value on the canvas without making it an edit. */
  showTemporarily(value: Value | undefined): void;
  /** Drops the message and shows the real value again. */
  revert(): void;
}

export interface Field {
  readonly widget: qx.ui.core.Widget;
  /** Takes the keyboard's focus. */
  readonly input: qx.ui.core.Widget;
  show(state: FieldState): void;
  /** For a number: the value so many steps from `start`, or from the one shown. Undefined if that is no number. */
  after?(steps: number, start?: Value): Value | undefined;
}

export type FieldKind = (host: FieldHost) => Field;

export function liveText({ live, mixed }: FieldState, separator = " "): string {
  if (mixed) return "Mixed";
  const value = live?.value ?? "";
  return Array.isArray(value) ? value.join(separator) : String(value);
}
