import type { LayoutNode } from "../document/layout";
import { didYouMean } from "../document/didYouMean";
import { invoke } from "../runtime/run";
import type { Element } from "./element";
import { accessor, hasMethod, userValueOf } from "./reflection/internals";

export function propertyFault(object: qx.core.Object, name: string): string | null {
  if (hasMethod(object, accessor("set", name))) return null;
  const hint = didYouMean(name, qx.Class.getProperties(object.constructor));
  return `${object.classname} has no property "${name}".${hint}`;
}

export class UnknownProperty extends Error {
  constructor(
    readonly property: string,
    message: string,
  ) {
    super(message);
  }
}

/** Throws for a property that the object does not have, as the application would. */
export function checkPropertyNames(object: qx.core.Object, node: LayoutNode): void {
  for (const name in node.properties) {
    const fault = propertyFault(object, name);
    if (fault) throw new UnknownProperty(name, fault);
  }
}

function membersOf(object: qx.core.Object, name: string): readonly string[] {
  const definition = qx.Class.getPropertyDefinition(object.constructor, name);
  return definition ? (definition.group ?? [name]) : [];
}

/** Notes what the constructor left in a property. Only containers are patched back to that. */
export function rememberValue({ object, node, earlierValues }: Element, name: string): void {
  if (earlierValues.has(name) || !node.layout) return;
  const members = membersOf(object, name);
  for (const member of members) {
    if (!earlierValues.has(member)) earlierValues.set(member, userValueOf(object, member));
  }
  if (members.length > 1) earlierValues.set(name, undefined);
}

export function restoreValue(element: Element, name: string): void {
  const { object, earlierValues } = element;
  element.attempt(name, () => {
    for (const member of membersOf(object, name)) {
      const value = earlierValues.get(member);
      if (value === undefined) invoke(object, accessor("reset", member));
      else object.set(member, value);
    }
  });
}
