/** Carries a change that the editor made to stored layouts, such as a rename, into their tabs. */
import { apply } from "../../document/history";
import type { Layout } from "../../document/layout";
import type { Origin } from "../state/session";
import type { Tab } from "../state/tabs";

export interface TabRewrite {
  /** Names the undo step. */
  readonly label: string;
  readonly rewrite: (layout: Layout) => Layout;
  /** The new revision of each stored layout that was rewritten. */
  readonly saved: ReadonlyMap<Origin, string>;
}

/** Unsaved edits follow too, and stay unsaved. Run it in the origin queue. */
export function rewriteTabs(tabs: readonly Tab[], { label, rewrite, saved }: TabRewrite): void {
  for (const tab of tabs) {
    const { history, origin: old } = tab.state.value;
    const [, revision] =
      [...saved].find(([it]) => it.name === old?.name && it.revision === old.revision) ?? [];
    const origin =
      old && revision ? { ...old, revision, layout: rewrite(old.layout), hasComments: false } : old;
    const layout = origin && !tab.isUnsaved ? origin.layout : rewrite(tab.layout);
    if (layout !== tab.layout || origin !== old)
      tab.state.set({ history: apply(history, { label, layout }), origin });
  }
}
