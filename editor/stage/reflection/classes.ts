/** The classes of the stage, from their definitions: nothing is constructed to learn about it. */
import { isLayoutKind } from "../../runtime/kinds";
import type { ClassInfo } from "../api";
import { allClasses, hasMethod, isAbstract, lineOf } from "./internals";

function describe(clazz: qx.Class): ClassInfo {
  const name = clazz.classname;
  const line = lineOf(clazz).map(({ classname }) => classname);
  const isWidget = line.includes("qx.ui.core.LayoutItem");
  const isManager = line.includes("qx.ui.layout.Abstract");
  return {
    name,
    kind: isWidget ? "widget" : isManager ? "manager" : "object",
    ancestors: [...line, ...qx.Class.getInterfaces(clazz).map((it) => it.name)],
    usable: !isAbstract(clazz),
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
