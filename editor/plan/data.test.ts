import { expect, test } from "vitest";
import { embeddingFor, needsOf } from "../codegen/embedding";
import { printUsage } from "../codegen/views";
import { extract } from "../document/extract";
import { doc, include, label, vbox, widget } from "../document/testing/build";
import { textsOf } from "../document/texts";
import { LinkCheck } from "./links";
import { planLayout } from "./plan";
import { scopeOf } from "./scopes";

const field = (fields) => widget("qx.ui.form.TextField", fields);
const bound = (value, fields = {}) => field({ bindings: { value }, ...fields });
const manager = () => widget("qx.ui.form.validation.Manager", { id: "form" });
const faultsOf = (...children) =>
  new LinkCheck(new Map([["a", doc(vbox(null, ...children))]]))
    .faultsOf("a")
    .map(({ path, message }) => `${path.slice(3).join(".")}: ${message}`);
const embedded = (layouts) =>
  embeddingFor(
    new Map(Object.entries(layouts).map(([name, root]) => [name, needsOf(planLayout(doc(root)))])),
    false,
  );

test.each([
  [bound({ path: "a", text: "lines" }), "bindings.value.text: The pattern needs %1"],
  [bound({ path: "a", text: "%1 of %2" }), "bindings.value.text: The pattern needs %1"],
  [bound({ path: "a", text: "%1", twoWay: true }), 'twoWay: A binding with "text" cannot write'],
  [bound({ path: "a", convert: "empty", twoWay: true }), 'twoWay: The converter "empty" cannot'],
  [bound({ path: "a", argument: 1 }), 'argument: "argument" needs a converter'],
  [bound({ path: "a", convert: "number", argument: 1.5 }), 'argument: "number" takes the count'],
  [bound({ path: "a", convert: "date", argument: 1 }), 'argument: "date" takes short'],
  [field({ rules: { pattern: "(" } }), "rules.pattern: Invalid regular expression: /(/"],
  [field({ rules: { min: 2, max: 1 } }), 'rules.min: "min" is above "max".'],
  [field({ properties: { toolTip: field({ repeat: "a" }) } }), 'repeat: Only a node in "children"'],
])("data that cannot work is a fault at its key: %#", (node, fault) => {
  expect(faultsOf(node)).toEqual([expect.stringContaining(fault)]);
});

test("a reference may leave a copy or stay in it, but not enter it", () => {
  const buddy = (ref) => widget("qx.ui.basic.Label", { properties: { buddy: { ref } } });
  const row = {
    ...vbox(null, field({ id: "inner" }), buddy("inner"), buddy("outer")),
    repeat: "a",
  };
  expect(faultsOf(row, field({ id: "outer" }), buddy("inner"))).toEqual([
    'properties.buddy.ref: "inner" is repeated, so only what is in the same copy can refer to it.',
  ]);
});

test("scopes add up, and the model is asked only for what starts at it", () => {
  const leaf = bound({ path: "name" }, { scope: "maker" });
  const row = { ...vbox(null, leaf, bound({ path: "/busy" })), repeat: "lines" };
  const layout = doc(
    vbox(null, { ...vbox(null, row), scope: "order" }, include("b", { scope: "billing" })),
  );
  expect(scopeOf(layout, leaf)).toBe("maker");
  expect(scopeOf(layout, leaf, true)).toBe("order.lines[0].maker");
  expect(planLayout(layout).steps[0].model).toEqual(["billing", "busy", "order"]);
});

test("a baked class carries only what its layouts use", () => {
  const ordered = field({ properties: { tabIndex: 1 } });
  expect(embedded({ a: vbox(null, include("b"), ordered), b: label() }).parts).toEqual([]);
  expect(embedded({ a: bound({ path: "a" }) }).parts).toEqual(["bind"]);
  expect(embedded({ a: vbox(null, include("b")), b: ordered })).toEqual({
    parts: [],
    ordered: ["b"],
    withInto: false,
  });
});

test("patterns and messages are texts to translate, and the usage names converters and validators", () => {
  const rules = { validator: "unused", message: "trn:Taken" };
  const layout = doc(bound({ path: "a", convert: "money", text: "trn:%1 left" }, { rules }));
  expect(textsOf(layout).map(({ msgid }) => msgid)).toEqual(["%1 left", "Taken"]);
  expect(printUsage("a", layout)).toMatch(/converters: \{\s+money: .*validators: \{\s+unused: /s);
});

test("extracting leaves the repeat and the scope with the include, and the manager with its fields", () => {
  const card = { ...vbox(null, bound({ path: "name" })), repeat: "lines", scope: "maker" };
  const { host, extracted } = extract(doc(vbox(null, card)), card.key, "card");
  expect(host.root.children[0]).toMatchObject({ include: "card", repeat: "lines", scope: "maker" });
  expect([extracted.root.repeat, extracted.root.scope]).toEqual([undefined, undefined]);

  const button = bound({ ref: "form", path: "valid" });
  const form = doc(vbox(null, field({ rules: { required: true } }), button), [manager()]);
  expect(() => extract(form, button.key, "footer")).toThrow('"form", which would stay behind');
});
