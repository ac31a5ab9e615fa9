/** Which texts a project's locales lack. */
import type { Translations } from "../providers/project";

export function translationOf(all: Translations, locale: string, msgid: string): string {
  const texts = all[locale];
  return texts && Object.hasOwn(texts, msgid) ? texts[msgid]! : "";
}

/** qooxdoo falls back from `de_AT` to `de`. */
export function languageOf(locale: string): string {
  return locale.split("_")[0]!;
}

/** The language of the keys: the first locale's, unless that is translated into and English is not. */
export function sourceLanguage(all: Translations): string {
  const [first = "en"] = Object.keys(all);
  const isTranslated = (locale: string): boolean => Object.values(all[locale] ?? {}).some(Boolean);
  return "en" in all && isTranslated(first) && !isTranslated("en") ? "en" : languageOf(first);
}

/** Gives the function that lists the locales in which a text would show as its key. */
export function missingIn(all: Translations): (msgid: string) => string[] {
  const source = sourceLanguage(all);
  const targets = Object.keys(all).filter((locale) => languageOf(locale) !== source);
  return (msgid) =>
    targets.filter(
      (locale) => ![locale, languageOf(locale)].some((it) => translationOf(all, it, msgid)),
    );
}
