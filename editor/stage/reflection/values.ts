import type { Json } from "../../document/layout";
import type { LiveValue } from "../api";
import { accessor, hasMethod, isThemed } from "./internals";

function toJson(value: unknown): Json {
  if (typeof value === "string" || typeof value === "number" || typeof value === "boolean") {
    return value;
  }
  if (value instanceof qx.locale.LocalizedString) return value.toString();
  if (value instanceof qx.core.Object) return value.classname;
  if (value instanceof Date) return new qx.util.format.DateFormat("yyyy-MM-dd").format(value);
  return Array.isArray(value) ? value.map(toJson) : null;
}

export function liveValueOf(object: qx.core.Object, name: string): LiveValue | null {
  const group = qx.Class.getPropertyDefinition(object.constructor, name)?.group;
  if (group) {
    const members = group.map((member) => liveValueOf(object, member));
    const values = members.map((it) => it?.value ?? null);
    const value = new Set(values).size === 1 ? values[0]! : values;
    return { value, themed: members.some((it) => it?.themed) };
  }
  if (!hasMethod(object, accessor("get", name))) return null;
  try {
    return { value: toJson(object.get(name)), themed: isThemed(object, name) };
  } catch {
    // qooxdoo throws for a property that has no value yet.
    return null;
  }
}
