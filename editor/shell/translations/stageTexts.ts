/** Gives the stage the translations made since its compile, and the pseudo-locale's texts. */
import { languageOf, sourceLanguage } from "../../checks/locales";
import { PSEUDO_LOCALE, pseudoTexts } from "../../checks/pseudo";
import { textsOf } from "../../document/texts";
import type { Library } from "../state/library";
import type { Preferences } from "../state/preferences";
import type { Session } from "../state/session";
import type { StageLink } from "../state/stageLink";
import type { Store } from "../state/store";
import type { PoFiles } from "./poFiles";

export interface StageTextNeeds {
  readonly session: Session;
  readonly library: Library;
  readonly link: StageLink;
  readonly preferences: Store<Preferences>;
  readonly poFiles: PoFiles;
}

export function sendTextsToStage(needs: StageTextNeeds): void {
  const { link, session, library, preferences } = needs;
  const { translations } = needs.poFiles;
  /** What the current stage was given, by locale and key. */
  const given = new Map<string, string>();

  /**
   * Each call for the shown locale rebuilds the widgets, so only changed texts are sent.
   * `assumed` stands for each text that was not given yet.
   */
  function give(locale: string, texts: Readonly<Record<string, string>>, assumed?: string): void {
    const stage = link.stage.value;
    const changed = Object.entries(texts).filter(
      ([msgid, text]) => text !== (given.get(`${locale} ${msgid}`) ?? assumed),
    );
    if (!stage || !changed.length) return;
    for (const [msgid, text] of changed) given.set(`${locale} ${msgid}`, text);
    stage.setTranslations(locale, Object.fromEntries(changed));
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
