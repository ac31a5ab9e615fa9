/** The one way in which the shell changes the open layout. */
import { RefusedEdit } from "../../document/edit";
import type { Transaction } from "../../document/history";
import type { Layout } from "../../document/layout";
import type { Session } from "./session";

/** Gives the changed layout, alone or with the selection to go with it. May throw `RefusedEdit`. */
export type Change = (layout: Layout) => Layout | Omit<Transaction, "label">;

/** Makes one undo step, which `label` names. A refused change shows its reason and gives false. */
export type Edit = (label: string, change: Change) => boolean;

/** `complete` adds to every edit what follows from it. */
export function createEdit(
  session: Session,
  showRefusal: (reason: string) => void,
  complete: (before: Layout, after: Layout) => Layout = (_, after) => after,
): Edit {
  return (label, change) => {
    session.commitPendingEdit();
    try {
      const result = change(session.layout);
      const { layout, ...rest } = "root" in result ? { layout: result } : result;
      // Going back to the stored version must give exactly that.
      const isStored = layout === session.origin?.layout;
      const completed = isStored ? layout : complete(session.layout, layout);
      session.dispatch({ label, ...rest, layout: completed });
      return true;
    } catch (error) {
      if (!(error instanceof RefusedEdit)) throw error;
      showRefusal(error.message);
      return false;
    }
  };
}
