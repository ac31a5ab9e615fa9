/** Offers back the unsaved edits that a reloaded, closed or crashed window left behind. */
import { emptyLayout } from "../../document/layout";
import { readLayout } from "../../document/read";
import { changeList } from "../comparison/changeList";
import type { Alerts } from "../panels/alerts";
import type { Tabs } from "../state/tabs";
import { column } from "../widgets/controls";
import { ask } from "../widgets/dialog";
import { pick, type Choice } from "../widgets/picker";
import { sentences } from "../widgets/sentences";
import { showError, toast } from "../widgets/toast";
import type { DraftKeeper } from "./draftKeeper";
import { abandonedDrafts, draftPrefix, type Draft } from "./storedDrafts";

export interface DraftOfferNeeds {
  readonly tabs: Tabs;
  readonly alerts: Alerts;
  /** The prefix of the project's keys in local storage. */
  readonly scope: string;
  readonly keeper: DraftKeeper;
  readonly restore: (draft: Draft) => Promise<boolean>;
}

type Found = [key: string, draft: Draft];

/** A layout has one tab, so of several drafts for it only one can be open. */
function newestOfEach(found: readonly Found[]): Found[] {
  return found.filter(
    ([, { name }], index) =>
      name === null || found.findIndex(([, it]) => it.name === name) === index,
  );
}

const subjectOf = ({ name }: Draft): string => (name ? `"${name}"` : "a new layout");
const timeOf = ({ time }: Draft): string =>
  new Date(time).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });

export class DraftOffer {
  private found: Found[] = [];
  private dismiss = (): void => {};

  constructor(private readonly needs: DraftOfferNeeds) {}

  async start(): Promise<void> {
    // Blocked storage holds no drafts. The keeper reports the block on the first edit.
    const [looked] = await Promise.allSettled([this.refresh()]);
    if (looked.status === "rejected") return;
    const refresh = (): void => void this.refresh().catch(showError);
    addEventListener("focus", refresh);
    addEventListener("storage", ({ key, newValue }) => {
      if (!newValue && (key === null || key.startsWith(draftPrefix(this.needs.scope)))) refresh();
    });
    const offered = this.draftsOfOpenLayouts();
    if (!offered.length) return;
    const subjects = new Set(offered.map(([, draft]) => subjectOf(draft)));
    this.dismiss = toast("warning", `Unsaved edits to ${[...subjects].join(", ")} were kept.`, {
      title: "Restore",
      run: () => void this.restoreAll(offered).catch(showError),
    });
  }

  /** With no named layout active, the drafts that have no name count too. */
  private draftsOfOpenLayouts(): Found[] {
    const { tabs } = this.needs;
    return newestOfEach(this.found).filter(([, { name }]) =>
      name === null ? !tabs.active.value?.origin : tabs.named(name),
    );
  }

  /** The active layout's draft goes last, so that what was being typed there keeps the focus. */
  private async restoreAll(drafts: readonly Found[]): Promise<void> {
    const { tabs } = this.needs;
    const active = tabs.active.value;
    const rank = ([, { name }]: Found): number => Number(name === active?.origin?.name);
    for (const [key, draft] of [...drafts].reverse().sort((a, b) => rank(a) - rank(b))) {
      await this.restore(key, draft);
    }
    if (active?.origin) tabs.activate(active);
  }

  private async refresh(): Promise<void> {
    const all = await abandonedDrafts(this.needs.scope);
    this.found = all.filter(([key]) => !this.needs.keeper.owns(key));
    if (!this.found.length) return this.needs.alerts.set("drafts", null);
    const subjects = new Set(this.found.map(([, draft]) => subjectOf(draft)));
    this.needs.alerts.set("drafts", {
      title: "Kept edits",
      icon: "history",
      color: "warning",
      message: `Unsaved edits to ${[...subjects].join(", ")} can be restored.`,
      open: () => this.choose(),
    });
  }

  private async choose(): Promise<void> {
    this.dismiss();
    const { found } = this;
    const choices: Choice<Found[]>[] = found.map((entry) => ({
      value: [entry],
      label: entry[1].name ?? "Untitled",
      icon: "history",
      aside: timeOf(entry[1]),
    }));
    const all = newestOfEach(found);
    // A draft of another provider would close the tabs of those before it.
    if (all.length > 1 && all.every(([, { provider }]) => provider === all[0]![1].provider))
      choices.push({ value: all, label: "Restore all", icon: "layers" });
    const chosen = found.length > 1 ? await pick({ name: "Kept edits", choices }) : found;
    if (chosen?.length === 1) await this.review(...chosen[0]!);
    else if (chosen) await this.restoreAll(chosen);
  }

  private async review(key: string, draft: Draft): Promise<void> {
    const { base, text, typed } = draft;
    const content = column(4);
    if (base !== text) {
      const before = base === null ? emptyLayout() : readLayout(base, "The draft's base");
      content.add(changeList(before, readLayout(text, "The draft")));
    }
    if (typed) content.add(sentences([`Was typing "${typed.text}" into ${typed.property}.`]));
    const answer = await ask({
      title: `Restore unsaved edits to ${subjectOf(draft)}?`,
      message: `They were kept on ${timeOf(draft)}.`,
      content,
      width: 520,
      cancel: "Later",
      answers: ["Discard", "Restore"],
    });
    if (answer === "Restore") await this.restore(key, draft);
    else if (answer) await this.forget(key);
  }

  private async restore(key: string, draft: Draft): Promise<void> {
    const { restore, keeper } = this.needs;
    // The old draft goes only once the new tab's own draft has the edits.
    if ((await restore(draft)) && keeper.flush()) await this.forget(key);
  }

  private forget(key: string): Promise<void> {
    localStorage.removeItem(key);
    return this.refresh();
  }
}
