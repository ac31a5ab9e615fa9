/** The project's .po files, as the file service last gave them. */
import type { TranslationEdit, Translations, ProjectInfo } from "../../providers/project";
import { Store } from "../state/store";
import { TaskQueue } from "../state/taskQueue";
import { showError } from "../widgets/toast";

const UNREACHABLE = 'The file service does not answer. Is "qxlayout serve" running?';

async function accepted(response: Response): Promise<Response> {
  if (response.ok) return response;
  const refusal: { message?: string } = await response.json().catch(() => ({}));
  throw new Error(refusal.message ?? `The file service answered ${response.status}.`);
}

export class PoFiles {
  readonly translations = new Store<Translations>({});
  /** Requests run one at a time, so that no answer is older than the edit before it. */
  private readonly queue = new TaskQueue();

  reload(): void {
    this.queue
      .run(async () => {
        // The editor says elsewhere that the service is away.
        const response = await fetch("/api/translations").catch(() => null);
        if (!response) return;
        const text = await (await accepted(response)).text();
        if (text !== JSON.stringify(this.translations.value))
          this.translations.set(JSON.parse(text));
      })
      .catch(showError);
  }

  write(locale: string, edit: TranslationEdit): Promise<void> {
    return this.queue.run(async () => {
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

  /** Reads the files now, after each compile, and whenever the window gets the focus. */
  keepCurrent(project: Store<ProjectInfo | null>): void {
    project.follow((info) => info && this.reload());
    addEventListener("focus", () => this.reload());
  }
}
