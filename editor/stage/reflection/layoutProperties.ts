/** Layout properties are declared nowhere, so each manager is asked which ones it accepts. */
import type { Scalar } from "../../document/layout";
import type { PropertyInfo, PropertyType } from "../api";

const count = (min: number): PropertyType => ({ kind: "number", integer: true, min });
const EDGES = ["north", "east", "south", "west", "center"];

const CANDIDATES: readonly (readonly [name: string, sample: Scalar, type: PropertyType])[] = [
  ["flex", 1, { kind: "number", integer: false, min: 0 }],
  ["flexShrink", true, { kind: "boolean" }],
  ["row", 0, count(0)],
  ["column", 0, count(0)],
  ["rowSpan", 1, count(1)],
  ["colSpan", 1, count(1)],
  ["edge", "north", { kind: "choice", choices: EDGES }],
  ["edge", 0, { kind: "length" }],
  ["left", 0, { kind: "length" }],
  ["top", 0, { kind: "length" }],
  ["right", 0, { kind: "length" }],
  ["bottom", 0, { kind: "length" }],
  ["width", "50%", { kind: "length" }],
  ["height", "50%", { kind: "length" }],
  ["lineBreak", true, { kind: "boolean" }],
  ["stretch", true, { kind: "boolean" }],
];

/** The manager's reason to refuse a layout property, or null. */
export function refusalBy(
  manager: qx.ui.layout.Abstract,
  item: qx.core.Object,
  name: string,
  value: Scalar,
): unknown {
  try {
    if (value !== null) manager.verifyLayoutProperty(item, name, value);
    return null;
  } catch (error) {
    return error;
  }
}

const known = new Map<string, PropertyInfo[]>();

export function reflectLayoutProperties(
  manager: qx.ui.layout.Abstract,
  item: qx.core.Object,
): PropertyInfo[] {
  const declaredIn = manager.classname;
  let found = known.get(declaredIn);
  if (!found) {
    const accepted = withoutAssertionLog(() =>
      CANDIDATES.filter(([name, sample]) => !refusalBy(manager, item, name, sample)),
    );
    found = accepted
      .filter(([name], index) => accepted[index - 1]?.[0] !== name)
      .map(([name, , type]) => ({ name, declaredIn, type }));
    known.set(declaredIn, found);
  }
  return found;
}

/** qooxdoo logs each failed assertion before it throws, and here they are expected. */
function withoutAssertionLog<T>(ask: () => T): T {
  const { error } = qx.Bootstrap;
  qx.Bootstrap.error = () => {};
  try {
    return ask();
  } finally {
    qx.Bootstrap.error = error;
  }
}
