import { expect, test } from "vitest";
import { doc, label, vbox, widget } from "../../document/testing/build";
import { linkLabel } from "./buddies";

test.each([
  ["trn:First name:", undefined, "first_name"],
  ["<b>Größe</b>", undefined, "größe"],
  ["Name", "kept", "kept"],
  ["Root", undefined, "root_2"],
  ["Label", undefined, "textfield"],
  ["*", undefined, "textfield"],
  ["Constructor", undefined, "textfield"],
  ["Tell us in a few words what you think of it", undefined, "textfield"],
])("the label %s names a field with the ID %s as %s", (text, id, ref) => {
  const nodes = [label("label", text), widget("qx.ui.form.TextField", id && { id })];
  const linked = linkLabel(doc(vbox("root", ...nodes)), nodes[0].key, nodes[1].key);
  expect(linked.root.children).toMatchObject([{ properties: { buddy: { ref } } }, { id: ref }]);
});
