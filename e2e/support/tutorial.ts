/** Follows docs/tutorial.md. Its code, commands and typed texts come from the page itself. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { marked, type Tokens } from "marked";
import { installation } from "../../fileservice/settings/installation";
import type { EditorPage } from "./editor";

const tokens = marked.lexer(readFileSync(join(installation.root, "docs", "tutorial.md"), "utf8"));
const blocks = (language: string) =>
  tokens.flatMap((it) => (it.type === "code" && it.lang === language ? (it.text as string) : []));

export const tutorial = {
  /** The lines of each shell block. */
  commands: blocks("sh").map((block) => block.split("\n")),
  code: blocks("js"),
  rows: blocks("text")[0],
  /** The numbered steps, which are done in the editor. */
  steps: tokens
    .filter((it): it is Tokens.List => it.type === "list" && it.ordered)
    .flatMap(({ items }) => items.map(({ text }) => text.replace(/\s+/g, " "))),
};

/** What each wording of a step asks for. The groups are passed on. */
function actions(editor: EditorPage): [RegExp, (...words: string[]) => Promise<unknown>][] {
  const { page } = editor;
  const press = (keys: string) => page.keyboard.press(keys.replace("Ctrl", "Control"));
  const sample = page.getByRole("tree", { name: "Sample data" });
  return [
    [
      /^Click \*\*(.+?)\*\*.* type `(.+?)` in its search/,
      async (name, query) => {
        await editor.button(name).click();
        await editor.entry(query);
      },
    ],
    [/^Click \*\*(.+?)\*\*/, (name) => editor.button(name).click()],
    [/^Choose \*\*(.+?)\*\*/, (title) => editor.menu(title)],
    [
      /^Press ([\w+]+).* type `(.+?)`, and press Enter/,
      async (keys, text) => {
        await press(keys);
        await expect(page.locator("input:focus, textarea:focus")).toBeVisible();
        await editor.choose(text);
      },
    ],
    [/^Press ([\w+]+)\./, press],
    [/^Type `(.+?)`, and press Enter/, (text) => editor.choose(text)],
    [
      /^Drag `(.+?)` onto the _canvas_/,
      async (name) => {
        const datum = sample.getByRole("treeitem", { name, exact: true });
        await editor.drag(await editor.at(datum, 0.4), await editor.at("@root"));
      },
    ],
    [
      /^Drag the first \*\*(.+?)\*\* onto the canvas, just above the table/,
      async (name) => {
        const entry = page.getByRole("option", { name, exact: true }).first();
        await editor.drag(await editor.at(entry, 0.3), await editor.at("@root", 0.5, 0.02));
      },
    ],
  ];
}

/** The editor must be on its start screen, and allowed to use the clipboard. */
export async function doTutorialSteps(editor: EditorPage) {
  await editor.page.evaluate((rows) => navigator.clipboard.writeText(rows), tutorial.rows);
  for (const step of tutorial.steps) {
    const [wording, act] = actions(editor).find(([it]) => it.test(step)) ?? [];
    if (!wording || !act) throw new Error(`No action is known for the step "${step}"`);
    await act(...wording.exec(step)!.slice(1));
  }
}
