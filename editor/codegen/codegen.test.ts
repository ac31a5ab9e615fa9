import { parse } from "@babel/parser";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { container, doc, include, label, vbox, widget } from "../document/testing/build";
import { planLayout } from "../plan/plan";
import { assetsOf } from "./assets";
import { printClassEntry, printClassFrame } from "./bakedClass";
import { classFaults } from "./classNames";
import { literal } from "./syntax";
import { printLayout, printUsage } from "./views";

const printClass = (layout, name = "a") => {
  const [head, tail] = printClassFrame([name], "app.Layouts");
  return head + printClassEntry(name, planLayout(layout), "app.Layouts") + tail;
};

const button = (fields) => widget("qx.ui.form.Button", fields);

describe("a layout's function", () => {
  it("asks the compiler for qooxdoo's icon fonts, and for no others", () => {
    const icons = ["@MaterialIcons/home/24", "@MaterialIcons/add", "@Own/home/24"];
    const layout = doc(vbox(null, ...icons.map((icon) => button({ properties: { icon } }))));
    expect(printLayout("a", layout, "app.Layouts").match(/@(usefont|asset).*/g)).toEqual([
      "@usefont(MaterialIcons)",
    ]);
  });

  it("reads like code written by hand", () => {
    const layout = doc(
      container(
        "HBox",
        null,
        label(undefined, "trn:Name"),
        button({
          id: "btn_submit",
          properties: { label: "Go", icon: "icon/16/go.png" },
          layoutProperties: { flex: 1 },
          events: { execute: "submit" },
        }),
        { ...label("dummy"), designOnly: true },
      ),
    );
    expect(printLayout("form", layout, "app.Layouts")).toBe(`/**
 * @asset(icon/16/go.png)
 * @asset(qx/icon/\${qx.icontheme}/16/go.png)
 */
form(wiring, into) {
  if (typeof wiring.handlers?.submit !== "function") {
    throw new Error("The layout \\"form\\" needs the handler \\"submit\\".");
  }

  const root = into ?? new qx.ui.container.Composite();
  root.setLayout(new qx.ui.layout.HBox());

  root.add(new qx.ui.basic.Label().set({ value: qx.locale.Manager.tr("Name") }));

  const btnSubmit = new qx.ui.form.Button().set({ icon: "icon/16/go.png", label: "Go" });
  root.add(btnSubmit, { flex: 1 });

  root.addOwnedQxObject(btnSubmit, "btn_submit");

  btnSubmit.addListener("execute", wiring.handlers.submit, wiring.handlers);

  return root;
},
`);
  });

  it.each([
    ["a handler", { events: { execute: "go" } }],
    ["a binding", { bindings: { label: { path: "a" } } }],
    ["a child control", { childControls: { label: { rich: true } } }],
    ["layout properties that `add` does not take", { layoutProperties: { flex: 1 } }],
    ["a place among copies", {}, button({ repeat: "lines" })],
  ])("keeps the variable of a widget with %s", (_, fields, next = button({})) => {
    const bar = widget("qx.ui.toolbar.ToolBar", { children: [button({}), button(fields), next] });
    expect(printLayout("a", doc(bar), "app.Layouts")).toContain(
      "root.add(new qx.ui.form.Button());\n\n  const button = new qx.ui.form.Button();",
    );
  });

  it("gives IDs that clash or are keywords variables that hide nothing", () => {
    const ids = "class root qx app shop wiring a_b a-b aB aB2 Date 1 é __x undefined".split(" ");
    const code = printClass(doc(vbox(null, ...ids.map((id) => label(id)), widget("shop.Card"))));
    const variables = [...code.matchAll(/const (\S+) =/g)].map((match) => match[1]);
    expect(() => parse(code, { strictMode: true })).not.toThrow();
    expect(variables.filter((it) => /^(qx|app|shop|wiring|Date|undefined|__.*)$/.test(it))).toEqual(
      [],
    );
  });

  it("does not use a widget in the statement that declares it", () => {
    const code = printClass(doc(button({ id: "me", properties: { buddy: { ref: "me" } } })));
    expect(code).toContain("new qx.ui.form.Button();\n      root.set({ buddy: root });");
  });

  it("has the same code around any text", () => {
    const pieces = [
      '"',
      "\\",
      "`",
      "${x}",
      "*/",
      "\n",
      "\u2028",
      "</script>",
      "a/b.png",
      ")",
      "\ud800",
    ];
    const texts = fc
      .array(fc.oneof(fc.constantFrom(...pieces), fc.string()))
      .map((it) => `x${it.join("")}`);
    const tokensOf = (text) => {
      const properties = {
        icon: text,
        label: `trn:${text}`,
        model: { literal: { [`${text} `]: text } },
      };
      const code = printClass(doc(button({ properties })));
      expect(code).not.toMatch(/<\/script|\u2028/);
      return parse(code, { tokens: true }).tokens.filter(({ type }) => type.label);
    };
    const kinds = (tokens) => tokens.map(({ type }) => type.label);
    fc.assert(
      fc.property(texts, (text) => {
        const tokens = tokensOf(text);
        expect(kinds(tokens).filter((it) => it !== ",")).toEqual(
          kinds(tokensOf("x")).filter((it) => it !== ","),
        );
        expect(tokens.filter((it) => it.type.label === "string" && it.value === text)).toHaveLength(
          3,
        );
      }),
      { seed: 1 },
    );
  });
});

it("prints data that evaluates to itself", () => {
  const check = (text) => {
    const value = JSON.parse(text);
    expect(JSON.stringify(new Function(`return ${literal(value)}`)())).toBe(JSON.stringify(value));
  };
  check('[{"a": {"__proto__": {"x": 1}}, "__b": 2}]');
  fc.assert(fc.property(fc.json(), check), { seed: 1 });
});

it("hints only at images that a build can hold", () => {
  const sources = [
    "app/a b@2x.png",
    "https://a.example/b.png",
    "/a/b.png",
    "a/*.png",
    "a/b).png",
    "b.png",
    "a/b",
  ];
  const images = sources.map((source) => widget("qx.ui.basic.Image", { args: [source] }));
  expect(assetsOf(planLayout(doc(vbox(null, ...images))).steps)).toEqual(["app/a b@2x.png"]);
});

describe("class names", () => {
  const refused = (name, allow = []) => {
    const layout = doc(widget(name));
    return classFaults(layout, planLayout(layout).nodes, allow).length > 0;
  };

  it.each(
    `window.Function globalThis.Function this.Function wiring.model.Thing frame1.Function shop.eval
    shop.__Card qx.io.request.Xhr qx.bom.request.Script qx.data.store.Jsonp qx.util.DynamicScriptLoader
    qx.$$namespaceRoot.Function qx.ui.core.Widget.superclass qxlayout.Source`.split(/\s+/),
  )("refuses %s", (name) => expect(refused(name)).toBe(true));

  it.each(
    "qx.ui.form.validation.Manager qx.bom.Font qx.util.format.DateFormat qx.data.Array shop.ui.Image".split(
      " ",
    ),
  )("accepts %s", (name) => expect(refused(name)).toBe(false));

  it("accepts what the project opts in", () => {
    expect(refused("qx.data.store.Json", ["qx.data.store.*"])).toBe(false);
    expect(refused("qx.data.store.Json", ["qx.data.store.Json"])).toBe(false);
    expect(refused("qx.data.store.Jsonp", ["qx.data.store.Json"])).toBe(true);
  });
});

it("shows how to load a layout, with what its includes need", () => {
  const inner = doc(button({ events: { execute: "send" }, bindings: { label: { path: "text" } } }));
  const layout = doc(vbox(null, include("inner", { id: "send_box" }), label("loader")));
  expect(printUsage("outer", layout, () => inner))
    .toBe(`const loader = qxlayout.Loader.getInstance();
const root = loader.getLayout("outer", {
  handlers: {
    send: (event) => {},
  },
  model,
});
const sendBox = loader.getElement(root, "send_box");
const loader2 = loader.getElement(root, "loader");
`);
});
