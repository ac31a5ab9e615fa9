import { setAt } from "../../../document/edit";
import { TRANSLATED, type Layout } from "../../../document/layout";
import { plainTextsIn, type PlainText } from "../plainTexts";
import type { Remedy } from "./remedy";

export function markTexts(layout: Layout, texts: readonly PlainText[]): Layout {
  return texts.reduce((it, { key, path, text }) => setAt(it, key, path, TRANSLATED + text), layout);
}

export const markTranslatable: Remedy = {
  title: "Mark as translatable",
  suits: () => true,
  apply({ catalog }, layout, problems) {
    const places = new Set(problems.map(({ key, path }) => [key, ...path].join()));
    const texts = plainTextsIn(catalog, layout);
    return markTexts(
      layout,
      texts.filter(({ key, path }) => places.has([key, ...path].join())),
    );
  },
};
