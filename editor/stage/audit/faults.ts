import type { JsonPath } from "../../document/fault";
import type { LayoutNode } from "../../document/layout";
import type { Finding } from "../api";
import type { Element } from "../element";

/** Where in the node the cause is. A property's subject reads `slot.name`. */
function pathOfFault(node: LayoutNode, subject: string): JsonPath {
  const [slot = "", name, ...control] = subject.split(".");
  if (control.length) return ["childControls", control.join("."), ...(name ? [name] : [])];
  if (name === undefined) {
    if (slot === "create" || slot === "include") return [node.include ? "include" : "class"];
    if (slot === "cell" || slot === "layoutProperties") return ["layoutProperties"];
    if (slot === "bindings" || slot === "rules" || slot === "columns") return [slot];
    return slot === "layout" ? ["layout"] : [];
  }
  if (slot.endsWith(":layout")) return ["layout", "properties", name];
  const inner = Object.entries(node.overrides ?? {}).find(([, values]) => name in values);
  return inner && node.properties?.[name] === undefined
    ? ["overrides", inner[0], name]
    : ["properties", name];
}

export function faultFindings({ node, faults }: Element): Finding[] {
  return Array.from(faults, ([subject, fault]) => {
    // Not all of qooxdoo's refusals name the property.
    const [slot, name, ...control] = subject.split(".");
    const named = name && !fault.includes(name) ? `${name}: ${fault}` : fault;
    const given = control.length ? node.childControls?.[control.join(".")] : node.properties;
    // A property that the class lacks is not refused for its value.
    const value = name && slot !== "create" && given?.[name];
    const looksLikeOther = typeof value === "string" && /^(-?[\d.]+|true|false)$/.test(value);
    const message = looksLikeOther ? `${named} In quotes, "${value}" is text.` : named;
    return { key: node.key, kind: "fault", path: pathOfFault(node, subject), message };
  });
}
