import { expect, test } from "vitest";
import { doc, keyOf, label, vbox, widget } from "../../document/testing/build";
import { nodeOf, nodesById } from "../../document/tree";
import { offeredBy, withPasted } from "./pasteProperties";

const field = (id, properties = undefined, fields = {}) =>
  widget("qx.ui.form.Spinner", { id, ...(properties && { properties }), ...fields });
const format = (id, digits) =>
  widget("qx.util.format.NumberFormat", { id, properties: { maximumFractionDigits: digits } });

function pasted(from, into, ...ids) {
  const source = { layout: from, node: nodesById(from).get("source") };
  return ids.reduce(
    (layout, id) =>
      offeredBy(source.node, "label").reduce(
        (it, offer) => withPasted(it, keyOf(it, id), source, offer) ?? it,
        layout,
      ),
    into,
  );
}
const propertiesOf = (layout, id) => nodeOf(layout, keyOf(layout, id)).properties;

test("the text, the value and the cell are not offered", () => {
  const node = field(
    "a",
    { label: "A", value: 3, tabIndex: 2, buddy: { ref: "b" }, padding: 4 },
    {
      layoutProperties: { row: 1, column: 2, left: 3, flex: 1 },
      childControls: { up: { width: 9 } },
    },
  );
  expect(offeredBy(node, "label").map(({ path }) => path.join("."))).toEqual([
    "properties.padding",
    "layoutProperties.flex",
    "childControls.up.width",
  ]);
});

test("each target gets an object of its own, and a whole padding replaces its sides", () => {
  const decorator = widget("qx.ui.decoration.Decorator", { id: "frame" });
  const layout = doc(
    vbox(
      "root",
      field("source", { decorator, padding: 4 }),
      field("a", { paddingTop: 9, width: 5 }),
      field("b"),
    ),
  );
  const result = pasted(layout, layout, "a", "b");
  expect(propertiesOf(result, "a")).toEqual({
    decorator: { class: decorator.class, id: "frame_2", key: expect.any(Number) },
    padding: 4,
    width: 5,
  });
  expect(propertiesOf(result, "b").decorator.id).toBe("frame_3");
});

test("a shared object is used where it is, and brought once to another layout", () => {
  const source = field("source", { numberFormat: { ref: "money" } });
  const from = doc(vbox("root", source, field("a")), [format("money", 2)]);
  const same = pasted(from, from, "a");
  expect(same.objects).toBe(from.objects);
  expect(propertiesOf(same, "a")).toEqual({ numberFormat: { ref: "money" } });
  expect(pasted(from, same, "a")).toBe(same);

  const other = pasted(
    from,
    doc(vbox("root", field("a"), field("b")), [format("money", 0)]),
    "a",
    "b",
  );
  expect(other.objects.map((it) => [it.id, it.properties.maximumFractionDigits])).toEqual([
    ["money", 0],
    ["money_2", 2],
  ]);
  for (const id of "ab") expect(propertiesOf(other, id).numberFormat).toEqual({ ref: "money_2" });
});

test("a reference to a widget of another layout is refused, even if its ID is taken here", () => {
  const from = doc(vbox("root", field("source", { opener: { ref: "hint" } }), label("hint")));
  const into = doc(vbox("root", field("a"), label("hint")));
  expect(pasted(from, into, "a")).toBe(into);
});
