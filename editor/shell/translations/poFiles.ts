/** The project's .po files, as the file service last gave them. */
import type { TranslationEdit, Translations } from "../../providers/project";
import type { Editor } from "../editor";
import { Store } from "../state/store";
import { showError } from "../widgets/toast";

const UNREACHABLE = 'The file service does not answer. Is "qxlayout serve" running?';

async function accepted(response: Response): Promise<Response> {
  if (response.ok) return response;
  const refusal: { message?: string } = await response.json().catch(() => ({}));
  throw new Error(refusal.message ?? `The file service answered ${response.status}.`);
}

export class PoFiles {
  readonly translations = new Store<Translations>({});
  /** Requests run in turn, so that no answer is older than the edit before it. */
  private queue: Promise<unknown> = Promise.resolve();

  reload(): void {
    this.inTurn(async () => {
      // The editor says elsewhere that the service is away.
      const response = await fetch("/api/translations").catch(() => null);
      if (!response) return;
      const text = await (await accepted(response)).text();
      if (text !== JSON.stringify(this.translations.value)) this.translations.set(JSON.parse(text));
    }).catch(showError);
  }

  write(locale: string, edit: TranslationEdit): Promise<void> {
    return this.inTurn(async () => {
      const response = await fetch(`/api/translations/${encodeURIComponent(locale)}`, {
        method: "PUT",
        headers: { "Content-Type": "application/json" },
        body: JSON.stringify(edit),
      }).catch(() => Promise.reject(new Error(UNREACHABLE)));
      await accepted(response);
      const texts = { ...this.translations.value[locale], [edit.msgid]: edit.msgstr };
      this.translations.update({ [locale]: texts });
    });
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.queue.then(work);
    this.queue = Promise.allSettled([done]);
    return done;
  }
}

const byEditor = new WeakMap<Editor, PoFiles>();

/** One for each editor. It reads the files again after a compile, and when the window returns. */
export function poFilesOf(editor: Editor): PoFiles {
  if (!byEditor.has(editor)) {
    const files = new PoFiles();
    byEditor.set(editor, files);
    editor.project.follow((project) => project && files.reload());
    addEventListener("focus", () => files.reload());
  }
  return byEditor.get(editor)!;
}
