/** Takes changes that were made to the stored layout outside the editor into the open one. */
import { adoptKeys } from "../../document/compare/adopt";
import { mergeLayouts } from "../../document/compare/merge";
import { messageOf } from "../../document/fault";
import { apply } from "../../document/history";
import type { Layout } from "../../document/layout";
import { chooseVersion } from "../comparison/chooseVersion";
import { isBroken, type Library } from "../state/library";
import type { Origin, Session } from "../state/session";
import { Store } from "../state/store";
import { ask } from "../widgets/dialog";
import { sentences } from "../widgets/sentences";
import { toast } from "../widgets/toast";
import type { PointerPresses } from "./pointerPresses";

/** The revision of an origin that no stored layout is known to match. */
export const NOT_STORED = "";

/** Why an outside change could not be taken over without asking. */
export type UnresolvedChange =
  | { readonly kind: "conflict"; readonly theirs: Origin }
  | { readonly kind: "removed" }
  | { readonly kind: "broken"; readonly faults: string };

export interface ReconcilerNeeds {
  readonly session: Session;
  readonly library: Library;
  readonly pointer: PointerPresses;
}

/** Its methods replace the session's origin, so call them from a task of the origin queue. */
export class Reconciler {
  readonly unresolved = new Store<UnresolvedChange | null>(null);

  constructor(private readonly needs: ReconcilerNeeds) {}

  /** Reloads or merges the stored layout if that loses nothing, and otherwise sets `unresolved`. */
  async mergeOutsideChanges(): Promise<void> {
    const { session, library, pointer } = this.needs;
    const { origin } = session;
    if (!origin) return;
    const theirs = await library.load(origin.name).catch((error: unknown) => {
      if (!isBroken(error)) throw error;
      return messageOf(error);
    });
    // A drag works on the nodes as they were when it began, so its drop would undo the change.
    await pointer.released();
    if (session.origin !== origin) return;
    if (theirs === null || typeof theirs === "string") {
      this.markUnsaved(NOT_STORED);
      return this.unresolved.set(theirs ? { kind: "broken", faults: theirs } : { kind: "removed" });
    }
    if (theirs.revision === origin.revision) return this.unresolved.set(null);

    session.commitPendingEdit();
    const mine = session.layout;
    if (!session.isUnsaved) return this.adopt(theirs.layout, theirs);
    const { layout, conflicts } = mergeLayouts(origin.layout, mine, theirs.layout);
    if (conflicts.length) return this.unresolved.set({ kind: "conflict", theirs });
    this.adopt(layout, theirs);
    if (session.layout !== mine && session.isUnsaved)
      toast("info", `Outside changes to "${origin.name}" were merged with yours.`);
  }

  /** Merges what it can, and asks about the rest. True if a save can then go ahead. */
  async resolveOutsideChanges(): Promise<boolean> {
    const { session, library } = this.needs;
    await this.mergeOutsideChanges();
    const [found, origin] = [this.unresolved.value, session.origin];
    if (!found || !origin || found.kind === "removed") return true;
    const { name } = origin;
    if (found.kind === "conflict") {
      const { theirs } = found;
      const versions = { name, base: origin.layout, mine: session.layout, theirs: theirs.layout };
      const chosen = await chooseVersion(versions);
      if (!chosen || session.origin !== origin) return false;
      this.adopt(chosen, theirs);
      return true;
    }
    const entry = (await library.provider.list()).find((it) => it.name === name);
    const answer = await ask({
      title: `The stored "${name}" is broken`,
      message: "Repair it, and the editor follows. Or replace it by the version that is open here.",
      content: sentences(found.faults.split("\n")).set({ textColor: "danger" }),
      width: 520,
      answers: ["Replace it"],
    });
    if (!answer || session.origin !== origin) return false;
    this.markUnsaved(entry?.revision ?? NOT_STORED);
    return true;
  }

  /** Makes `layout` the open layout, as one undo step, and `theirs` its origin. */
  private adopt(layout: Layout, theirs: Origin): void {
    const { session } = this.needs;
    const adopted = adoptKeys(session.layout, layout);
    session.state.set({
      history: apply(session.history, { label: "outside change", layout: adopted }),
      origin: { ...theirs, layout: adoptKeys(adopted, theirs.layout) },
    });
    this.unresolved.set(null);
  }

  /**
   * For when the editor has the only good copy. The origin gets a layout object that is in no undo
   * step, so the session counts as unsaved whatever is undone.
   */
  private markUnsaved(revision: string): void {
    const { session } = this.needs;
    const origin = session.origin!;
    session.state.update({
      origin: { ...origin, revision, layout: { ...origin.layout }, hasComments: false },
    });
  }
}
