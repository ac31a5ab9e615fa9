import { adoptKeys } from "../../document/compare/adopt";
import { emptyLayout } from "../../document/layout";
import { readLayout } from "../../document/read";
import { indexOf, pathOf } from "../../document/tree";
import type { LayoutSaver } from "../files/layoutSaver";
import { NOT_STORED, type Reconciler } from "../outsideChanges/reconciler";
import type { Session } from "../state/session";
import type { StageLink } from "../state/stageLink";
import type { TaskQueue } from "../state/taskQueue";
import type { Providers } from "../storage/providers";
import { showError } from "../widgets/toast";
import type { Draft, TypedText } from "./storedDrafts";

export interface RestoreNeeds {
  readonly session: Session;
  readonly link: StageLink;
  readonly providers: Providers;
  readonly saver: LayoutSaver;
  readonly originQueue: TaskQueue;
  readonly reconciler: Reconciler;
  readonly retype: (typed: TypedText) => void;
}

/** Opens the layout that the draft started from, and makes its edits. False if cancelled. */
export async function restoreDraft(needs: RestoreNeeds, draft: Draft): Promise<boolean> {
  const { session, link, providers, saver, originQueue, reconciler } = needs;
  const { name, provider, selection, typed } = draft;
  const base = draft.base === null ? emptyLayout() : readLayout(draft.base, "The draft's base");
  const layout = adoptKeys(base, readLayout(draft.text, "The draft"));
  if (typed && !link.stage.value) await new Promise((loaded) => link.stage.watch(loaded));
  if (!(await saver.mayLeave())) return false;
  // If its provider is gone, the draft is restored into the one in use.
  if (provider !== providers.inUse.value.id) await providers.use(provider).catch(showError);

  // The stored layout may have changed since. That is merged below, like any outside change.
  session.open(
    base,
    name === null ? null : { name, revision: NOT_STORED, layout: base, hasComments: false },
  );
  const keys = [...indexOf(layout).keys()];
  session.dispatch({
    label: "restored edits",
    layout,
    selection: keys.filter((it) => selection.includes(pathOf(layout, it).join("/"))),
  });
  await originQueue.run(() => reconciler.mergeOutsideChanges()).catch(showError);
  if (typed) needs.retype(typed);
  return true;
}
