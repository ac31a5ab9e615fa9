import { expect, test } from "vitest";
import { setId } from "./edit";
import { followRenames, renamedIds } from "./innerIds";
import { doc, include, keyOf, label, vbox, widget } from "./testing/build";
import { writeLayout } from "./write";

const address = doc(vbox(null, label("street"), label("city")));
const layouts = new Map([
  ["address", address],
  ["other", doc(vbox(null, label("street")))],
  ["customer", doc(vbox(null, include("address", { id: "home" }), label("street")))],
]);
const rename = (layout, old, id) => setId(layout, keyOf(layout, old), id);

/** Reaches both IDs of `address` in every way, beside a `street` of three other layouts. */
const host = (street, city) =>
  doc(
    vbox(
      null,
      include("address", { overrides: { [street]: { value: "1" }, [city]: { value: "2" } } }),
      include("address", { id: "billing" }),
      include("other", {
        id: "decoy",
        overrides: { street: { buddy: { ref: `billing/${city}` } } },
      }),
      include("customer", {
        id: "buyer",
        overrides: { [`home/${street}`]: { value: "3" }, street: { value: "4" } },
      }),
      widget("qx.ui.basic.Label", {
        id: "street",
        properties: { buddy: { ref: `billing/${street}` }, toolTip: { ref: "decoy/street" } },
        bindings: {
          value: { ref: `buyer/home/${street}`, path: "street" },
          enabled: { ref: "street", path: "rich" },
        },
      }),
    ),
    [widget("qx.ui.form.RadioGroup", { args: [{ ref: `billing/${city}` }] })],
  );

test.each([
  ["a rename", { street: "road" }, ["road", "city"]],
  ["a swap", { street: "city", city: "street" }, ["city", "street"]],
])("overrides, references and bindings follow %s, and nothing else does", (_, ids, after) => {
  const renames = { name: "address", ids: new Map(Object.entries(ids)) };
  const followed = followRenames(host("street", "city"), layouts, renames);
  expect(writeLayout(followed)).toBe(writeLayout(host(...after)));
});

test("a layout that is not concerned stays the same object", () => {
  const before = host("street", "city");
  const renames = { name: "address", ids: new Map([["zip", "code"]]) };
  expect(followRenames(before, layouts, renames)).toBe(before);
});

test("only the outcome of several edits counts, and a removed ID is no rename", () => {
  const once = rename(address, "street", "road");
  expect([...renamedIds(address, rename(once, "road", "lane"))]).toEqual([["street", "lane"]]);
  expect([...renamedIds(address, rename(once, "road", "street"))]).toEqual([]);
  expect([...renamedIds(address, rename(address, "street", undefined))]).toEqual([]);
});
