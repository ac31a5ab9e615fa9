/** qooxdoo's class hierarchy, read from its sources, for testing without a browser. */
import { readFileSync } from "node:fs";
import { placingNeeds } from "./geometry";

function ancestorsOf(name) {
  if (!name?.startsWith("qx.ui.")) return [];
  const file = `node_modules/@qooxdoo/framework/source/class/${name.replaceAll(".", "/")}.js`;
  return [name, ...ancestorsOf(/^ {2}extend: ([\w.]+)/m.exec(readFileSync(file, "utf8"))?.[1])];
}

/** With a catalog that knows each stock class's superclasses. */
export function stockNeeds() {
  const needs = placingNeeds(null);
  const known = new Map();
  needs.catalog.isA = (name, ...bases) => {
    if (!known.has(name)) known.set(name, ancestorsOf(name));
    return bases.some((base) => known.get(name).includes(base));
  };
  return needs;
}
