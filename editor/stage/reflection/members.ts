/** The properties and events of a class, and the kind of editor that each property needs. */
import type { Json } from "../../document/layout";
import type { ClassMembers, MemberInfo, PropertyInfo, PropertyType } from "../api";
import { accessor, declarationsOf, hasMethod, lineOf } from "./internals";

/** The code ID stands for these. */
const HIDDEN = ["qxOwner", "qxObjectId"];

const BY_CHECK: Readonly<Record<string, PropertyType>> = {
  String: { kind: "text" },
  Boolean: { kind: "boolean" },
  Integer: { kind: "number", integer: true },
  PositiveInteger: { kind: "number", integer: true, min: 0 },
  Number: { kind: "number", integer: false },
  Float: { kind: "number", integer: false },
  PositiveNumber: { kind: "number", integer: false, min: 0 },
  Color: { kind: "color" },
  Font: { kind: "font" },
  Decorator: { kind: "decorator" },
  Date: { kind: "date" },
};

/** A form interface tells the type of `value` where no check does. */
const FORM_CHECKS = ["String", "Number", "Boolean", "Date", "Color"];

function formCheck(clazz: qx.Class): string | undefined {
  const interfaces = qx.Class.getInterfaces(clazz).map(({ name }) => name);
  return FORM_CHECKS.find((check) => interfaces.includes(`qx.ui.form.I${check}Form`));
}

/** Reads `value >= 0 && value <= 100` in an expression or a function. */
function rangeIn(code: string): PropertyType | undefined {
  const bound = (operator: string): number | undefined => {
    const found = new RegExp(`\\w\\s*${operator}=\\s*(-?\\d+(\\.\\d+)?)`).exec(code);
    return found ? Number(found[1]) : undefined;
  };
  const [min, max] = [bound(">"), bound("<")];
  if (/length/.test(code) || (min === undefined && max === undefined)) return undefined;
  return { kind: "number", integer: /isInteger/.test(code), min, max };
}

function typeOf(clazz: qx.Class, name: string): PropertyType {
  const definition = qx.Class.getPropertyDefinition(clazz, name);
  const { check, group, init } = definition ?? {};
  if (group) {
    const kinds = new Set(group.map((member) => typeOf(clazz, member).kind));
    if (kinds.size > 1) return { kind: "json" };
    return kinds.has("number") && group.length === 4
      ? { kind: "shorthand" }
      : typeOf(clazz, group[0]!);
  }
  if (Array.isArray(check)) return { kind: "choice", choices: check as Json[] };
  if (!check && /^(caption|status|label|title)$/.test(name)) return { kind: "text" };
  if (!check && /Color$/.test(name)) return { kind: "color" };
  if (!check && /(Length|Radius)$/.test(name)) return { kind: "number", integer: true };
  if (check === "Array" && name === "family") return { kind: "names" };
  if (name === "appearance") return { kind: "appearance" };
  if (check === "String" && /^(source|icon\w*|\w+Icon|\w+Image)$/.test(name)) {
    return /Path$|Position$/.test(name) ? { kind: "text" } : { kind: "image" };
  }
  if (typeof check === "string" && /^\w+(\.\w+)+$/.test(check)) {
    return { kind: "object", className: check };
  }
  const guess =
    (name === "value" && formCheck(clazz)) ||
    (/^margin/.test(name) ? "Integer" : qx.Bootstrap.firstUp(typeof init));
  return BY_CHECK[String(check)] ?? rangeIn(String(check)) ?? BY_CHECK[guess] ?? { kind: "json" };
}

export function reflectMembers(className: string): ClassMembers {
  const clazz = qx.Class.getByName(className);
  if (typeof clazz !== "function") return { properties: [], events: [] };
  const properties = new Map<string, PropertyInfo>();
  const events = new Map<string, MemberInfo>();
  const isEditable = (name: string): boolean =>
    !HIDDEN.includes(name) &&
    !name.startsWith("_") &&
    qx.Class.getPropertyDefinition(clazz, name)?.check !== "Function";

  for (const declared of lineOf(clazz).flatMap(declarationsOf)) {
    const declaredIn = declared.source;
    const add = (name: string): void => {
      if (isEditable(name) && !properties.has(name)) {
        properties.set(name, { name, declaredIn, type: typeOf(clazz, name) });
      }
    };
    for (const name of declared.events) {
      if (!events.has(name)) events.set(name, { name, declaredIn });
      // A change event with a getter and a setter is a property too: a text field's `value` is one.
      const changed = /^change[A-Z]/.test(name) && qx.Bootstrap.firstLow(name.slice(6));
      const isProperty =
        changed &&
        !qx.Class.hasProperty(clazz, changed) &&
        hasMethod(clazz.prototype, accessor("get", changed)) &&
        hasMethod(clazz.prototype, accessor("set", changed));
      if (isProperty) add(changed);
    }
    declared.properties.forEach(add);
  }
  return { properties: [...properties.values()], events: [...events.values()] };
}
