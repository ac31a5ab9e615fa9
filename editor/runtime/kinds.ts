/** A layout is data, so it may name only the kinds of class that a screen needs. */
import { didYouMean } from "../document/didYouMean";

const BASE_CLASSES = [
  "qx.ui.core.LayoutItem",
  "qx.ui.layout.Abstract",
  "qx.ui.decoration.Abstract",
  "qx.ui.decoration.Decorator",
  "qx.bom.Font",
  "qx.ui.table.model.Abstract",
  "qx.ui.table.cellrenderer.Abstract",
  "qx.ui.table.rowrenderer.Default",
  "qx.util.format.DateFormat",
  "qx.util.format.NumberFormat",
  "qx.ui.form.RadioGroup",
  "qx.ui.form.Form",
  "qx.ui.form.Resetter",
  "qx.ui.form.validation.Manager",
  "qx.ui.command.Command",
  "qx.ui.command.Group",
  "qx.data.Array",
  "qx.data.controller.List",
  "qx.data.controller.Tree",
  "qx.data.controller.Object",
  "qx.data.controller.Form",
];

export type Constructor = new (...args: unknown[]) => qx.core.Object;

/** `allow` holds the class names and `prefix.*` patterns that a project opted in. */
export function isLayoutKind(found: qx.Class, allow: readonly string[]): boolean {
  const name = found.classname;
  return (
    BASE_CLASSES.some((baseName) => {
      const base = qx.Class.getByName(baseName);
      return base && (found === base || found.prototype instanceof base);
    }) || allow.some((it) => (it.endsWith(".*") ? name.startsWith(it.slice(0, -1)) : it === name))
  );
}

export function resolveClass(name: string, allow: readonly string[]): Constructor {
  const found = qx.Class.getByName(name);
  if (typeof found !== "function") {
    const end = name.lastIndexOf(".");
    const siblings = Object.keys(Reflect.get(qx.Class, "$$registry")).flatMap((it) =>
      it.startsWith(name.slice(0, end + 1)) ? it.slice(end + 1) : [],
    );
    const hint = didYouMean(name.slice(end + 1), siblings);
    throw new Error(
      `The class ${name} is not in this application.${hint} If the name is right, add it to "include" in compile.json.`,
    );
  }
  if (!isLayoutKind(found, allow)) {
    throw new Error(`The class ${name} is not of a kind that a layout may name, nor in "allow".`);
  }
  return found;
}
