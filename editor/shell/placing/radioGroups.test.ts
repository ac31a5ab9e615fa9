import { expect, test } from "vitest";
import { doc, vbox, widget } from "../../document/testing/build";
import { groupRadios, RADIO_GROUP } from "./radioGroups";
import { keysOf } from "./testing/geometry";

const radio = (properties?, id?) => widget("qx.ui.form.RadioButton", { properties, id });
const valuesIn = ({ children }) => children.map(({ properties }) => properties);

test("loose buttons get a new group, in which only one is chosen", () => {
  const radios = [radio(), radio({ value: true }), radio({ value: true })];
  const { root, objects } = groupRadios(doc(vbox("root", ...radios)), keysOf(...radios));
  const group = { ref: "radio_group" };
  expect(objects).toMatchObject([{ class: RADIO_GROUP, id: "radio_group" }]);
  expect(valuesIn(root)).toEqual([{ group }, { group, value: true }, { group }]);
});

test("a loose button joins the group that another names, or that lists another", () => {
  const group = { ref: "size" };
  for (const [first, args] of [[radio({ group })], [radio(undefined, "a"), [{ ref: "a" }]]]) {
    const radios = [first, radio()];
    const before = doc(vbox("root", ...radios), [widget(RADIO_GROUP, { id: "size", args })]);
    const { root, objects } = groupRadios(before, keysOf(...radios));
    expect(objects).toBe(before.objects);
    expect(valuesIn(root)).toEqual([first.properties, { group }]);
  }
});

test("in a repeated node, the group is repeated too", () => {
  const radios = [radio(), radio()];
  const before = doc(vbox("root", { ...vbox("card", ...radios), repeat: "items" }));
  const { root, objects } = groupRadios(before, keysOf(...radios));
  expect(objects).toBeUndefined();
  expect(valuesIn(root.children[0])).toMatchObject([
    { group: { class: RADIO_GROUP, id: "radio_group" } },
    { group: { ref: "radio_group" } },
  ]);
});
