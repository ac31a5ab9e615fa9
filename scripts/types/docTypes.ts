/** Whether a value goes into the framework or comes out of it. Inputs are typed more widely. */
export type Direction = "in" | "out";

/** Finds the full name of a class that a comment names, often without its package. */
export type ClassLookup = (name: string) => string | null;

const NUMBERS = "number integer int float double positivenumber positiveinteger".split(" ");

const PLAIN = new Map<string, Record<Direction, string> | string>([
  ...NUMBERS.map((name): [string, string] => [name, "number"]),
  ["string", { in: "string | qx.locale.LocalizedString", out: "string" }],
  ["boolean", "boolean"],
  ["color", "string"],
  ["null", "null"],
  ["undefined", "undefined"],
  ["void", "void"],
  ["date", "Date"],
  ["regexp", "RegExp"],
  ["error", "Error"],
  ["map", { in: "object", out: "Record<string, unknown>" }],
  ["object", { in: "unknown", out: "unknown" }],
  ["array", { in: "readonly unknown[]", out: "unknown[]" }],
  ["function", { in: "(qx.Callback)", out: "((...args: unknown[]) => unknown)" }],
  ["element", { in: "globalThis.Element", out: "HTMLElement" }],
  ["node", "globalThis.Node"],
  ["window", "globalThis.Window"],
  ["document", "globalThis.Document"],
  ["promise", "globalThis.Promise<unknown>"],
  ["class", { in: "qx.AnyClass", out: "qx.Class" }],
  ["mixin", "qx.Mixin"],
  ["interface", "qx.Interface"],
  ["theme", "qx.Theme"],
  ["font", "string | qx.bom.Font"],
  ["decorator", "string | qx.ui.decoration.IDecorator"],
]);

/** Translates a type as qooxdoo's comments and property checks write it, such as `Widget[]|null`. */
export function translateType(written: string, direction: Direction, lookup: ClassLookup): string {
  const options = written.split("|").map((option) => {
    const name = option.trim();
    if (name.endsWith("[]")) {
      const item = translateType(name.slice(0, -2), direction, lookup);
      return `${direction === "in" ? "ReadonlyArray" : "globalThis.Array"}<${item}>`;
    }
    const plain = PLAIN.get(name.replace(/^qx\.(?=\w+$)/, "").toLowerCase());
    if (plain) return typeof plain === "string" ? plain : plain[direction];
    return lookup(name) ?? "unknown";
  });
  return options.includes("unknown") ? "unknown" : options.join(" | ");
}
