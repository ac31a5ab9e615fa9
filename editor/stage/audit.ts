/** Looks the live widgets over. It changes nothing, and lays nothing out. */
import type { JsonPath } from "../document/fault";
import type { NodeKey } from "../document/layout";
import type { StageFault } from "./api";
import { isClipped } from "./audit/clipping";
import { faultFindings } from "./audit/faults";
import { namingFault } from "./audit/naming";
import { resourceFindings } from "./audit/resources";
import { wiringFindings } from "./audit/wiring";
import type { Element } from "./element";
import { widgetsIn } from "./reflection/internals";

export interface Finding extends StageFault {
  readonly kind: "fault" | "theme" | "image" | "clipped" | "unnamed" | "event";
  /** From the node to what is wrong in it. */
  readonly path: JsonPath;
}

/** The labels that draw an element's texts: its own child controls, and all in an include. */
function labelsIn(object: qx.core.Object, owned: ReadonlySet<qx.core.Object>): qx.ui.basic.Label[] {
  if (object instanceof qx.ui.basic.Label) return [object];
  if (!(object instanceof qx.ui.core.Widget)) return [];
  return widgetsIn(object).flatMap((child) => (owned.has(child) ? [] : labelsIn(child, owned)));
}

function excerpt(label: qx.ui.basic.Label): string {
  const text = label.getContentElement().getDomElement()?.textContent ?? "";
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}

function ownFindings(element: Element, labels: readonly qx.ui.basic.Label[]): Finding[] {
  const resources = resourceFindings(element);
  // A debug build also refuses an unknown name, in words that help less.
  const explained = resources.map(({ path }) => path.join());
  const faults = faultFindings(element).filter(({ path }) => !explained.includes(path.join()));
  const clipped = [...new Set(labels.filter(isClipped).map(excerpt))].map((text): Finding => {
    const message = `The text "${text}" is clipped.`;
    return { key: element.node.key, kind: "clipped", path: [], message };
  });
  return [...faults, ...resources, ...wiringFindings(element), ...clipped];
}

/**
 * What could not be built or set, and what is wrong with the rest. It comes in small steps, so that
 * the caller can pause between them. After a change to the stage, start again.
 */
export function* audit(elements: ReadonlyMap<NodeKey, Element>): Iterable<readonly Finding[]> {
  const all = [...elements.values()];
  const owned = new Set(all.map(({ object }) => object));
  const buddies = new Set<unknown>();
  for (const element of all) {
    const labels = labelsIn(element.object, owned);
    for (const label of labels) buddies.add(label.getBuddy());
    yield element.placeholder ? faultFindings(element) : ownFindings(element, labels);
  }
  for (const element of all) {
    const message = namingFault(element, buddies);
    yield message ? [{ key: element.node.key, kind: "unnamed", path: [], message }] : [];
  }
}
