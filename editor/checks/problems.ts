/** All that is wrong with one layout. The panel and `qxlayout check --deep` both report this. */
import type { JsonPath } from "../document/fault";
import type { Layout, NodeKey } from "../document/layout";
import { textsOf } from "../document/texts";
import { indexOf, isDesignOnly, pathOf } from "../document/tree";
import type { LinkFault } from "../plan/links";
import type { Translations } from "../providers/project";
import type { Finding } from "../stage/api";
import { missingIn } from "./locales";
import type { SampleFault } from "./samplePaths";

/** These may well be meant, so only the editor lists them, and it does not count them. */
const SUGGESTIONS = ["ungrouped", "plainText"] as const;
type SuggestionKind = (typeof SUGGESTIONS)[number];

export interface Problem {
  readonly key: NodeKey;
  readonly kind: Finding["kind"] | "link" | "sample" | "translation" | SuggestionKind;
  /** From the node to what is wrong in it. */
  readonly path: JsonPath;
  readonly message: string;
  readonly lacks?: Finding["lacks"];
}

export interface Evidence {
  readonly findings: readonly Finding[];
  readonly links: readonly LinkFault[];
  readonly translations: Translations;
  /** `check` finds these without a stage, so it leaves them out here. */
  readonly samplePaths?: readonly SampleFault[];
}

export function isSuggestion({ kind }: Problem): boolean {
  return SUGGESTIONS.some((it) => it === kind);
}

/** With a warning the layout still loads. A problem that is not one, nor a suggestion, is an error. */
export function isWarning({ kind }: Pick<Problem, "kind">): boolean {
  return ["sample", "translation", "clipped", "unnamed", "event", "request", "conduct"].includes(
    kind,
  );
}

function missingTexts(layout: Layout, translations: Translations): Problem[] {
  const missing = missingIn(translations);
  return textsOf(layout).flatMap(({ msgid, key, path }) => {
    const locales = missing(msgid).join(", ");
    const message = `"${msgid}" has no translation for ${locales}.`;
    return locales ? { key, kind: "translation", path, message } : [];
  });
}

/** Errors first, and then in the order of the document. */
export function problemsOf(layout: Layout, evidence: Evidence): Problem[] {
  const { findings, links, translations, samplePaths = [] } = evidence;
  const index = indexOf(layout);
  const broken = links.map(({ key, path, message }): Problem => {
    return { key, kind: "link", path: path.slice(pathOf(layout, key).length), message };
  });
  // The stage reports a broken link too, with a less exact message, which is dropped.
  const placeOf = ({ key, path }: Problem): string =>
    [key, ...path.slice(0, path[0] === "bindings" ? 1 : 2)].join();
  const explained = new Set(broken.map(placeOf));
  const problems = [
    ...broken,
    ...findings.filter((it) => index.has(it.key) && !explained.has(placeOf(it))),
    ...samplePaths.map((fault): Problem => ({ ...fault, kind: "sample" })),
    ...missingTexts(layout, translations),
  ].filter((it) => !isWarning(it) || !isDesignOnly(layout, it.key));

  if (problems.length < 2) return problems;
  const order = new Map(Array.from(index.keys(), (key, position) => [key, position]));
  return problems.sort(
    (a, b) => Number(isWarning(a)) - Number(isWarning(b)) || order.get(a.key)! - order.get(b.key)!,
  );
}
