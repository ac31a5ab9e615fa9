import { expect, test } from "vitest";
import { doc, include, label, vbox, widget } from "../document/testing/build";
import { LinkCheck } from "./links";
import { planLayout } from "./plan";

const summary = (layout) =>
  planLayout(layout).steps.map(
    (step) => step.name ?? step.method ?? step.className?.split(".").pop() ?? step.op,
  );
const faults = (layouts, name, design = false) =>
  new LinkCheck(new Map(Object.entries(layouts)), design)
    .faultsOf(name)
    .map(({ message }) => message);

test("limits come before values, groups before members, and values after children", () => {
  const properties = {
    value: 5,
    paddingTop: 1,
    allowGrowX: true,
    padding: 2,
    maximum: 9,
    allowStretchX: false,
  };
  expect(summary(doc(widget("my.Box", { properties, children: [label()] })))).toEqual([
    "Box",
    "allowStretchX",
    "maximum",
    "allowGrowX",
    "padding",
    "paddingTop",
    "Label",
    "add",
    "value",
  ]);
});

test("references may point forward, in arguments too, and design-only nodes are left out", () => {
  const button = widget("qx.ui.form.Button", { args: ["Go", null, { ref: "go" }] });
  const layout = doc(vbox(null, button, { ...label("dummy"), designOnly: true }), [
    widget("qx.ui.command.Command", { id: "go" }),
  ]);
  expect(summary(layout)).toEqual([
    "Composite",
    "VBox",
    "setLayout",
    "Command",
    "Button",
    "add",
    "addOwnedQxObject",
    "cleanUp",
  ]);
});

test("a cycle and a missing include name their chain", () => {
  const layouts = {
    a: doc(vbox(null, include("b"))),
    b: doc(include("a")),
    c: doc(include("d")),
    d: doc(include("bb")),
  };
  expect(faults(layouts, "a")).toEqual(["The includes form a cycle. (a → b → a)"]);
  expect(faults(layouts, "c")[0]).toMatch(
    /^There is no layout "bb"\. Did you mean "b".* \(c → d → bb\)$/,
  );
});

test("small files whose includes multiply past the limit are refused", () => {
  const layouts = { level0: doc(label()) };
  for (let level = 1; level <= 40; level++) {
    layouts[`level${level}`] = doc(
      vbox(null, ...Array.from({ length: 10 }, () => include(`level${level - 1}`))),
    );
  }
  expect(faults(layouts, "level4")).toEqual([]);
  expect(faults(layouts, "level40")[0]).toContain("20,000 nodes, with includes expanded");
});

test("broken references and overrides are faults", () => {
  const buddy = (ref) => widget("qx.ui.basic.Label", { properties: { buddy: { ref } } });
  const part = doc(vbox(null, label("street")));
  const root = vbox(
    null,
    buddy("nmae"),
    buddy("dummy"),
    buddy("part/street"),
    label("name"),
    { ...label("dummy"), designOnly: true },
    include("part", { id: "part", overrides: { stret: { rich: true } } }),
    widget("my.Loop", { id: "loop", args: [{ ref: "loop" }] }),
  );
  expect(faults({ part, a: doc(root) }, "a")).toEqual([
    'There is no code ID "nmae". Did you mean "name"?',
    '"dummy" is design-only, so the application does not have it.',
    'There is no code ID "stret" in "part". Did you mean "street"?',
    "These constructor arguments need the object that they construct.",
  ]);
});
