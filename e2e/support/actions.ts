/** Counts what a task costs a person: each click, double click, drag, shortcut or typed entry is one. */
import { expect } from "./editor";

const KEYS = new Map([
  ["\t", "Tab"],
  ["\b", "Backspace"],
]);

/**
 * A target is a point, a locator, or the code ID of a node on the canvas. The page keeps its own
 * count of presses, so `total` fails if any input has gone past this class.
 */
class Actions {
  count = 0;

  constructor(editor) {
    this.editor = editor;
    this.page = editor.page;
  }

  /** `options` may have the `button`. */
  async click(target, options = {}) {
    await this.act(async () => {
      if (target.click) return target.click(options);
      const { x, y } = await this.pointOf(target);
      await this.page.mouse.click(x, y, options);
    });
  }

  doubleClick(target) {
    return this.click(target, { clickCount: 2 });
  }

  async drag(from, to) {
    await this.act(async () => this.editor.drag(await this.pointOf(from), await this.pointOf(to)));
  }

  /** One key, with its modifiers. */
  async press(shortcut) {
    await this.act(() => this.page.keyboard.press(shortcut));
  }

  /**
   * Types into the field that has the focus, and closes the entry. "\n" is Enter, "\t" is Tab, and
   * "\b" is Backspace.
   */
  async type(text, closingKey = "Enter") {
    const { keyboard } = this.page;
    const field = this.page.locator("input:focus, textarea:focus");
    await expect(field).toBeVisible();
    await this.act(async () => {
      for (const part of text.split(/([\t\b])/))
        await (KEYS.has(part) ? keyboard.press(KEYS.get(part)) : keyboard.type(part));
      if (closingKey) await keyboard.press(closingKey);
    });
  }

  async total() {
    expect(await this.takeInputs(), "input that was not counted").toBe(0);
    return this.count;
  }

  async act(action) {
    await this.total();
    await action();
    await this.editor.painted();
    expect(await this.takeInputs(), "input from the action").toBeGreaterThan(0);
    this.count++;
  }

  async pointOf(target) {
    if (target.waitFor) await target.waitFor();
    return target.x === undefined ? this.editor.at(target) : target;
  }

  takeInputs() {
    return this.page.evaluate(() => window.seenInputs.splice(0).length);
  }
}

/** Starts to count on the page that is open. */
export async function countActions(editor) {
  await editor.page.evaluate(() => {
    window.seenInputs = [];
    for (const type of ["pointerdown", "keydown", "beforeinput", "wheel"])
      addEventListener(type, () => window.seenInputs.push(type), true);
  });
  return new Actions(editor);
}
