import { adoptKeys } from "../../document/compare/adopt";
import { apply, startHistory } from "../../document/history";
import { emptyLayout } from "../../document/layout";
import { readLayout } from "../../document/read";
import { indexOf, pathOf } from "../../document/tree";
import { NOT_STORED, type Reconciler } from "../outsideChanges/reconciler";
import type { SessionState } from "../state/session";
import type { StageLink } from "../state/stageLink";
import { leaveProvider, type LeaveNeeds } from "../storage/leaveProvider";
import type { Providers } from "../storage/providers";
import { showError } from "../widgets/toast";
import type { Draft, TypedText } from "./storedDrafts";

export interface RestoreNeeds extends LeaveNeeds {
  readonly link: StageLink;
  readonly providers: Providers;
  readonly reconciler: Reconciler;
  readonly retype: (typed: TypedText) => void;
}

/** The layout that the draft started from, with its edits as one undo step. */
function stateOf(draft: Draft): SessionState {
  const { name, selection } = draft;
  const base = draft.base === null ? emptyLayout() : readLayout(draft.base, "The draft's base");
  const layout = adoptKeys(base, readLayout(draft.text, "The draft"));
  const keys = [...indexOf(layout).keys()];
  return {
    history: apply(startHistory(base), {
      label: "restored edits",
      layout,
      selection: keys.filter((it) => selection.includes(pathOf(layout, it).join("/"))),
    }),
    origin: name === null ? null : { name, revision: NOT_STORED, layout: base, hasComments: false },
  };
}

/** Opens a draft, in the tab of its layout if there is one. False if cancelled. */
export async function restoreDraft(needs: RestoreNeeds, draft: Draft): Promise<boolean> {
  const { tabs, link, providers, saver, originQueue, reconciler } = needs;
  const { name, provider, typed } = draft;
  const state = stateOf(draft);
  if (typed && !link.stage.value) await new Promise((loaded) => link.stage.watch(loaded));
  if (provider !== providers.inUse.value.id) {
    // If its provider is gone, the draft is restored into the one in use.
    const isSettled = await leaveProvider(needs, () => providers.use(provider)).catch(
      (error: unknown) => (showError(error), true),
    );
    if (!isSettled) return false;
  }
  const open = name === null ? undefined : tabs.named(name);
  if (open && !(await saver.mayClose([open]))) return false;
  open?.state.set(state);
  const tab = open ?? tabs.add(state);
  tabs.activate(tab);
  // The stored layout may have changed since. That is merged like any outside change.
  await originQueue.run(() => reconciler.mergeOutsideChanges(tab)).catch(showError);
  if (typed) {
    tabs.activate(tab);
    needs.retype(typed);
  }
  return true;
}
