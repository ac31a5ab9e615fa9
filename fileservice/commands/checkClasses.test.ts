import { expect, it } from "vitest";
import { box, button, workspace } from "./testing/workspace";

const pressing = (id, handler, more = {}) => button(id, { events: { execute: handler }, ...more });
const define = (name, body, kind = "Class") => ({
  [`source/class/shop/${name}.js`]: `qx.${kind}.define("shop.${name}", { ${body} });`,
});
const INTO = "shop.Layouts.login({ into: this });";
const login = ({ extend = "qx.ui.core.Widget", code = INTO, members = "signIn() {}", more = "" }) =>
  define(
    "Login",
    `extend: ${extend}, ${more} construct() { super(); ${code} }, members: { ${members} }`,
  );

async function faultsIn(files) {
  const { run } = workspace({
    "compile.json": "{}",
    "Manifest.json": JSON.stringify({ provides: { namespace: "shop" } }),
    "layouts/login.json": box(pressing("ok", "signIn"), pressing("x", "no", { designOnly: true })),
    ...files,
  });
  const { faults, warnings } = JSON.parse((await run("check", "--json")).out);
  expect(warnings).toEqual([]);
  return faults.map(({ message }) => message);
}

const NEEDS = 'The layout "login" needs the handler "signIn", which';

it.each([
  [{ members: "signin() {}" }, `${NEEDS} shop.Login has no method for. Did you mean "signin"?`],
  [{ code: "shop.Layouts.login();" }, `${NEEDS} the wiring lacks.`],
  [{ code: "shop.Layouts.login({ into: this, handlers: {} });" }, `${NEEDS} the wiring lacks.`],
  [
    { code: 'const handlers = { signOn() {} }; loader.getLayout("login", { handlers });' },
    `${NEEDS} the wiring lacks. Did you mean "signOn"?`,
  ],
  [
    { code: 'var me = this; qxlayout.Live.mount("login", { handlers: me });', members: "" },
    `${NEEDS} shop.Login has no method for.`,
  ],
  [
    { members: 'signIn() { this.getChildControl("okay"); }' },
    'There is no code ID "okay" in the layout "login". Did you mean "ok"?',
  ],
  [
    { code: `${INTO} later(() => this.getQxObject("cancel"));` },
    'There is no code ID "cancel" in the layout "login".',
  ],
])("finds the fault in a class with %j", async (parts, message) => {
  expect(await faultsIn(login(parts))).toEqual([message]);
});

it.each([
  { code: `${INTO} this.getChildControl("ok").getChildControl("label");` },
  { code: `${INTO} this.getChildControl("no", true); this.hasChildControl("no");` },
  { code: `${INTO} this.addOwnedQxObject(new A("b"), "store"); this.getQxObject("store");` },
  { code: `${INTO} each(function () { this.getChildControl("label"); });` },
  { code: `${INTO} this._showChildControl("statusbar");`, extend: "qx.ui.window.Window" },
  {
    code: `${INTO} this.getChildControl("badge"); this.getQxObject("menu");`,
    members: 'signIn() {}, _createChildControlImpl(id) { if (id === "badge") return badge; }',
    more: "objects: { menu() {} },",
  },
  { code: `${INTO} this.getChildControl("theirs");`, extend: "other.Page", members: "" },
  { members: "", more: 'type: "abstract",' },
  { members: "...shared" },
  { members: "", extend: "shop.Base" },
  { members: "", more: "include: [shop.MSignIn]," },
  { members: "", code: `this.signIn = () => {}; ${INTO}` },
  { code: "shop.Layouts.login({ ...wiring }); shop.Layouts.login(given);" },
  { code: "const handlers = {}; handlers.signIn = go; shop.Layouts.login({ handlers });" },
  { code: 'const w = make(); shop.Layouts.login({ into: w }); w.getChildControl("pane");' },
])("finds no fault in a class with %j", async (parts) => {
  const bases = {
    ...define("Base", "extend: qx.ui.core.Widget, include: shop.MSignIn"),
    ...define("MSignIn", "members: { signIn() {} }", "Mixin"),
  };
  expect(await faultsIn({ ...bases, ...login(parts) })).toEqual([]);
});

it("knows qooxdoo's methods and accessors, the handlers of includes, and private names", async () => {
  const faults = await faultsIn({
    ...login({ extend: "qx.ui.window.Window", members: "__hide() {}" }),
    "layouts/login.json": box(pressing("a", "close"), pressing("b", "toggleModal"), {
      include: "part",
    }),
    "layouts/part.json": box(pressing("c", "help"), pressing("d", "__hide")),
  });
  expect(faults).toEqual([
    'The layout "login" needs the handler "help" (in "part"), which shop.Login has no method for.',
    expect.stringContaining('"__hide" (in "part"), which qooxdoo\'s compiler renames'),
  ]);
});

it("names a cycle through a class, unless the constructor may leave the layout out", async () => {
  const files = {
    ...define("Special", "extend: shop.Login"),
    "layouts/login.json": box({ include: "part" }),
    "layouts/part.json": box({ class: "shop.Special" }),
  };
  expect(await faultsIn({ ...files, ...login({}) })).toEqual([
    expect.stringContaining("forms a cycle. (login → part → shop.Special → login)"),
  ]);
  expect(await faultsIn({ ...files, ...login({ code: `if (deep) ${INTO}` }) })).toEqual([]);
});
