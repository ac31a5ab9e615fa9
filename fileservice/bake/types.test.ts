import ts from "typescript";
import { expect, it } from "vitest";
import { box, button, workspace } from "../commands/testing/workspace";
import { installation } from "../settings/installation";

const QOOXDOO = installation.qooxdooTypes;
const OPTIONS = { strict: true, noEmit: true, lib: ["lib.es2022.d.ts", "lib.dom.d.ts"], types: [] };
const parsed = new Map();

/** What tsc says of the consumer and of the baked types themselves. */
function typeFaults() {
  const own = ["consumer.ts", "baked/Layouts.d.ts"];
  const host = ts.createCompilerHost(OPTIONS);
  const { getSourceFile } = host;
  host.getSourceFile = (file, ...rest) => {
    if (own.includes(file) || !parsed.has(file)) parsed.set(file, getSourceFile(file, ...rest));
    return parsed.get(file);
  };
  const program = ts.createProgram([QOOXDOO, ...own], OPTIONS, host);
  return own
    .flatMap((file) => ts.getPreEmitDiagnostics(program, program.getSourceFile(file)))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " "))
    .join("\n");
}

const form = (submit) => box({ include: "parts/1-address", id: "billing" }, ...submit);
const ADDRESS = box({
  class: "qx.ui.form.TextField",
  id: "street",
  events: { changeValue: "typed" },
});
const CONSUMER = `
const loader = qxlayout.Loader.getInstance();
const handlers = { typed: (event: qx.event.type.Data) => event.getData() };
const root = loader.getLayout("form", { handlers });
root.add(baked.Layouts.form({ handlers }));
loader.getElement(root, "btn_submit").setLabel("Send");
loader.getElement(root, "billing/street").setPlaceholder("Street");
loader.getElement(loader.getElement(root, "billing"), "street").selectAllText();
qxlayout.Live.mount("form", { handlers, setUp: (it) => loader.getElement(it, "billing").add(root) });
const provider = new qxlayout.provider.PouchDB({ url: "", branch: "release-2", readOnly: true });
provider.watchStatus(({ state }) => state === "offline");
new qxlayout.Source(provider, { allow: ["shop.*"] }).loadAll().catch(console.error);
new qxlayout.Source(new qxlayout.provider.Memory({ a: qxlayout.Capture.read(root).text })).watch();
`;

const classWith = (members) => `
class Form extends qx.ui.core.Widget {
  constructor() {
    super();
    const built = baked.Layouts.form({ into: this });
    built.getChildControl("btn_submit").setLabel("Send");
    built.getQxObject("billing/street").selectAllText();
    qxlayout.Loader.getInstance().getElement(built, "btn_submit").setLabel(built.title);
    qxlayout.Loader.getInstance().getLayout("form", { into: this, handlers: { typed() {} } }).title;
    qxlayout.Live.mount("form", { into: this, setUp: (it) => it.getChildControl("btn_submit").execute() });
    qxlayout.Loader.getInstance().getLayout("constructor", { into: this });
  }
  title = "";
  ${members}
}`;

/** Names every type of the first release, in the ways that it allowed. */
const RELEASED = `
declare const own: qxlayout.Provider;
const inMemory: qxlayout.Provider = new qxlayout.provider.LocalStorage({ name: "a" });
const { list, load, watch } = new qxlayout.provider.FileService({ url: "", token: "" });
class Logged extends qxlayout.Source { override watch() { super.watch(); } }
const source: qxlayout.Source = new Logged({ list, load, watch }, { onError(error) { error.stack; } });
own.list().then((entries) => entries.forEach((entry) => (entry.name = "b")));
own.watch((change: qxlayout.LayoutChange) => (change.revision = null));
const synced: qxlayout.SyncStatus = { state: "refused", message: "", conflicts: [] };
provider.conflicts().then(([it]: qxlayout.LayoutConflict[]) => provider.resolve(it, it.sides[0].text));
const sides = [{ revision: "1", text: null, mine: true }];
provider.resolve({ name: "a", sides, base: null, reasons: [] }, null);
provider.status.conflicts.length || provider.close();
const options: qxlayout.Capture.Options = { sample: true };
options.name = "a";
const outcome: qxlayout.Capture.Outcome = qxlayout.Capture.send({ ...options, token: "" });
const result: qxlayout.Capture.Result = { text: "", report: [{ place: "", message: "" }] };
qxlayout.Live.connect({ url: "", allow: ["shop.*"] });
const layoutName: qxlayout.LayoutName = "form";
const typed: [qxlayout.Loader, qxlayout.Root<"form">, qxlayout.Wiring<"form">] = [loader, root, { handlers }];
const id: keyof qxlayout.Elements<"form"> = "billing/street";
`;

it.each([
  ["a consumer that fits passes", [button("btn_submit")], CONSUMER + RELEASED, /^$/],
  [
    "a class with the handler as a method passes",
    [button("btn_submit")],
    classWith("typed(event: qx.event.type.Data) {}"),
    /^$/,
  ],
  [
    "a class that lacks a handler fails",
    [button("btn_submit")],
    classWith(""),
    /'typed' is missing/,
  ],
  ["a removed ID fails", [], CONSUMER, /"btn_submit"' is not assignable/],
  [
    "a Label in place of a Button fails",
    [{ class: "qx.ui.basic.Label", id: "btn_submit" }],
    CONSUMER,
    /'setLabel' does not exist on type 'Label'/,
  ],
  [
    "a design-only ID fails",
    [button("btn_submit", { designOnly: true })],
    CONSUMER,
    /"btn_submit"/,
  ],
  [
    "a missing handler fails",
    [button("btn_submit", { events: { execute: "send" } })],
    CONSUMER,
    /'send' is missing/,
  ],
  [
    "missing wiring fails",
    [],
    'qxlayout.Loader.getInstance().getLayout("form");',
    /Expected 2 arguments/,
  ],
  ["an unknown layout fails", [], 'qxlayout.Loader.getInstance().getLayout("from", {});', /"from"/],
])("%s", async (_, submit, consumer, expected) => {
  const { run } = workspace({
    "layouts/form.json": form(submit),
    "layouts/parts/1-address.json": ADDRESS,
    "layouts/delete.json": { include: "form", id: "class" },
    "layouts/constructor.json": box(),
    "consumer.ts": consumer,
  });
  expect((await run("bake")).code).toBe(0);
  expect(typeFaults()).toMatch(expected);
});

it("types the model and the converters from the sample, also with a scoped include", async () => {
  const street = { class: "qx.ui.form.TextField", bindings: { value: { path: "street" } } };
  const price = button("rows", {
    repeat: "lines",
    bindings: { label: { path: "price", convert: "money" } },
  });
  const file = (sample, ...nodes) => JSON.stringify({ format: 2, root: box(...nodes), sample });
  const { run, write } = workspace({
    "layouts/address.json": file({ street: "" }, { ...street, rules: { validator: "known" } }),
    "layouts/order.json": file(
      { billing: { street: "" }, lines: [{ price: 1 }], note: null, busy: false },
      { include: "address", scope: "billing" },
      price,
    ),
  });
  expect((await run("bake")).code).toBe(0);
  write(
    "consumer.ts",
    `const model = qx.data.marshal.Json.createModel({}) as qxlayout.Model<"order">;
    model.getBilling().setStreet(model.getLines().getItem(0).getPrice().toFixed(2));
    model.setBusy(true);
    model.setNote(model.getNote().anything);
    const rest = { converters: { money: (it: number) => it }, validators: { known: (it: string) => it } };
    baked.Layouts.order({ model, converters: { money: (it) => it.toFixed(2) }, validators: { known: (it) => it?.trim() } });
    declare class Own extends qx.core.Object { getBilling(): null; getLines(): qx.data.Array }
    baked.Layouts.order({ ...rest, model: new Own() });
    // @ts-expect-error
    model.getBilling().setStreet(1);
    // @ts-expect-error
    baked.Layouts.order({ ...rest, model: model.getBilling() });
    // @ts-expect-error
    baked.Layouts.order({ ...rest, model: Object.assign(new Own(), { getBusy: () => "no" }) });
    // @ts-expect-error
    baked.Layouts.order({ ...rest, model, converters: { money: (it: string) => it } });
    // @ts-expect-error
    baked.Layouts.order({ ...rest, model, validators: { known: (it: Date) => it } });`,
  );
  expect(typeFaults()).toBe("");
});

it("types converters, validators and the copies of a repeated node", async () => {
  const row = button("rows", {
    repeat: "lines",
    bindings: {
      label: { path: "price", convert: "money" },
      width: { path: "size", convert: "half", twoWay: true },
    },
    rules: { validator: "unused" },
  });
  const { run, write } = workspace({
    "layouts/list.json": JSON.stringify({ format: 2, root: box(row) }),
  });
  expect((await run("bake")).code).toBe(0);
  const faultsWith = (half) => {
    write(
      "consumer.ts",
      `const converters = { money: (value: number) => value.toFixed(2), half: ${half} };
      const root = baked.Layouts.list({ model: new qx.core.Object(), converters, validators: { unused: (it) => !it } });
      qxlayout.Loader.getInstance().getElement(root, "rows").getLength();`,
    );
    return typeFaults();
  };
  expect(faultsWith("{ to: Number, from: Number }")).toBe("");
  expect(faultsWith("{ to: Number }")).toContain("'from' is missing");
});
