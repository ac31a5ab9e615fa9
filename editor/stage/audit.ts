/** Checks the live widgets for problems. It changes nothing, and lays nothing out. */
import type { NodeKey } from "../document/layout";
import type { Finding } from "./api";
import { lackOf } from "./audit/clipping";
import { faultFindings } from "./audit/faults";
import { namingCheck } from "./audit/naming";
import { resourceCheck } from "./audit/resources";
import { wiringFindings } from "./audit/wiring";
import type { Element } from "./element";
import { widgetsIn } from "./reflection/internals";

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

function ownFindings(
  element: Element,
  labels: readonly qx.ui.basic.Label[],
  resources: readonly Finding[],
): Finding[] {
  // qooxdoo also refuses a name that the theme lacks, but its message is less clear.
  const explained = resources.map(({ path }) => path.join());
  const wiring = wiringFindings(element);
  if (wiring.some(({ path }) => path[0] === "bindings")) explained.push("bindings");
  const faults = faultFindings(element).filter(({ path }) => !explained.includes(path.join()));
  const clipped = new Map<string, Finding>();
  for (const label of labels) {
    const lacks = lackOf(label);
    if (!lacks) continue;
    const message = `The text "${excerpt(label)}" is clipped.`;
    clipped.set(message, { key: element.node.key, kind: "clipped", path: [], message, lacks });
  }
  return [...faults, ...resources, ...wiring, ...clipped.values()];
}

/**
 * What could not be built or set, and what is wrong with the rest. It comes in small steps, so that
 * the caller can pause between them. After a change to the stage, start again.
 */
export function* audit(elements: ReadonlyMap<NodeKey, Element>): Iterable<readonly Finding[]> {
  const all = [...elements.values()];
  const owned = new Set(all.map(({ object }) => object));
  const buddies = new Set<unknown>();
  const resourceFindings = resourceCheck();
  for (const element of all) {
    const labels = labelsIn(element.object, owned);
    for (const label of labels) buddies.add(label.getBuddy());
    yield element.placeholder
      ? faultFindings(element)
      : ownFindings(element, labels, resourceFindings(element));
  }
  const namingFault = namingCheck(buddies);
  for (const element of all) {
    const message = namingFault(element);
    yield message ? [{ key: element.node.key, kind: "unnamed", path: [], message }] : [];
  }
}
