/** What qooxdoo keeps about child controls, and what a class's code tells of those not yet made. */
import { lineOf } from "./internals";

const WIDGET = "qx.ui.core.Widget";
const FACTORY = "_createChildControlImpl";

export function createdChildControls(owner: qx.core.Object): Map<string, qx.core.Object> {
  const created: unknown = owner instanceof qx.ui.core.Widget && owner._getCreatedChildControls();
  return new Map(Object.entries(created || {}));
}

/** The class of the first widget that a piece of code makes. */
function classMadeIn(code: string): string | undefined {
  return Array.from(code.matchAll(/\bnew ([\w$.]+)\(/g), (match) => match[1]!).find(
    (name) => qx.Class.getByName(name)?.prototype instanceof qx.ui.core.LayoutItem,
  );
}

/** Class names by ID. Child controls are declared nowhere, so this reads the code that makes them. */
export function declaredChildControls(owner: qx.core.Object): Map<string, string> {
  const found = new Map<string, string>();
  for (const { prototype } of lineOf(owner.constructor as qx.Class)) {
    if (!Object.hasOwn(prototype, FACTORY)) continue;
    const code = String(Reflect.get(prototype, FACTORY));
    const [, ...parts] = code.split(/(?:\bcase|\bid ===?) ?["']([\w$-]+)["']/);
    for (let at = 0; at < parts.length; at += 2) {
      if (!found.has(parts[at]!)) found.set(parts[at]!, classMadeIn(parts[at + 1]!) ?? WIDGET);
    }
  }
  return found;
}
