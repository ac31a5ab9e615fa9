/** `into`: a layout as the content of a class, in the Loader and in the baked class. */
import { box, fileOf, loadTexts, openApplication, useBakedOnly } from "./support/application";
import { expect, test } from "./support/dataScreens";

test.use({ withFixtures: true });

/** Runs in the page. Builds the fixture's layout into each kind of widget, and tells what came of it. */
function observe() {
  const root = qx.core.Init.getApplication().getRoot();
  const flush = () => qx.ui.core.queue.Manager.flush();
  const shown = (widget) => (root.add(widget), flush(), widget);
  const calls = [];
  const wiring = () => ({
    handlers: { signIn: () => calls.push("given") },
    model: qx.data.marshal.Json.createModel({ user: "Ada" }),
  });
  const into = (widget, name = "fixture/sign_in") =>
    loader.getLayout(name, { ...wiring(), into: widget });
  const ids = (children) => children.map((it) => it.getQxObjectId());
  const fault = (work) => {
    try {
      work();
    } catch (error) {
      return error.message;
    }
  };
  const seen = {};

  const plain = shown(new fixture.SignIn());
  const control = (id) => plain.getChildControl(id);
  control("user").setValue("Lee");
  control("ok").execute();
  control("shortcut").execute();
  plain.addState("busy");
  plain._excludeChildControl("cancel");
  seen.plain = {
    children: ids(plain._getChildren()),
    root: [
      plain._getLayout().classname,
      plain.getPaddingTop(),
      "add" in plain,
      "setLayout" in plain,
    ],
    calls: [...plain.calls],
    same: ["ok", "guest", "shortcut"].map((id) => control(id) === plain.getQxObject(id)),
    has: ["ok", "shortcut", "badge"].map((id) => plain.hasChildControl(id)),
    own: plain._showChildControl("badge").getValue(),
    control: [
      control("ok").getSubcontrolId(),
      control("ok").hasState("busy"),
      control("cancel").isExcluded(),
    ],
    subclass: new fixture.StrictSignIn().getChildControl("cancel").getEnabled(),
  };
  const parts = plain.getOwnedQxObjects();
  plain.destroy();
  flush();
  // A SelectBox leaves its list to the next flush.
  flush();
  seen.disposed = [parts.every((it) => it.isDisposed()), plain.hasListener("changeUser")];

  const dialog = new qx.ui.window.Window("Caption").set({ qxObjectId: "dialog" });
  const returned = into(dialog);
  dialog.setCaption("Other");
  dialog.getChildControl("ok").execute();
  seen.window = {
    returned: returned === dialog,
    id: dialog.getQxObjectId(),
    inPane: dialog.getChildControl("ok").getLayoutParent() === dialog.getChildControl("pane"),
    titles: [dialog.getChildControl("title").getValue(), dialog.getQxObject("title").getValue()],
    wired: [dialog.getChildControl("user").getValue(), ...calls],
  };
  dialog.destroy();

  const again = into(new qx.ui.container.Composite(), "fixture/sign_in_again");
  seen.rootInclude = [
    again.getMarginTop(),
    again.getChildren().length,
    again.hasChildControl("ok"),
  ];

  // Its `add` leads to an element of the layout.
  const Panel = qx.Class.define(null, {
    extend: qx.ui.core.Widget,
    include: qx.ui.core.MRemoteChildrenHandling,
    members: {
      getChildrenContainer() {
        return this.getChildControl("extras");
      },
    },
  });
  const panel = into(new Panel());
  panel.add(new qx.ui.basic.Label());
  seen.panel = [panel._getChildren().length, panel.getChildren().length];

  const { appearances } = qx.theme.manager.Appearance.getInstance().getTheme();
  appearances["sign-in"] = {};
  appearances["sign-in/ok"] = { style: (states) => ({ opacity: states.busy ? 0.25 : 0.5 }) };
  const [apart, styled] = [loader.getLayout("fixture/sign_in", wiring()), new fixture.SignIn()].map(
    shown,
  );
  const looks = (widget) => {
    const role = widget.getQxObject("role");
    return JSON.stringify([
      role.getDecorator(),
      role.getChildControl("arrow").getSource(),
      role.getBounds().height,
    ]);
  };
  const opacities = [
    () => {},
    () => styled.setAppearance("sign-in"),
    () => styled.addState("busy"),
  ].map((change) => (change(), flush(), styled.getChildControl("ok").getOpacity()));
  seen.theme = { opacities, othersKeepTheirLook: looks(styled) === looks(apart) };
  for (const widget of [apart, styled]) widget.destroy();

  seen.faults = [
    fault(() => into({})),
    fault(() => into(null)),
    fault(() => loader.getLayout("fixture/sign_in", { into: new qx.ui.core.Widget() })),
  ];
  return seen;
}

const NO_WIDGET =
  'The layout "fixture/sign_in" needs a widget as "into". In a constructor, call super() first.';
const EXPECTED = {
  plain: {
    children: ["title", "user", "role", "extras", "ok", "cancel"],
    root: ["qx.ui.layout.VBox", 7, false, false],
    calls: ["signIn Lee", "signIn Lee"],
    same: [true, true, true],
    has: [true, true, false],
    own: "New",
    control: ["ok", true, true],
    subclass: false,
  },
  disposed: [true, false],
  window: {
    returned: true,
    id: "dialog",
    inPane: true,
    titles: ["Other", "Welcome"],
    wired: ["Ada", "given"],
  },
  rootInclude: [3, 6, true],
  panel: [6, 1],
  theme: { opacities: [null, 0.5, 0.25], othersKeepTheirLook: true },
  faults: [NO_WIDGET, NO_WIDGET, 'The layout "fixture/sign_in" needs the handler "signIn".'],
};

test("a layout is built into each kind of widget, loaded and baked", async ({ page }) => {
  await openApplication(page);
  expect(await page.evaluate(observe)).toEqual(EXPECTED);
  await useBakedOnly(page);
  await page.evaluate(() => delete qx.ui.core.Widget.$$into.builder);
  expect(await page.evaluate(observe)).toEqual(EXPECTED);
});

test("a release build does the same", async ({ page, release }) => {
  await openApplication(page, release.url);
  expect(await page.evaluate(observe)).toEqual(EXPECTED);
});

test("a cycle through a class is named, and a failed build leaves the widget usable", async ({
  page,
}) => {
  await openApplication(page);
  await loadTexts(page, {
    "fixture/sign_in": fileOf(box({ class: "fixture.SignIn" })),
    broken: fileOf(
      box({ class: "qx.ui.basic.Label" }, { class: "qx.ui.basic.Label", properties: { nope: 1 } }),
    ),
  });
  await expect(page.evaluate(() => void new fixture.SignIn())).rejects.toThrow(
    "forms a cycle. (fixture/sign_in → fixture.SignIn → fixture/sign_in)",
  );
  await page.evaluate(() =>
    qx.core.Init.getApplication()
      .getRoot()
      .add((window.host = new qx.ui.core.Widget())),
  );
  await expect(
    page.evaluate(() => void loader.getLayout("broken", { into: host })),
  ).rejects.toThrow(/broken\.json:\d+/);
  const disposed = await page.evaluate(() => {
    qx.ui.core.queue.Manager.flush();
    const all = [host, ...host._getChildren()];
    const before = all.map((it) => it.isDisposed());
    host.destroy();
    qx.ui.core.queue.Manager.flush();
    return [before, all.map((it) => it.isDisposed())];
  });
  expect(disposed).toEqual([
    [false, false],
    [true, true],
  ]);
});
