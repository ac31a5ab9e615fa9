import { isLayoutKind } from "../../runtime/kinds";
import { invoke } from "../../runtime/run";
import type { ClassInfo } from "../api";
import { allClasses, hasMethod, isAbstract, lineOf } from "./internals";

function constructs(clazz: qx.Class): boolean {
  try {
    new clazz().dispose();
    return true;
  } catch {
    // That is the answer: such a class needs arguments, so the palette cannot offer it.
    return false;
  }
}

function describe(clazz: qx.Class): ClassInfo {
  const name = clazz.classname;
  const line = lineOf(clazz).map(({ classname }) => classname);
  const isWidget = line.includes("qx.ui.core.LayoutItem");
  const isManager = line.includes("qx.ui.layout.Abstract");
  return {
    name,
    kind: isWidget ? "widget" : isManager ? "manager" : "object",
    ancestors: [...line, ...qx.Class.getInterfaces(clazz).map((it) => it.name)],
    usable: !isAbstract(clazz) && (name.startsWith("qx.") || constructs(clazz)),
    takesChildren: isWidget && hasMethod(clazz.prototype, "add"),
    takesManager: isWidget && hasMethod(clazz.prototype, "setLayout"),
  };
}

/** Every compiled class that a layout may name. */
export function reflectClasses(allow: readonly string[]): ClassInfo[] {
  return allClasses()
    .filter((clazz) => isLayoutKind(clazz, allow))
    .map(describe);
}

export function needsManager(className: string): boolean {
  const clazz = qx.Class.getByName(className);
  if (!clazz || !hasMethod(clazz.prototype, "setLayout")) return false;
  const probe = new clazz();
  const manager = hasMethod(probe, "getLayout") && invoke(probe, "getLayout");
  probe.dispose();
  return !manager;
}
