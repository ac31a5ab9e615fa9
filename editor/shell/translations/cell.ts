/** One text in one locale. What was typed stays in it until the file has it. */
import { languageOf, translationOf } from "../../checks/locales";
import { messageOf } from "../../document/fault";
import type { Preferences } from "../state/preferences";
import type { Session } from "../state/session";
import type { Store } from "../state/store";
import { toast } from "../widgets/toast";
import type { PoFiles } from "./poFiles";

export interface CellNeeds {
  readonly session: Session;
  readonly preferences: Store<Preferences>;
  readonly poFiles: PoFiles;
}

export class Cell {
  readonly field = Object.assign(document.createElement("textarea"), { rows: 1 });
  private isTyped = false;
  private sending: string | null = null;

  constructor(
    private readonly needs: CellNeeds,
    private readonly locale: string,
    private readonly msgid: string,
  ) {
    const { field } = this;
    field.lang = locale.replace(/_/g, "-");
    field.ariaLabel = `${msgid} in ${locale}`;
    field.addEventListener("input", () => {
      this.isTyped = true;
      needs.session.setPendingEdit(() => this.commit());
    });
    field.addEventListener("blur", () => this.commit());
  }

  show(isMissing: boolean): void {
    const { value: all } = this.needs.poFiles.translations;
    const fallback = translationOf(all, languageOf(this.locale), this.msgid) || this.msgid;
    this.field.placeholder = isMissing ? "Missing" : fallback;
    this.field.classList.toggle("missing", isMissing);
    if (!this.isTyped) this.revert();
  }

  revert(): void {
    const { value: all } = this.needs.poFiles.translations;
    this.isTyped = false;
    this.field.ariaInvalid = null;
    this.field.value = translationOf(all, this.locale, this.msgid);
  }

  commit(): void {
    const { locale, msgid, field } = this;
    const { poFiles: files, preferences } = this.needs;
    const msgstr = field.value;
    const stored = this.sending ?? translationOf(files.translations.value, locale, msgid);
    if (!this.isTyped) return;
    if (msgstr === stored) return void (this.sending === null && this.revert());
    this.sending = msgstr;
    files
      .write(locale, { msgid, msgstr })
      .then(
        () => {
          if (field.value === msgstr) this.revert();
          preferences.update({ locale });
        },
        (error: unknown) => {
          field.ariaInvalid = "true";
          toast("error", `"${msgstr}" was not written to ${locale}.po. ${messageOf(error)}`);
        },
      )
      .finally(() => this.sending === msgstr && (this.sending = null));
  }
}
