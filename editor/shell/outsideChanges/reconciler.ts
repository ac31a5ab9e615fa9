/** Takes changes that were made to a stored layout outside the editor into its tab. */
import { adoptKeys } from "../../document/compare/adopt";
import { mergeLayouts } from "../../document/compare/merge";
import { messageOf } from "../../document/fault";
import { apply } from "../../document/history";
import type { Layout } from "../../document/layout";
import { chooseVersion } from "../comparison/chooseVersion";
import { isBroken, type Library } from "../state/library";
import type { Origin } from "../state/session";
import type { Tab, Tabs } from "../state/tabs";
import { ask } from "../widgets/dialog";
import { sentences } from "../widgets/sentences";
import { toast } from "../widgets/toast";
import type { PointerPresses } from "./pointerPresses";

/** The revision of an origin that no stored layout is known to match. */
export const NOT_STORED = "";

export interface ReconcilerNeeds {
  readonly tabs: Tabs;
  readonly library: Library;
  readonly pointer: PointerPresses;
}

/** Its methods replace a tab's origin, so call them from a task of the origin queue. */
export class Reconciler {
  constructor(private readonly needs: ReconcilerNeeds) {}

  /** Reloads or merges the stored layout if that loses nothing, and otherwise sets `unresolved`. */
  async mergeOutsideChanges(tab: Tab): Promise<void> {
    const { tabs, library, pointer } = this.needs;
    const { origin } = tab;
    if (!origin) return;
    const theirs = await library.load(origin.name).catch((error: unknown) => {
      if (!isBroken(error)) throw error;
      return messageOf(error);
    });
    // A drag works on the nodes as they were when it began, so its drop would undo the change.
    await pointer.released();
    if (tab.origin !== origin || !tabs.isOpen(tab)) return;
    if (theirs === null || typeof theirs === "string") {
      this.markUnsaved(tab, NOT_STORED);
      return tab.unresolved.set(theirs ? { kind: "broken", faults: theirs } : { kind: "removed" });
    }
    if (theirs.revision === origin.revision) return tab.unresolved.set(null);

    tabs.commitPendingEdit(tab);
    const mine = tab.layout;
    if (!tab.isUnsaved) return this.adopt(tab, theirs.layout, theirs);
    const { layout, conflicts } = mergeLayouts(origin.layout, mine, theirs.layout);
    if (conflicts.length) return tab.unresolved.set({ kind: "conflict", theirs });
    this.adopt(tab, layout, theirs);
    if (tab.layout !== mine && tab.isUnsaved)
      toast("info", `Outside changes to "${origin.name}" were merged with yours.`);
  }

  /** Merges what it can, and asks about the rest. True if a save can then go ahead. */
  async resolveOutsideChanges(tab: Tab): Promise<boolean> {
    const { library } = this.needs;
    await this.mergeOutsideChanges(tab);
    const [found, origin] = [tab.unresolved.value, tab.origin];
    if (!found || !origin || found.kind === "removed") return true;
    const { name } = origin;
    if (found.kind === "conflict") {
      const { theirs } = found;
      const versions = { name, base: origin.layout, mine: tab.layout, theirs: theirs.layout };
      const chosen = await chooseVersion(versions);
      if (!chosen || tab.origin !== origin) return false;
      this.adopt(tab, chosen, theirs);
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
    if (!answer || tab.origin !== origin) return false;
    this.markUnsaved(tab, entry?.revision ?? NOT_STORED);
    return true;
  }

  /** Makes `layout` the tab's layout, as one undo step, and `theirs` its origin. */
  private adopt(tab: Tab, layout: Layout, theirs: Origin): void {
    const adopted = adoptKeys(tab.layout, layout);
    tab.state.set({
      history: apply(tab.state.value.history, { label: "outside change", layout: adopted }),
      origin: { ...theirs, layout: adoptKeys(adopted, theirs.layout) },
    });
    tab.unresolved.set(null);
  }

  /**
   * For when the editor has the only good copy. The origin gets a layout object that is in no undo
   * step, so the tab counts as unsaved whatever is undone.
   */
  private markUnsaved(tab: Tab, revision: string): void {
    const origin = tab.origin!;
    tab.state.update({
      origin: { ...origin, revision, layout: { ...origin.layout }, hasComments: false },
    });
  }
}
