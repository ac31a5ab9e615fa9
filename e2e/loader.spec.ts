import { readFileSync } from "node:fs";
import {
  box,
  expect,
  fileOf,
  form,
  loadTexts,
  openApplication,
  test,
  useBakedOnly,
} from "./support/application";
import { startCouch } from "./support/couch";

const failureOf = (page, name, wiring = undefined) =>
  page.evaluate(
    ([name, wiring]) => {
      try {
        loader.getLayout(name, wiring).dispose();
        return null;
      } catch (error) {
        return error.message;
      }
    },
    [name, wiring],
  );

const WIRED = fileOf(
  box(
    form("TextField", "name", { bindings: { value: { path: "name", twoWay: true } } }),
    form("MenuButton", "more", {
      properties: {
        command: { ref: "go" },
        decorator: { class: "qx.ui.decoration.Decorator" },
        menu: { class: "qx.ui.menu.Menu", id: "menu", children: [{ class: "qx.ui.menu.Button" }] },
      },
    }),
    { class: "qx.ui.table.Table", id: "own", columns: [{ key: "a" }] },
    { class: "qx.ui.table.Table", id: "given", columns: [{ key: "a" }] },
    { include: "wired_part", id: "part" },
  ),
  [{ class: "qx.ui.command.Command", id: "go", events: { execute: "go" } }],
);
const PART = fileOf(box(form("Button", "inner")), [form("RadioGroup", "group")]);

for (const way of ["baked", "loaded"]) {
  test.describe(way, () => {
    test.beforeEach(async ({ page, service }) => {
      service.write("wired_part", PART);
      service.write("wired", WIRED);
      await service.fetch("/api/layouts");
      await expect.poll(() => readFileSync(service.bakedFile, "utf8")).toContain("wired(");
      await openApplication(page);
      if (way === "baked") await useBakedOnly(page);
      await page.evaluate(() => {
        window.wiring = {
          handlers: {
            runs: 0,
            go() {
              this.runs++;
            },
          },
          model: qx.data.marshal.Json.createModel({ name: "first" }),
          tableModels: { given: new qx.ui.table.model.Simple() },
        };
      });
    });

    test("instances are wired and independent", async ({ page }) => {
      const seen = await page.evaluate(() => {
        const [one, two] = [1, 2].map(() => loader.getLayout("wired", wiring));
        const get = loader.getElement;
        get(one, "part/inner").setLabel("changed");
        get(one, "name").setValue("typed");
        get(one, "go").execute();
        const isGiven = get(one, "given").getTableModel() === wiring.tableModels.given;
        one.dispose();
        const inner = get(two, "part/inner");
        return [
          inner.getLabel(),
          inner.isDisposed(),
          get(two, "name").getValue(),
          wiring.handlers.runs,
          isGiven,
        ];
      });
      expect(seen).toEqual([null, false, "typed", 1, true]);
    });

    test("disposing the root frees all but what the application gave", async ({ page }) => {
      const left = await page.evaluate(() => {
        const root = loader.getLayout("wired", wiring);
        const get = (id) => loader.getElement(root, id);
        const made = {
          ...Object.fromEntries(
            "name more menu own go part/inner part/group".split(" ").map((id) => [id, get(id)]),
          ),
          item: get("menu").getChildren()[0],
          decorator: get("more").getDecorator(),
          tableModel: get("own").getTableModel(),
          manager: root.getLayout(),
          model: wiring.model,
          given: wiring.tableModels.given,
        };
        qx.core.Init.getApplication().getRoot().add(root);
        qx.ui.core.queue.Manager.flush();
        root.destroy();
        qx.ui.core.queue.Manager.flush();
        wiring.model.setName("later");
        return {
          alive: Object.keys(made).filter((key) => !made[key].isDisposed()),
          bindings: wiring.model.getBindings().length,
          listens: wiring.model.hasListener("changeName"),
        };
      });
      expect(left).toEqual({ alive: ["model", "given"], bindings: 0, listens: false });
    });

    test("an error names what is missing, and what is near", async ({ page }) => {
      expect(await failureOf(page, "wired")).toBe('The layout "wired" needs the handler "go".');
      for (const wiring of [null, { model: { address: {} } }]) {
        expect(await failureOf(page, "address", wiring)).toMatch(
          /^The layout "address" needs a qooxdoo model with the property "\w+"\.$/,
        );
      }
      expect(await failureOf(page, "logni")).toBe(
        'There is no layout "logni". Did you mean "login"?',
      );
      expect(await failureOf(page, "toString")).toBe('There is no layout "toString".');
      const element = (id) =>
        page.evaluate((id) => void loader.getElement(loader.getLayout("wired", wiring), id), id);
      await expect(element("part/iner")).rejects.toThrow(
        'no code ID "part/iner" in this layout. Did you mean "part/inner"',
      );
      await expect(element("constructor")).rejects.toThrow('no code ID "constructor"');
    });
  });
}

test("a faulty layout is refused with its place, and spares the others", async ({ page }) => {
  await openApplication(page);
  const withModel = (model) => fileOf(form("ListItem", "item", { properties: { model } }));
  await loadTexts(
    page,
    {
      ping: fileOf(box({ include: "pong" })),
      pong: fileOf(box({ include: "ping" })),
      lost: fileOf(box({ include: "adress" })),
      broken: "{",
      request: withModel({ class: "qx.bom.request.Xhr" }),
      code: withModel({ class: "window.Function", args: ["window.ran = true"] }),
      absent: fileOf({ class: "shop.Card" }),
      refused: fileOf(form("Button", "go", { properties: { width: "wide" } })),
      allowed: withModel({ class: "qx.event.Timer" }),
    },
    { allow: ["qx.event.Timer"] },
  );
  const expected = {
    ping: /^ping.json:10:20: The includes form a cycle. \(ping → pong → ping\)$/,
    lost: /^lost.json:10:20: There is no layout "adress". Did you mean "address"/,
    broken: /^broken.json:1:2: This is not valid JSON/,
    request: /^request.json:8:18: The class qx.bom.request.Xhr is not of a kind/,
    code: /^code.json:8:18: The class window.Function is not/,
    absent: /^absent.json:4:14: The class shop.Card is not in this application.*compile.json/,
    refused: /^refused.json:7:16: .*integer but found wide/,
  };
  for (const name in expected) expect(await failureOf(page, name)).toMatch(expected[name]);
  expect(await failureOf(page, "allowed")).toBeNull();
});

test("a loaded layout hides the baked one, and may include a baked one", async ({ page }) => {
  await openApplication(page);
  await useBakedOnly(page);
  const overrides = { city: { placeholder: "Town" } };
  await loadTexts(page, { login: fileOf(box({ include: "address", id: "home", overrides })) });
  const placeholder = await page.evaluate(() => {
    const model = qx.data.marshal.Json.createModel({ street: "", postcode: "", city: "" });
    return loader.getElement(loader.getLayout("login", { model }), "home/city").getPlaceholder();
  });
  expect(placeholder).toBe("Town");
  await page.evaluate(async () =>
    provider.remove("login", (await provider.load("login")).revision),
  );
  await expect.poll(() => failureOf(page, "login")).toContain('needs the handler "signIn"');
});

test("a source loads one layout with its includes, from local storage after a reload", async ({
  page,
}) => {
  await openApplication(page);
  const texts = { outer: fileOf(box({ include: "inner" })), inner: PART, other: PART };
  await page.evaluate(async (texts) => {
    for (const name in texts)
      await new qxlayout.provider.LocalStorage().save(name, texts[name], null);
  }, texts);
  await openApplication(page);
  const loaded = await page.evaluate(async () => {
    await new qxlayout.Source(new qxlayout.provider.LocalStorage()).load("outer");
    return ["outer", "inner", "other"].filter(loader.hasLayout);
  });
  expect(loaded).toEqual(["outer", "inner"]);
  expect(await failureOf(page, "outer")).toBeNull();
});

test("a slow answer does not replace a later one", async ({ page }) => {
  await openApplication(page);
  const label = await page.evaluate(
    async ([early, late]) => {
      const answers = [];
      const source = new qxlayout.Source({
        load: () => new Promise((answer) => answers.push(answer)),
      });
      const loads = [source.load("raced"), source.load("raced")];
      answers[1]({ text: late, revision: "2" });
      await loads[1];
      answers[0]({ text: early, revision: "1" });
      await loads[0];
      return loader.getLayout("raced").getLabel();
    },
    ["early", "late"].map((label) => fileOf(form("Button", "b", { properties: { label } }))),
  );
  expect(label).toBe("late");
});

test("a client follows CouchDB, and starts offline from its local copy", async ({ page }) => {
  const couch = await startCouch();
  try {
    const { options } = await couch.createDatabase();
    const shown = (text) => page.getByText(text, { exact: true }).locator("visible=true");
    const publish = (label) =>
      page.evaluate(
        async ([options, text]) => {
          window.designer ??= new qxlayout.provider.PouchDB({ ...options, name: "designer" });
          await designer.save("note", text, (await designer.load("note"))?.revision ?? null);
        },
        [options, fileOf(form("Button", "note", { properties: { label } }))],
      );
    const startClient = () =>
      page.evaluate(async (options) => {
        const provider = new qxlayout.provider.PouchDB({ ...options, readOnly: true });
        const source = new qxlayout.Source(provider);
        source.watch();
        await source.loadAll();
        const fallback = () => new qx.ui.basic.Label("Nothing yet");
        qx.core.Init.getApplication().getRoot().add(qxlayout.Live.mount("note", { fallback }));
      }, options);

    await openApplication(page);
    await startClient();
    await expect(shown("Nothing yet")).toBeVisible();
    for (const label of ["First", "Second"]) {
      await publish(label);
      await expect(shown(label)).toBeVisible();
    }

    await page.route(`${new URL(options.url).origin}/**`, (route) => route.abort());
    await openApplication(page);
    await useBakedOnly(page);
    await startClient();
    await expect(shown("Second")).toBeVisible();
    expect(await page.evaluate(() => loader.hasLayout("login"))).toBe(true);
  } finally {
    await couch.stop();
  }
});
