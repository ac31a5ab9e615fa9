/** The project's .po files, as the file service last gave them. */
import type { TranslationEdit, Translations, ProjectInfo } from "../../providers/project";
import { ServiceClient, ServiceError } from "../../providers/service/client";
import { Store } from "../state/store";
import { TaskQueue } from "../state/taskQueue";
import { showError } from "../widgets/toast";

export class PoFiles {
  readonly translations = new Store<Translations>({});
  /** Requests run one at a time, so that no answer is older than the edit before it. */
  private readonly queue = new TaskQueue();
  private readonly service = new ServiceClient();

  reload(): void {
    this.queue
      .run(async () => {
        const text = await (await this.service.send("translations")).text();
        if (text !== JSON.stringify(this.translations.value))
          this.translations.set(JSON.parse(text));
      })
      .catch((error: unknown) => {
        // The editor says elsewhere that the service is away.
        if (!(error instanceof ServiceError && error.status === 0)) showError(error);
      });
  }

  write(locale: string, edit: TranslationEdit): Promise<void> {
    return this.queue.run(async () => {
      await this.service.send(`translations/${encodeURIComponent(locale)}`, [], {
        method: "PUT",
        headers: { "Content-Type": "application/json" },
        body: JSON.stringify(edit),
      });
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
