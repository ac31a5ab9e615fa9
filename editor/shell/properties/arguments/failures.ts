/** The classes that the canvas could not build. Only placing one shows that: none is tried before. */
import type { LayoutNode } from "../../../document/layout";
import { indexOf } from "../../../document/tree";
import type { Session } from "../../state/session";
import type { StageLink } from "../../state/stageLink";
import { constructionAdvice } from "./advice";
import type { Catalog } from "../../catalog/catalog";
import type { Constructors } from "../../catalog/constructors";

export interface FailureNeeds {
  readonly session: Session;
  readonly catalog: Catalog;
  readonly link: StageLink;
  readonly constructors: Constructors;
}

/** What to do about a node whose own class failed. Null for any other node or fault. */
export function adviceFor(
  { catalog, link, constructors }: FailureNeeds,
  node: LayoutNode,
): string | null {
  const { class: className = "qx." } = node;
  if (className.startsWith("qx.") || !catalog.info(className)) return null;
  if (!link.stage.value?.isPlaceholder(node.key)) return null;
  // The fault is in the layout that the class builds.
  if (link.stage.value.layoutOf(node.key)) return null;
  const { properties } = catalog.membersOf(className);
  const isKnown = (name: string): boolean => properties.some((it) => it.name === name);
  if (!Object.keys(node.properties ?? {}).every(isKnown)) return null;
  return constructionAdvice(catalog, constructors.of(className)?.parameters ?? [], node);
}

/** Why and what to do, by class. A class is forgotten once it is built, or the project is compiled. */
export function watchFailures(needs: FailureNeeds, changed: () => void): Map<string, string> {
  const { session, link, constructors } = needs;
  const failures = new Map<string, string>();
  const note = (): void => {
    const before = JSON.stringify([...failures]);
    const places = indexOf(session.layout);
    for (const key of new Set([...session.selection, ...link.faults.keys()])) {
      const node = places.get(key)?.node;
      if (!node?.class) continue;
      const advice = adviceFor(needs, node);
      if (advice) failures.set(node.class, [...(link.faults.get(key) ?? []), advice].join("\n"));
      else if (!link.faults.has(key)) failures.delete(node.class);
    }
    if (JSON.stringify([...failures]) !== before) changed();
  };
  link.stage.watch(() => failures.clear());
  link.shown.watch(note);
  constructors.learned.watch(note);
  return failures;
}
