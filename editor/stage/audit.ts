/** Looks the live widgets over. It changes nothing, and lays nothing out. */
import type { JsonPath } from "../document/fault";
import type { NodeKey } from "../document/layout";
import type { StageFault } from "./api";
import { isClipped } from "./audit/clipping";
import { faultFindings } from "./audit/faults";
import { namingFault } from "./audit/naming";
import { resourceFindings } from "./audit/resources";
import type { Element } from "./element";
import { widgetsIn } from "./reflection/internals";

export interface Finding extends StageFault {
  readonly kind: "fault" | "theme" | "image" | "clipped" | "unnamed";
  /** From the node to what is wrong in it. */
  readonly path: JsonPath;
}

/** The labels that draw each element's texts: its own child controls, and all in an include. */
function labelsOf(elements: readonly Element[]): Map<Element, qx.ui.basic.Label[]> {
  const owned = new Set(elements.map(({ object }) => object));
  const collect = (object: qx.core.Object, into: qx.ui.basic.Label[]): qx.ui.basic.Label[] => {
    if (object instanceof qx.ui.basic.Label) into.push(object);
    else if (object instanceof qx.ui.core.Widget) {
      for (const child of widgetsIn(object)) if (!owned.has(child)) collect(child, into);
    }
    return into;
  };
  return new Map(elements.map((element) => [element, collect(element.object, [])]));
}

function excerpt(label: qx.ui.basic.Label): string {
  const text = label.getContentElement().getDomElement()?.textContent ?? "";
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}

/** What could not be built or set, and what is wrong with the rest. */
export function audit(elements: ReadonlyMap<NodeKey, Element>): Finding[] {
  const all = [...elements.values()];
  const labels = labelsOf(all.filter(({ placeholder }) => !placeholder));
  const buddies = new Set([...labels.values()].flat().map((label) => label.getBuddy()));

  return all.flatMap((element) => {
    const { key } = element.node;
    const faults = faultFindings(element);
    if (element.placeholder) return faults;
    const resources = resourceFindings(element);
    // A debug build also refuses an unknown name, in words that help less.
    const explained = resources.map(({ path }) => path.join());
    const findings = [
      ...faults.filter(({ path }) => !explained.includes(path.join())),
      ...resources,
    ];

    const unnamed = namingFault(element, buddies);
    if (unnamed) findings.push({ key, kind: "unnamed", path: [], message: unnamed });
    for (const text of new Set(labels.get(element)!.filter(isClipped).map(excerpt))) {
      findings.push({ key, kind: "clipped", path: [], message: `The text "${text}" is clipped.` });
    }
    return findings;
  });
}
