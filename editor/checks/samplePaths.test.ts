import { expect, test } from "vitest";
import { extract } from "../document/extract";
import { doc, include, keyOf, vbox, widget } from "../document/testing/build";
import { nodeOf } from "../document/tree";
import {
  sampleOfNodes,
  sampleOfPart,
  withPastedSample,
  withSampleFields,
} from "../plan/sampleParts";
import { sampleFaults } from "./samplePaths";

const bound = (path, fields = {}) => widget("a.B", { bindings: { value: { path } }, ...fields });
const included = new Map([
  ["address", doc(vbox("", bound("street"), bound("zip"), bound("zip"), bound("/busy")))],
  ["loop", doc(vbox("", include("loop"), include("address", { scope: "home" })))],
]);
const home = { street: "Mill Lane", zip: "1", floor: 2 };
const sample = {
  busy: false,
  home,
  shop: { street: "" },
  people: [{ name: "Kim", home }],
  no: null,
};
const layoutWith = (...nodes) => ({ ...doc(vbox("root", ...nodes)), sample });
const faultsIn = (...nodes) =>
  sampleFaults(layoutWith(...nodes), included).map(({ path, message }) => `${path[0]}: ${message}`);

test("paths that the sample has, or that lead through null, are no fault", () => {
  const row = widget("a.B", { repeat: "people", children: [bound("name"), include("loop")] });
  expect(faultsIn(row, bound("no.such"), bound("gone", { designOnly: true }))).toEqual([]);
  expect(sampleFaults(doc(bound("any")), included)).toEqual([]);
});

test("a missing path is reported once, at its cause", () => {
  const columns = [{ key: "name" }, { key: "height" }];
  expect(
    faultsIn(
      bound("home.stret"),
      include("address", { scope: "shop" }),
      include("address", { scope: "office" }),
      widget("a.B", { repeat: "home", children: [bound("street")] }),
      widget("a.Table", { columns, bindings: { rows: { path: "people" } } }),
    ),
  ).toEqual([
    'bindings: The sample has no "home.stret". Did you mean "street"?',
    'include: The sample has no "shop.zip", which "address" uses.',
    'scope: The sample has no "office".',
    'repeat: The sample has no list at "home".',
    'columns: The sample has no "people[0].height".',
  ]);
});

test("an extracted layout gets the part of the sample that it reads", () => {
  const card = { ...vbox("card", include("address")), repeat: "people", scope: "home" };
  const layout = layoutWith(card);
  const { host, include: key, extracted } = extract(layout, keyOf(layout, "card"), "card");
  const part = withSampleFields(
    extracted,
    sampleOfPart(host, nodeOf(host, key), extracted, included),
  );
  expect(part.sample).toEqual({ street: "Mill Lane", zip: "1", busy: false });
  expect(host.sample).toBe(sample);
  const all = new Map([...included, ["card", part]]);
  expect([...sampleFaults(host, all), ...sampleFaults(part, all)]).toEqual([]);
});

test("pasted nodes bring what they read, where that leaves no path missing", () => {
  const field = bound("zip");
  const fields = sampleOfNodes(
    layoutWith({ ...vbox("", field), scope: "home" }),
    [field],
    included,
  );
  const pasted = (layout) => withPastedSample(layout, [field], fields, included).sample;
  expect(pasted(doc(vbox("", field)))).toEqual({ zip: "1" });
  expect(pasted(layoutWith(field))).toEqual({ ...sample, zip: "1" });
  expect(pasted(doc(vbox("", field, bound("other"))))).toBeUndefined();
  expect(pasted(layoutWith({ ...vbox("", field), scope: "shop" }))).toBe(sample);
});
