/** Tells from a container's definition whether it brings its own layout manager. */
import { hasMethod, isAbstract, lineOf } from "./internals";
import { classesNamedBy, constructorSourceOf } from "./metaData";

/** These use a manager for their frame, and leave the one for their content to the caller. */
const FRAMES = ["qx.ui.groupbox.GroupBox", "qx.ui.tabview.Page", "qx.ui.window.Window"];

function isManager(className: string): boolean {
  const clazz = qx.Class.getByName(className);
  return clazz?.prototype instanceof qx.ui.layout.Abstract && !isAbstract(clazz);
}

function bringsManager(clazz: qx.Class): boolean {
  if (classesNamedBy(clazz).some(isManager)) return true;
  // The manager may come from a factory.
  const isStock = clazz.classname.startsWith("qx.");
  return !isStock && /\b_?this\d*\._?setLayout\(/.test(constructorSourceOf(clazz));
}

/** In doubt it says no: a manager that the editor adds would replace the class's own. */
export function needsManager(className: string): boolean {
  const clazz = qx.Class.getByName(className);
  if (typeof clazz !== "function" || !hasMethod(clazz.prototype, "setLayout")) return false;
  const line = lineOf(clazz);
  const frame = line.findIndex(({ classname }) => FRAMES.includes(classname));
  return !(frame < 0 ? line : line.slice(0, frame)).some(bringsManager);
}
