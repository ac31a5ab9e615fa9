import { expect, test } from "vitest";
import { printLayout } from "../codegen/views";
import { diffLayouts } from "../document/compare/diff";
import { mergeLayouts } from "../document/compare/merge";
import { setValue } from "../document/edit";
import { readLayout } from "../document/read";
import { textsOf } from "../document/texts";
import { writeLayout } from "../document/write";
import { LinkCheck } from "./links";

const read = (childControls, format = 2) =>
  readLayout(
    JSON.stringify({
      format,
      root: { class: "qx.ui.form.Spinner", properties: { value: 3, width: 80 }, childControls },
    }),
    "a.json",
  );

test("child controls are set after the widget's own properties, with their images and texts", () => {
  const layout = read({
    "upbutton/icon": { source: "app/up.png" },
    textfield: { placeholder: "trn:Count", padding: 2 },
  });
  const code = printLayout("a", layout, "app.Layouts");
  expect(code).toContain("@asset(app/up.png)");
  expect(code.replace(/\s+/g, " ")).toContain(
    "new qx.ui.form.Spinner(); root.set({ width: 80, value: 3 }); " +
      'root.getChildControl("textfield").set({ padding: 2, placeholder: qx.locale.Manager.tr("Count"), }); ' +
      'root.getChildControl("upbutton").getChildControl("icon").set({ source: "app/up.png" });',
  );
  expect(textsOf(layout)).toMatchObject([
    { msgid: "Count", path: ["childControls", "textfield", "placeholder"] },
  ]);
});

test("a bad ID, a dangling reference and the wrong format are named", () => {
  expect(() => read({ "a//b": { width: 1 } })).toThrow('"a//b" is not a child control ID');
  expect(() => read({ a: { width: 1 } }, 1)).toThrow('"childControls" needs format 2');
  const links = new LinkCheck(new Map([["a", read({ label: { buddy: { ref: "gone" } } })]]));
  expect(links.faultsOf("a")).toMatchObject([{ message: expect.stringContaining('"gone"') }]);
});

test("each property is compared and merged on its own", () => {
  const base = read({ textfield: { padding: 2 } });
  const ours = read({ textfield: { padding: 4 } });
  expect(diffLayouts(base, ours).map(({ message }) => message)).toEqual([
    expect.stringMatching(/^Changed padding of child control textfield of .* from 2 to 4/),
  ]);
  const merged = mergeLayouts(base, ours, read({ textfield: { padding: 2, font: "bold" } }));
  expect(merged.conflicts).toEqual([]);
  expect(merged.layout.root.childControls).toEqual({ textfield: { padding: 4, font: "bold" } });
  expect(mergeLayouts(base, ours, read({ textfield: { padding: 6 } })).conflicts).toHaveLength(1);
});

test("a file is format 1 again once its last child control value is reset", () => {
  const layout = read({ textfield: { padding: 2 } });
  const path = ["childControls", "textfield", "padding"];
  const reset = setValue(layout, layout.root.key, path, undefined);
  expect(writeLayout(reset)).toBe(writeLayout(read(undefined, 1)));
});
