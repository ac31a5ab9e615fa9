/** Checks the names of bound properties and of events. The canvas has no handlers, and may have no model. */
import { didYouMean } from "../../document/didYouMean";
import { tableBindingsOf } from "../../plan/data";
import type { Finding } from "../api";
import type { Element } from "../element";
import { propertyFault } from "../properties";
import { reflectMembers } from "../reflection/members";

export function wiringFindings({ node, object }: Element): Finding[] {
  const { key, bindings, events } = node;
  const findings: Finding[] = [];
  for (const name in bindings) {
    if (tableBindingsOf(node).includes(name)) continue;
    const message = bindings[name]!.ref === undefined && propertyFault(object, name);
    if (message) findings.push({ key, kind: "fault", path: ["bindings", name], message });
  }
  for (const name in events) {
    if (qx.Class.supportsEvent(object.constructor, name)) continue;
    const known = reflectMembers(object.classname).events.map((event) => event.name);
    const message = `${object.classname} declares no event "${name}".${didYouMean(name, known)}`;
    findings.push({ key, kind: "event", path: ["events", name], message });
  }
  return findings;
}
