import { expect, test } from "vitest";
import { handOver } from "./handOver";

const plain = {
  className: "shop.ui.SignIn",
  controls: [],
  handlers: [],
  fields: [],
  superclass: null,
};

test("a plain class needs a save and one line", () => {
  expect(handOver(plain, "shop.Layouts")).toEqual({
    steps: [
      'Save this layout as "signIn".',
      "In the constructor of shop.ui.SignIn, after super(), replace the code that builds the widgets with:",
    ],
    code: "shop.Layouts.signIn({ into: this });",
  });
});

test("the steps follow the saved name, the child controls, the handlers and the superclass", () => {
  const parts = { controls: ["ok", "cancel"], handlers: ["_onOk"], superclass: "shop.ui.Dialog" };
  expect(handOver({ ...plain, ...parts }, "shop.Layouts", "dialogs/sign-in")).toEqual({
    steps: [
      'In _createChildControlImpl, delete the cases "ok" and "cancel". getChildControl("ok") goes on working.',
      expect.stringContaining("also holds the widgets that shop.ui.Dialog builds"),
      expect.stringContaining('builds the widgets and adds "_onOk" as a listener with:'),
    ],
    code: 'shop.Layouts["dialogs/sign-in"]({ into: this });',
  });
});

test("the code fills the fields that held widgets", () => {
  const fields = [
    { name: "__body", holds: "body" },
    { name: "tabs", holds: { "a b": "a_b" } },
  ];
  expect(
    handOver({ ...plain, fields }, "shop.Layouts")
      .code.split("\n")
      .slice(1),
  ).toEqual([
    'this.__body = this.getChildControl("body");',
    "this.tabs = {",
    '  "a b": this.getChildControl("a_b"),',
    "};",
  ]);
});
