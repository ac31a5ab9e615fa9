/** Offers back the unsaved edits that a reloaded, closed or crashed tab left behind. */
import { adoptKeys } from "../../document/compare/adopt";
import { emptyLayout } from "../../document/layout";
import { readLayout } from "../../document/read";
import { indexOf, pathOf } from "../../document/tree";
import type { Editor } from "../editor";
import { column } from "../widgets/controls";
import { ask } from "../widgets/dialog";
import { pick } from "../widgets/picker";
import { showError, toast } from "../widgets/toast";
import { setAlert } from "../panels/alerts";
import { changeList } from "../outside/comparison";
import { mayLeave } from "../files/files";
import { catchUp, NOT_STORED } from "../outside/outside";
import type { Providers } from "../storage/providers";
import { sentences } from "../widgets/sentences";
import { inTurn } from "../files/turns";
import type { Keeper } from "./keep";
import { abandonedDrafts, draftPrefix, type Draft } from "./stored";
import { retype } from "./typing";

const subjectOf = ({ name }: Draft): string => (name ? `"${name}"` : "a new layout");
const timeOf = ({ time }: Draft): string =>
  new Date(time).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });

export class DraftOffer {
  private found: [key: string, draft: Draft][] = [];
  private dismiss = (): void => {};

  constructor(
    private readonly editor: Editor,
    private readonly providers: Providers,
    private readonly keeper: Keeper,
  ) {}

  async start(): Promise<void> {
    // A store that is blocked holds no drafts, and the first edit says that it is.
    const [looked] = await Promise.allSettled([this.refresh()]);
    if (looked.status === "rejected") return;
    const refresh = (): void => void this.refresh().catch(showError);
    addEventListener("focus", refresh);
    addEventListener("storage", ({ key, newValue }) => {
      if (!newValue && (key === null || key.startsWith(draftPrefix(this.providers.scope))))
        refresh();
    });
    const open = this.editor.session.origin?.name ?? null;
    const [key, draft] = this.found.find(([, { name }]) => name === open) ?? [];
    if (!key || !draft) return;
    this.dismiss = toast("warning", `Unsaved edits to ${subjectOf(draft)} were kept.`, {
      title: "Restore",
      run: () => void this.restore(key, draft).catch(showError),
    });
  }

  private async refresh(): Promise<void> {
    const all = await abandonedDrafts(this.providers.scope);
    this.found = all.filter(([key]) => key !== this.keeper.key);
    if (!this.found.length) return setAlert("drafts", null);
    const subjects = new Set(this.found.map(([, draft]) => subjectOf(draft)));
    setAlert("drafts", {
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
    const { editor } = this;
    const { session, library, link } = editor;
    const { name, provider, selection, typed } = draft;
    const base = draft.base === null ? emptyLayout() : readLayout(draft.base, "The draft's base");
    const layout = adoptKeys(base, readLayout(draft.text, "The draft"));
    if (typed && !editor.stage) await new Promise((loaded) => link.stage.watch(loaded));
    if (!(await mayLeave(editor))) return;
    // If its provider is gone, the draft is restored into the one in use.
    if (provider !== library.providerId) await this.providers.use(provider).catch(showError);

    // What is stored may have moved on. Catching up merges that, like any outside change.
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
    await inTurn(() => catchUp(editor)).catch(showError);
    if (typed) retype(editor, typed);
    if (this.keeper.flush()) await this.forget(key);
  }

  private forget(key: string): Promise<void> {
    localStorage.removeItem(key);
    return this.refresh();
  }
}
