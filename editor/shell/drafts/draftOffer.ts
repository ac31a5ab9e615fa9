/** Offers back the unsaved edits that a reloaded, closed or crashed tab left behind. */
import { emptyLayout } from "../../document/layout";
import { readLayout } from "../../document/read";
import { changeList } from "../comparison/changeList";
import type { Alerts } from "../panels/alerts";
import type { Session } from "../state/session";
import { column } from "../widgets/controls";
import { ask } from "../widgets/dialog";
import { pick } from "../widgets/picker";
import { sentences } from "../widgets/sentences";
import { showError, toast } from "../widgets/toast";
import type { DraftKeeper } from "./draftKeeper";
import { abandonedDrafts, draftPrefix, type Draft } from "./storedDrafts";

export interface DraftOfferNeeds {
  readonly session: Session;
  readonly alerts: Alerts;
  /** The prefix of the project's keys in local storage. */
  readonly scope: string;
  readonly keeper: DraftKeeper;
  readonly restore: (draft: Draft) => Promise<boolean>;
}

const subjectOf = ({ name }: Draft): string => (name ? `"${name}"` : "a new layout");
const timeOf = ({ time }: Draft): string =>
  new Date(time).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });

export class DraftOffer {
  private found: [key: string, draft: Draft][] = [];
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
    const open = this.needs.session.origin?.name ?? null;
    const [key, draft] = this.found.find(([, { name }]) => name === open) ?? [];
    if (!key || !draft) return;
    this.dismiss = toast("warning", `Unsaved edits to ${subjectOf(draft)} were kept.`, {
      title: "Restore",
      run: () => void this.restore(key, draft).catch(showError),
    });
  }

  private async refresh(): Promise<void> {
    const all = await abandonedDrafts(this.needs.scope);
    this.found = all.filter(([key]) => key !== this.needs.keeper.key);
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
    const choices = this.found.map((entry) => ({
      value: entry,
      label: entry[1].name ?? "Untitled",
      icon: "history" as const,
      aside: timeOf(entry[1]),
    }));
    const chosen = choices.length > 1 ? await pick({ name: "Kept edits", choices }) : this.found[0];
    if (chosen) await this.review(...chosen);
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
    // The old draft goes only once this tab's own draft has the edits.
    if ((await restore(draft)) && keeper.flush()) await this.forget(key);
  }

  private forget(key: string): Promise<void> {
    localStorage.removeItem(key);
    return this.refresh();
  }
}
