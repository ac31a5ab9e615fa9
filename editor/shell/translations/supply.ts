/** Keeps the stage's texts ahead of its last compile, and makes up those of the pseudo-locale. */
import { textsOf } from "../../document/texts";
import type { Editor } from "../editor";
import { languageOf, sourceLanguage } from "../../checks/locales";
import { poFilesOf } from "./poFiles";
import { PSEUDO_LOCALE, pseudoTexts } from "../../checks/pseudo";

export function supplyTexts(editor: Editor): void {
  const { link, session, library, preferences } = editor;
  const { translations } = poFilesOf(editor);
  /** What the current stage was given, by locale and key. */
  const given = new Map<string, string>();

  /** Each call for the shown locale rebuilds the widgets, so only news is sent. */
  function give(locale: string, texts: Readonly<Record<string, string>>, assumed?: string): void {
    const { stage } = editor;
    const news = Object.entries(texts).filter(
      ([msgid, text]) => text !== (given.get(`${locale} ${msgid}`) ?? assumed),
    );
    if (!stage || !news.length) return;
    for (const [msgid, text] of news) given.set(`${locale} ${msgid}`, text);
    stage.setTranslations(locale, Object.fromEntries(news));
    if (stage.locale().startsWith(locale)) link.refresh();
  }

  function giveReal(): void {
    const source = sourceLanguage(translations.value);
    for (const [locale, texts] of Object.entries(translations.value)) {
      give(locale, texts, languageOf(locale) === source ? "" : undefined);
    }
  }

  function givePseudo(): void {
    if (preferences.value.locale !== PSEUDO_LOCALE) return;
    // The catalogues add the texts that the project's widgets bring themselves.
    const msgids = [
      ...textsOf(session.layout, library.included.value).map(({ msgid }) => msgid),
      ...Object.values(translations.value).flatMap((texts) => Object.keys(texts)),
    ];
    give(PSEUDO_LOCALE, pseudoTexts(msgids.filter((it) => !given.has(`${PSEUDO_LOCALE} ${it}`))));
  }

  const giveAll = (): void => (giveReal(), givePseudo());
  link.stage.follow(() => (given.clear(), giveAll()));
  translations.watch(giveAll);
  link.shown.watch(givePseudo);
}
