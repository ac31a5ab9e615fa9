/** What the tests of opening, saving and providers share. */
import { EditorPage, expect } from "./editor";

const button = (id, properties) => ({ class: "qx.ui.form.Button", id, properties });

/** A layout file with the buttons `ok` and `cancel`. */
export function twoButtons(ok = {}, cancel = {}, more = []) {
  const children = [
    button("ok", { label: "OK", ...ok }),
    button("cancel", { label: "Cancel", ...cancel }),
    ...more,
  ];
  const layout = { class: "qx.ui.layout.VBox" };
  return { format: 1, root: { class: "qx.ui.container.Composite", layout, children } };
}

export const labelsIn = (file) => file.root.children.map((it) => it.properties?.label);

export const onCanvas = (editor, text) =>
  editor.canvas.getByText(text, { exact: true }).filter({ visible: true });

export const dialog = (editor) => editor.page.getByRole("dialog");

export const message = (editor, text) =>
  editor.page.locator("[role=alert], [role=status]").filter({ hasText: text, visible: true });

/** Presses a button of the open dialog. */
export const answer = (editor, name) =>
  dialog(editor).getByRole("button", { name, exact: true }).click();

export async function relabel(editor, id, label) {
  await editor.select(id);
  await editor.set("label", label);
  await expect(onCanvas(editor, label)).toBeVisible();
}

export async function ready(editor) {
  await editor.page.waitForFunction(() => window.qxlayoutEditor?.stage);
  await expect(editor.row(/./).first()).toBeVisible();
}

/** Another tab. Its errors count as those of `editor`. */
export async function anotherTab(editor, context = editor.page.context()) {
  const tab = new EditorPage(await context.newPage(), editor.service);
  tab.errors = editor.errors;
  return tab;
}

export async function storageMenu(editor, entry) {
  await editor.page.getByRole("button", { name: /^Storage: / }).click();
  await editor.menu(entry);
}
