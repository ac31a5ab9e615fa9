import { expect, test } from "vitest";
import { paletteRows } from "./paletteRows";

const own = (namespace, count = 1) =>
  Array.from({ length: count }, (_, at) => ({ group: "Own", namespace, label: `W${at}` }));
const stock = Array.from({ length: 20 }, (_, at) => ({ group: "Inputs", label: `S${at}` }));
const outline = (entries, toggled = {}) =>
  paletteRows(entries, new Map(Object.entries(toggled))).map(({ heading, entry, depth }) => {
    const count = heading?.isOpen === false ? ` ${heading.count}` : "";
    return "-".repeat(depth) + (heading ?? entry).label + count;
  });

test("a small project is open, with a heading for each namespace if it has several", () => {
  expect(outline(own("app.ui", 2))).toEqual(["Own", "W0", "W1"]);
  expect(outline([...own("app"), ...own("app.page"), ...own("app.ui.form")]).join(" ")).toBe(
    "Own W0 -app.page -W0 -app.ui.form -W0",
  );
});

test("a namespace's own classes come before the namespaces inside it", () => {
  expect(outline([...own("app.page"), ...own("app.ui.form"), ...own("app.ui", 2)]).join(" ")).toBe(
    "Own -app.page -W0 -app.ui -W0 -W1 --form --W0",
  );
});

test("hundreds of classes take one row above the stock widgets, and open a level at a time", () => {
  const entries = [
    ...own("app.page", 200),
    ...own("app.ui.a", 40),
    ...own("app.ui.b", 2),
    ...stock,
  ];
  expect(outline(entries).slice(0, 3)).toEqual(["Own 242", "Inputs", "S0"]);
  expect(outline(entries, { Own: true }).slice(0, 4)).toEqual([
    "Own",
    "-app.page 200",
    "-app.ui 42",
    "Inputs",
  ]);
  const toggled = { Own: true, "Own ui": true, "Own ui b": true, Inputs: false };
  expect(outline(entries, toggled).join(", ")).toBe(
    "Own, -app.page 200, -app.ui, --a 40, --b, --W0, --W1, Inputs 20",
  );
});
