/** Drives the editor as a person does: with the mouse and the keys, by what is on the screen. */
import { expect, test as base } from "./service";

export { expect };

export class EditorPage {
  errors = [];

  constructor(page, service) {
    this.page = page;
    this.service = service;
    page.on("pageerror", (error) => this.errors.push(error.stack || error.message));
    // qooxdoo catches what goes wrong in its layout passes, and only logs it.
    page.on(
      "console",
      (message) =>
        /Error in the '\w+' queue/.test(message.text()) && this.errors.push(message.text()),
    );
  }

  /** Loads the editor as a newcomer does, and stops at the start screen. */
  async start() {
    await this.load("");
    await this.page.waitForFunction(() => window.qxlayoutEditor?.stage);
    await expect(this.button("Blank")).toBeVisible();
    await this.painted();
  }

  /** Opens a layout, or a blank one. Given a root or a whole file, writes the layout first. */
  async open(name = "", content = undefined) {
    if (content) this.service.write(name, content.format ? content : { format: 1, root: content });
    await this.load(name);
    if (!name) await this.button("Blank").click();
    await this.page.waitForFunction(
      (wanted) =>
        window.qxlayoutEditor?.stage &&
        (window.qxlayoutEditor.session.origin?.name ?? "") === wanted,
      name,
    );
    await expect(this.row(/./).first()).toBeVisible();
    await this.painted();
  }

  async load(name) {
    this.name = name;
    await this.page.goto("about:blank");
    await this.page.goto(`${this.service.url}/#${name}`);
  }

  painted() {
    return this.page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
  }

  /** The stage's frame. */
  get frame() {
    return this.page.frames().findLast((frame) => frame.url().includes("/stage/"));
  }

  get canvas() {
    return this.page.frameLocator("iframe[title=Canvas]:visible");
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  get tabs() {
    return this.page.getByRole("tablist", { name: "Open layouts" }).getByRole("tab");
  }

  /** The tab of an open layout, saved or not. */
  tab(name) {
    return this.tabs.filter({ hasText: new RegExp(`^\\W*${name}\\W*$`) });
  }

  row(name) {
    return this.page.getByRole("treeitem", { name, exact: true });
  }

  option(name) {
    return this.page.getByRole("option", { name, exact: true }).last();
  }

  section(title) {
    return this.page.getByRole("group", { name: title, exact: true });
  }

  field(name, section = undefined) {
    const scope = section
      ? this.section(section)
      : this.page.getByRole("region", { name: "Properties" });
    return scope.getByLabel(name, { exact: true }).filter({ visible: true }).first();
  }

  /** qooxdoo measures texts in a hidden element, so only the visible ones count. */
  text(text, options = {}) {
    return this.page.getByText(text, options).filter({ visible: true });
  }

  canvasText(text, options = {}) {
    return this.canvas.getByText(text, options).filter({ visible: true });
  }

  async select(name) {
    if (!(await this.row(name).count())) {
      await this.page.keyboard.press("Control+p");
      await this.choose(name);
    }
    await this.row(name).first().click();
  }

  /** The IDs, or else the classes, of the selected nodes. */
  selection() {
    return this.page.evaluate(() =>
      window.qxlayoutEditor.session.selectedNodes.map((it) => it.id ?? it.class ?? it.include),
    );
  }

  /** Finds a property through the search, so that it is in view. */
  async find(name, section = undefined) {
    const search = this.page.getByLabel("Search properties");
    await search.click();
    await search.fill(`${section ?? ""} ${name}`.trim());
    await this.painted();
    return this.field(name, section);
  }

  async set(name, text, section = undefined) {
    await (await this.find(name, section)).click();
    await this.page.keyboard.press("Control+A");
    await (text === "" ? this.page.keyboard.press("Delete") : this.page.keyboard.type(text));
    await this.page.keyboard.press("Enter");
  }

  /** Picks from the open picker by typing. */
  async choose(query) {
    await this.page.keyboard.type(query);
    await this.page.keyboard.press("Enter");
    await this.painted();
  }

  async command(title) {
    await this.page.keyboard.press("Control+K");
    await this.choose(title);
  }

  async menu(title) {
    await this.page.getByRole("menuitem", { name: title, exact: true }).click();
    await expect(this.page.getByRole("menuitem").filter({ visible: true })).toHaveCount(0);
    await this.painted();
  }

  async insert(query) {
    await this.page.getByLabel("Search widgets").click();
    await this.choose(query);
  }

  /** Where a node is on the screen. `@selection` and `@root` stand for those nodes. */
  async box(id, part = "boundsOf") {
    await this.painted();
    const rect = await this.page.evaluate(
      ([wanted, method]) => {
        const { session, stage, zoom } = window.qxlayoutEditor;
        const find = (value) => {
          if (value?.key && value.id === wanted) return value;
          return typeof value === "object" && value
            ? Object.values(value).map(find).find(Boolean)
            : undefined;
        };
        const node =
          { "@selection": session.selectedNode, "@root": session.layout.root }[wanted] ??
          find(session.layout);
        const bounds = node && stage[method](node.key);
        if (!bounds) return null;
        const origin = document.querySelector(".artboard").getBoundingClientRect();
        const { left, top, width, height } = bounds;
        const scale = zoom.value;
        return {
          x: origin.left + left * scale,
          y: origin.top + top * scale,
          width: width * scale,
          height: height * scale,
        };
      },
      [id, part],
    );
    return rect && { ...rect, right: rect.x + rect.width, bottom: rect.y + rect.height };
  }

  /** A point in a node on the canvas or in a locator, by fractions of its size. */
  async at(target, across = 0.5, down = 0.5) {
    const box =
      typeof target === "string" ? await this.box(target, "handleOf") : await target.boundingBox();
    if (!box) throw new Error(`${target} is not on the screen.`);
    return { x: box.x + box.width * across, y: box.y + box.height * down };
  }

  async click(target, options = {}) {
    const { x, y } = await this.at(target);
    for (const key of options.modifiers ?? []) await this.page.keyboard.down(key);
    await this.page.mouse.click(x, y, options);
    for (const key of options.modifiers ?? []) await this.page.keyboard.up(key);
  }

  /** The palette's entry, brought into view by searching. */
  async entry(query) {
    const search = this.page.getByLabel("Search widgets");
    await search.click();
    await search.fill(query);
    return this.at(
      this.page.getByRole("listbox", { name: "Widgets" }).getByRole("option").first(),
      0.3,
    );
  }

  /** With `hold`, the button stays down. */
  async drag(from, to, { hold = false } = {}) {
    const { mouse } = this.page;
    await mouse.move(from.x, from.y);
    await mouse.down();
    await mouse.move(to.x, to.y, { steps: 4 });
    if (!hold) await mouse.up();
    await this.painted();
  }

  /** Saves, under `name` if the layout is new, and gives the file's content. */
  async save(name = undefined) {
    await this.page.keyboard.press("Control+S");
    if (name) {
      await expect(this.page.getByLabel("Layout name", { exact: true })).toBeFocused();
      await this.choose((this.name = name));
      await expect(this.page.getByRole("dialog")).toHaveCount(0);
    }
    await expect(this.page).toHaveTitle(`${this.name} · qxlayout`);
    return JSON.parse(this.service.read(this.name));
  }
}

/** Every test that uses `editor` also fails on an error in the page or in its canvas. */
export const test = base.extend({
  editor: async ({ page, service }, use) => {
    const editor = new EditorPage(page, service);
    await use(editor);
    expect(editor.errors).toEqual([]);
  },
});
