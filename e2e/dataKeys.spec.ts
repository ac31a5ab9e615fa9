import { box, fileOf, form, loadTexts } from "./support/application";
import { dataLayouts, expect, openScreens, test, testEachWay } from "./support/dataScreens";

test.use({ withFixtures: true });

const click = async (page, id) => {
  const element = await page.evaluateHandle(
    (id) => (flush(), get(id).getContentElement().getDomElement()),
    id,
  );
  await element.click();
};
const type = async (page, id, text) => {
  await click(page, id);
  await page.keyboard.press("Control+a");
  await page.keyboard.insertText(text);
  await page.keyboard.press("Tab");
};
const valuesOf = (page, ...ids) =>
  page.evaluate((ids) => ids.map((id) => get(id).getValue()?.toString() ?? null), ids);
const failureOf = (page, ...args) =>
  page
    .evaluate((args) => show(...args), args)
    .then(
      () => null,
      ({ message }) => message.split("\n")[0],
    );

testEachWay("a master and its detail, the order of properties, and disposal", async (page) => {
  const people = ["Ann", "Bob", "Cy"].map((name) => ({ name }));
  await page.evaluate((people) => {
    window.saves = 0;
    show("people", { people, dirty: true }, { handlers: { save: () => saves++ } });
  }, people);
  for (const { name } of people) {
    await page.getByText(name, { exact: true }).click();
    expect(await valuesOf(page, "name")).toEqual([name]);
  }
  expect(await page.evaluate(() => plain().people)).toEqual(people);
  await type(page, "name", "Cyd");
  await page.keyboard.press("Control+s");
  await page.evaluate(() => (root.destroy(), flush()));
  await page.keyboard.press("Control+s");
  expect(await page.evaluate(() => [saves, plain().people.map((it) => it.name)])).toEqual([
    1,
    ["Ann", "Bob", "Cyd"],
  ]);

  const ordered = await page.evaluate(() => {
    show("order", { sizes: ["s", "m", "l"], limit: 1000 });
    const all = (id, ...names) => names.map((name) => get(id).get(name));
    return {
      radios: ["a", "b"].map((id) => all(id, "value", "enabled")),
      sliders: ["depth", "lowered"].map((id) => all(id, "minimum", "value", "maximum")),
      values: ["referring", "bound", "limited"].map((id) => get(id).getValue()),
      filled: get("filled").getSelection()[0].getModel(),
    };
  });
  expect(ordered).toEqual({
    radios: [
      [false, false],
      [true, false],
    ],
    sliders: [
      [-100, -70, -50],
      [10, 15, 20],
    ],
    values: ["m", "l", 500],
    filled: "m",
  });
});

const ADDRESSES = {
  busy: false,
  ships: true,
  billing: { street: "Mill Lane", city: "York" },
  order: { address: { street: "", city: "Hull" } },
};

testEachWay(
  "one address serves two scopes, each with its tab order and its rules",
  async (page) => {
    await page.evaluate((data) => show("addresses", data), ADDRESSES);
    const fields = ["billing/city", "billing/street", "shipping/city", "shipping/street"];
    const canSend = () => page.evaluate(() => get("send").getEnabled());
    expect(await valuesOf(page, ...fields)).toEqual(["York", "Mill Lane", "Hull", ""]);
    await click(page, fields[0]);
    for (const id of fields) {
      await expect
        .poll(() => page.evaluate((id) => get(id).hasState("focused"), id), id)
        .toBe(true);
      await page.keyboard.press("Tab");
    }

    expect(await canSend()).toBe(false);
    for (const [name, value] of [
      ["ships", false],
      ["busy", true],
    ]) {
      await page.evaluate(([name, value]) => void model.set(name, value), [name, value]);
      expect(await canSend(), name).toBe(true);
      await page.evaluate(([name, value]) => void model.set(name, !value), [name, value]);
      expect(await canSend(), name).toBe(false);
    }
    await type(page, "shipping/street", "Quay");
    expect(await canSend()).toBe(true);
    expect(await page.evaluate(() => plain().order.address.street)).toBe("Quay");

    await page.evaluate(
      () => void model.set({ order: null, billing: modelOf({ street: "High St", city: "Bath" }) }),
    );
    expect(await valuesOf(page, ...fields)).toEqual(["Bath", "High St", null, null]);
  },
);

testEachWay("a property that an object lacks is an error, and null is none", async (page) => {
  const lacking = (name) =>
    new RegExp(
      `Binding property ${name} is not in .*the path "${name}" in the layout "fixture/data/address"`,
    );
  const billing = { stret: "Mill Lane", city: "York" };
  expect(await failureOf(page, "addresses", { ...ADDRESSES, billing })).toMatch(lacking("street"));

  const logged = await page.evaluate((data) => {
    const { error } = console;
    const logged = [];
    console.error = ({ message }) => logged.push(message);
    show("addresses", { ...data, order: null });
    for (const street of ["Quay", "High St"]) model.setBilling(modelOf({ street }));
    console.error = error;
    return logged;
  }, ADDRESSES);
  expect(logged).toEqual([expect.stringMatching(lacking("city"))]);
  expect(await valuesOf(page, "billing/street", "billing/city")).toEqual(["High St", null]);
});

test("a loaded layout binds the root that it is built into", async ({ page }) => {
  await openScreens(page);
  await loadTexts(page, { bound: fileOf({ ...box(), bindings: { enabled: { path: "on" } } }) });
  const isEnabled = await page.evaluate(() => {
    const wiring = { into: new qx.ui.core.Widget(), model: modelOf({ on: false }) };
    return loader.getLayout("bound", wiring).getEnabled();
  });
  expect(isEnabled).toBe(false);
});

testEachWay("converters and patterns", async (page) => {
  const data = {
    tags: [],
    name: "<i>a",
    price: 1234.5,
    due: "2026-03-01",
    busy: true,
    kind: "firm",
    nobody: null,
  };
  expect(await failureOf(page, "converted", data)).toContain(
    'The layout "fixture/data/converted" needs the converter "money" for "money".',
  );
  await page.evaluate((data) => {
    const money = (value, sign = "") => `${value.toFixed(2)}${sign}`;
    const upper = { to: (it) => it.toUpperCase(), from: (it) => it.toLowerCase() };
    try {
      show("converted", data, { converters: { money, upper: upper.to } });
    } catch (error) {
      window.refusal = error.message;
    }
    show("converted", data, { converters: { money, upper } });
    qx.locale.Manager.getInstance().addTranslation("de", { "%1 tags": "%1 Etiketten" });
  }, data);
  expect(await page.evaluate(() => refusal)).toContain('"upper" with "to" and "from" for "upper"');
  const hint = () => page.evaluate(() => [get("hint").getVisibility(), get("hint").getEnabled()]);
  expect(
    await valuesOf(
      page,
      ..."count rich plain money none price due upper idle person firm".split(" "),
    ),
  ).toEqual([
    "0 tags",
    "<b>&lt;i&gt;a</b>",
    "<<i>a>",
    "1234.50€",
    null,
    "1,234.50",
    "01.03.2026",
    "<I>A",
    "false",
    "false",
    "true",
  ]);
  expect(await hint()).toEqual(["visible", false]);
  expect(await page.evaluate(() => plain())).toEqual(data);

  await page.evaluate(
    () => (model.getTags().push("x"), qx.locale.Manager.getInstance().setLocale("de")),
  );
  expect(await valuesOf(page, "count", "price")).toEqual(["1 Etiketten", "1.234,50"]);
  await type(page, "price", "2.000,25");
  await type(page, "due", "24.12.2026");
  await type(page, "upper", "BO");
  await click(page, "idle");
  await click(page, "person");
  await type(page, "price", "viel");
  expect(
    await page.evaluate(() => [get("price").getValid(), `${get("price").getInvalidMessage()}`]),
  ).toEqual([false, "Geben Sie eine Zahl ein."]);
  expect(await page.evaluate(() => plain())).toMatchObject({
    price: 2000.25,
    due: "2026-12-24",
    name: "bo",
    busy: false,
    kind: "person",
  });
  expect(await hint()).toEqual(["excluded", true]);
  await page.evaluate(() => void qx.locale.Manager.getInstance().setLocale("en"));
});

testEachWay("rules mark fields and keep the manager's validity current", async (page) => {
  expect(await failureOf(page, "rules", { age: 30 })).toContain(
    'needs the validator "free" for "user".',
  );
  const [start, typed, validated, german] = await page.evaluate(() => {
    show("rules", { age: 30 }, { validators: { free: (name) => name !== "root" || "Taken." } });
    const marks = () => ({
      send: get("send").getEnabled(),
      marked: get("form")
        .getInvalidFormItems()
        .map((it) => `${it.getQxObjectId()}: ${it.getInvalidMessage()}`),
    });
    const start = marks();
    const typed = [
      ["email", "a@b"],
      ["code", "A"],
      ["code", "ABCDE"],
      ["code", "ab"],
      ["age", "17"],
      ["age", "100"],
      ["age", "old"],
      ["user", "root"],
    ].map(([id, text]) => {
      const before = get(id).getValue();
      get(id).setValue(text);
      const message = !get(id).getValid() && `${get(id).getInvalidMessage()}`;
      get(id).setValue(id === "email" ? "a@b.example" : before);
      return message;
    });
    get("email").setValue("");
    get("form").validate();
    const validated = marks();
    qx.locale.Manager.getInstance().setLocale("de");
    get("code").setValue("A");
    const german = marks().marked.slice(0, 2);
    qx.locale.Manager.getInstance().setLocale("en");
    get("code").setValue("AB");
    return [start, typed, validated, german];
  });
  expect(start).toEqual({ send: false, marked: [] });
  expect(typed).toEqual([
    "Enter an email address.",
    "Enter at least 2 characters.",
    "Enter at most 4 characters.",
    "This value is not valid.",
    "Enter at least 18.",
    "Enter at most 99.",
    "Enter a number.",
    "Taken.",
  ]);
  expect(validated).toEqual({
    send: false,
    marked: ["email: This field is required", "terms: Accept the terms."],
  });
  expect(german).toEqual([
    "email: Dieses Feld ist erforderlich",
    "code: Geben Sie mindestens 2 Zeichen ein.",
  ]);
  await type(page, "email", "kim@depot.example");
  await click(page, "terms");
  expect(await page.evaluate(() => [get("send").getEnabled(), get("form").validate()])).toEqual([
    true,
    true,
  ]);
});

const LINES = {
  busy: false,
  lines: [
    { name: "oak", tags: ["hard"] },
    { name: "ash", tags: [] },
    { name: "elm", tags: [] },
  ],
  places: [{ street: "Quay", city: "Hull" }],
  notes: ["x", "y"],
  note: "y",
};

testEachWay("a repeat follows its list, and keeps the other copies", async (page) => {
  const state = () =>
    page.evaluate(() => {
      flush();
      const textOf = (it) => it.getValue?.() ?? it.getChildren()[0].getValue();
      return {
        rows: root.getChildren().slice(0, -4).map(textOf).join(" "),
        tabs: get("tabs")
          .getChildren()
          .map((it) => it.getLabel())
          .join(" "),
        valid: get("form").getValid(),
      };
    });
  await page.evaluate((data) => {
    const pick = (event, tag, line) => (window.picked = [event.getType(), tag, line.getName()]);
    show("lines", data, { handlers: { pick } });
  }, LINES);
  expect(await state()).toEqual({
    rows: "head oak ash elm Quay foot",
    tabs: "oak ash elm",
    valid: true,
  });
  await click(page, "lines/0/tags/0");
  expect(await page.evaluate(() => picked)).toEqual(["execute", "hard", "oak"]);

  await click(page, "lines/1/name");
  await page.keyboard.press("End");
  await page.evaluate(() => {
    const lines = model.getLines();
    window.gone = get("lines/0");
    lines.removeAt(0);
    lines.insertAt(0, modelOf({ name: "yew", tags: [] }));
    lines.sort((a, b) => b.getName().localeCompare(a.getName()));
    flush();
  });
  await page.keyboard.type("en");
  await page.keyboard.press("Tab");
  expect(await state()).toEqual({
    rows: "head yew elm ashen Quay foot",
    tabs: "yew elm ashen",
    valid: true,
  });
  expect(await page.evaluate(() => gone.isDisposed())).toBe(true);
  await page.evaluate(() => void model.getLines().push(modelOf({ name: "", tags: null })));
  expect((await state()).valid).toBe(false);
  await page.evaluate(() => void model.set({ lines: null, places: null }));
  expect(await state()).toEqual({ rows: "head foot", tabs: "", valid: true });

  await type(page, "notes/0", "w");
  const notes = await page.evaluate(() => {
    const chosen = () => (
      flush(),
      ["choice", "group"].map((id) => get(id).getSelection()[0].getModel())
    );
    model.getNotes().insertAt(0, "v");
    const kept = chosen();
    const rows = [...get("notes").toArray(), get("total")].map(
      (it) => it.getLayoutProperties().row,
    );
    model.getNotes().remove("y");
    chosen();
    return {
      kept,
      rows,
      members: get("group").getItems().length,
      notes: plain().notes,
      note: plain().note,
    };
  });
  expect(notes).toEqual({
    kept: ["y", "y"],
    rows: [0, 1, 2, 3],
    members: 2,
    notes: ["v", "w"],
    note: "y",
  });
  await expect(page.evaluate(() => model.setLines(7))).rejects.toThrow(
    'The layout "fixture/data/lines" needs a list at "lines" to repeat "lines".',
  );
});

test("a swap under Live writes nothing, and keeps the record that was chosen", async ({ page }) => {
  await openScreens(page);
  const name = "fixture/data/people";
  await loadTexts(page, dataLayouts);
  const people = [{ name: "Ann" }, { name: "Bob" }];
  await page.evaluate(
    ([name, people]) => {
      window.model = modelOf({ people, dirty: true });
      const setUp = (it) => void (window.root = it);
      const live = qxlayout.Live.mount(name, { model, handlers: { save() {} }, setUp });
      qx.core.Init.getApplication().getRoot().add(live, { edge: 0 });
    },
    [name, people],
  );
  await page.getByText("Bob", { exact: true }).click();
  await page.evaluate(async (name) => {
    const { text, revision } = await provider.load(name);
    await provider.save(name, text.replace('"Save"', '"Keep"'), revision);
  }, name);
  await expect(page.getByRole("button", { name: "Keep" })).toBeVisible();
  expect(await valuesOf(page, "name")).toEqual(["Bob"]);
  expect(await page.evaluate(() => plain().people)).toEqual(people);
});

test("a loaded layout includes a class that the first release baked", async ({ page }) => {
  await openScreens(page);
  await loadTexts(page, {
    host: fileOf(
      box(
        { include: "old", id: "old" },
        form("TextField", "new", { bindings: { value: { path: "name" } } }),
      ),
    ),
  });
  const values = await page.evaluate(() => {
    qx.Class.define("earlier.Layouts", {
      statics: {
        $$layouts: ["old"],
        old(wiring = {}) {
          const root = new qx.ui.form.TextField();
          wiring.model.bind("name", root, "value");
          root.bind("value", wiring.model, "name");
          return root;
        },
      },
    });
    window.root = loader.getLayout("host", { model: modelOf({ name: "a" }) });
    get("old").setValue("b");
    return get("new").getValue();
  });
  expect(values).toBe("b");
});
