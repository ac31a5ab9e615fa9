/** Whatever the project's code does on the canvas, the canvas comes back and says what happened. */
import { execFile } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { installation } from "../fileservice/settings/installation";
import { EditorPage, expect, test } from "./support/editor";
import { startService } from "./support/service";

test.use({ withFixtures: true });

const UNRULY = "fixture.guest.Unruly";
const unruly = (habit) => ({ class: UNRULY, id: habit, args: [habit] });
const column = (...children) => ({
  class: "qx.ui.container.Composite",
  layout: { class: "qx.ui.layout.VBox" },
  children: [{ class: "qx.ui.form.Button", id: "ok", properties: { label: "OK" } }, ...children],
});

/** What the stage finds, as `kind: message`. */
const findings = (page) =>
  page.evaluate(() =>
    [...qxlayoutEditor.stage.audit()].flat().map(({ kind, message }) => `${kind}: ${message}`),
  );

async function relabel(editor, text) {
  await editor.click("ok");
  await expect.poll(() => editor.selection()).toEqual(["ok"]);
  await editor.set("label", text);
  await expect(editor.canvasText(text, { exact: true })).toBeVisible();
}

/** Runs `code` in each stage's window once its classes are defined, just before it starts. */
function beforeStart(page, code) {
  return page.route(/\/stage\/\w+\/index\.js$/, async (route) => {
    const response = await route.fetch();
    const body = `${await response.text()}
      const signalStartup = qx.$$loader.signalStartup;
      qx.$$loader.signalStartup = () => { (${code})(); signalStartup(); };`;
    await route.fulfill({ response, body });
  });
}

/** A team's server, which notes the paths that it is asked for. */
async function teamServer() {
  const asked = new Set();
  const note = ({ url }) => asked.add(url.split("?")[0]);
  const server = createServer((request, response) => {
    note(request);
    const type = request.url.includes("image") ? "image/svg+xml" : "text/javascript";
    response.writeHead(200, { "Content-Type": type, "Access-Control-Allow-Origin": "*" });
    const image = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';
    response.end(type === "text/javascript" ? "" : image);
  }).on("upgrade", (request, socket) => (note(request), socket.destroy()));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () => (server.closeAllConnections(), server.close());
  return { url: `http://127.0.0.1:${server.address().port}`, asked, close };
}

function qxlayout(service, ...args) {
  return new Promise((resolve) =>
    execFile(
      process.execPath,
      [installation.cli, ...args],
      { cwd: service.root },
      (error, _, stderr) => resolve({ code: error?.code ?? 0, stderr }),
    ),
  );
}

test("a widget that throws is named and becomes a placeholder", async ({ editor, page }) => {
  await editor.open();
  expect(await editor.frame.evaluate(() => window.unrulyCount)).toBeUndefined();

  const habits = {
    appear: 'in its "appear" listener',
    promise: 'in its "appear" listener',
    resize: "in its .resize. listener",
    timeout: "in a timer",
    timer: "in a timer",
    deferred: "in a timer",
    queue: "while it was laid out",
    hint: "while it was laid out",
  };
  editor.service.write("inner", { format: 1, root: column(unruly("appear")) });
  const children = [...Object.keys(habits), "element", "calm"].map(unruly);
  await editor.open("unruly", column(...children, { include: "inner" }));
  const fault = (text) => expect.stringMatching(new RegExp(`^fault: ${text}`));
  await expect
    .poll(() => findings(page))
    .toEqual([
      ...Object.entries(habits).map(([name, when]) =>
        fault(`${UNRULY} threw ${when}: Bad ${name}`),
      ),
      fault(`${UNRULY} threw while it was drawn: .*no name`),
      fault(`In "inner": ${UNRULY} threw in its "appear" listener`),
    ]);
  await expect(editor.canvasText(`⚠ ${UNRULY}`)).toHaveCount(10);
  await expect(editor.canvasText("Unruly calm")).toBeVisible();
  await relabel(editor, "Alive");

  await editor.select("timeout");
  await editor.set("args", '["tame"]');
  await expect(editor.canvasText("Unruly tame")).toBeVisible();
});

test("a crashed canvas is replaced, with the edits, the selection and undo", async ({
  editor,
  page,
}) => {
  await editor.open("crash", column(unruly("calm")));
  await relabel(editor, "Edited");
  const first = editor.frame;
  await editor.select("calm");
  await editor.set("args", '["restless"]');
  await expect(editor.canvasText(`⚠ ${UNRULY}`)).toBeVisible();
  expect(first.isDetached()).toBe(true);
  expect(await findings(page)).toEqual([`fault: ${UNRULY} asks to be laid out again without end.`]);
  await expect(editor.canvasText("Edited")).toBeVisible();
  expect(await editor.selection()).toEqual(["calm"]);
  await editor.button("Undo").click();
  await expect(editor.canvasText("Unruly calm")).toBeVisible();

  editor.service.write("both", { format: 1, root: column(unruly("restless"), unruly("appear")) });
  const { code, stderr } = await qxlayout(editor.service, "render", "both");
  expect(code).toBe(1);
  expect(stderr).toMatch(/both\.json:\d+:\d+: .*without end.*\n.*both\.json:\d+:\d+: .*Bad appear/);
});

test("windows, alerts and theme listeners do not take the canvas", async ({ editor, page }) => {
  await editor.open("rude", column(...["window", "leaving", "theme"].map(unruly)));
  await editor.command("Canvas theme");
  await editor.choose("qx.theme.Modern");
  await expect
    .poll(async () => (await findings(page)).sort())
    .toEqual(
      [
        "blocked the page. The canvas does not let it.",
        "called alert(): Hello",
        'opened the window "Welcome". The canvas hides it.',
        'threw in its "changeTheme" listener, after it was disposed: Bad theme.',
        "tried to leave the page for /login.",
      ].map((deed) => `conduct: ${UNRULY} ${deed}`),
    );
  expect(await page.evaluate(() => qxlayoutEditor.stage.theme())).toBe("qx.theme.Modern");
  await expect(editor.canvasText("Welcome")).toHaveCount(0);
  const isBlocked = () =>
    editor.frame.evaluate(() => qx.core.Init.getApplication().getRoot().isBlocked());
  expect(await isBlocked()).toBe(false);
  await relabel(editor, "Alive");
  await editor.command("Preview");
  await expect(editor.canvasText("Welcome")).toHaveCount(1);
  await page.keyboard.press("Escape");
  await expect(editor.canvasText("Welcome")).toHaveCount(0);
  await expect.poll(isBlocked).toBe(false);
});

test("start-up errors are shown, and a broken theme locks nobody out", async ({ editor, page }) => {
  await beforeStart(page, () => {
    if (top.hasNoRoot) {
      qx.application.Standalone.prototype._createRootWidget = () => {
        throw new Error("No root.");
      };
    }
    const { meta } = qx.theme.Indigo;
    const fonts = { title: { fontName: "nope" } };
    qx.Theme.define("fixture.BadFont", { extend: meta.font, fonts });
    qx.Theme.define("fixture.Bad", { meta: { ...meta, font: fixture.BadFont } });
    qx.core.Environment.getChecks()["qx.theme"] = () => "fixture.Bad";
    qx.core.Environment.invalidateCacheKey("qx.theme");
    top.qxlayoutEditor.preferences.update({ theme: "fixture.Bad" });
  });
  await editor.open("plain", column());
  const reason = 'The theme fixture.Bad does not load: Its font "title" names "nope"';
  await expect(page.getByRole("status").filter({ hasText: reason })).toBeVisible();
  await expect(page.getByRole("alert").filter({ hasText: reason })).toBeVisible();
  expect(await page.evaluate(() => qxlayoutEditor.preferences.value.theme)).toBe("");
  await editor.button("Hide this message").click();
  await relabel(editor, "Alive");

  await page.evaluate(() => (window.hasNoRoot = true));
  await page.evaluate(() => qxlayoutEditor.link.load(qxlayoutEditor.project.value.stage.version));
  await expect(
    editor.text(/The project does not start\. The canvas shows.*No root\./),
  ).toBeVisible();
  await editor.button("Hide this message").click();
  await relabel(editor, "Still alive");
});

test("requests are held back and listed, and images load", async ({ editor, page }) => {
  const server = await teamServer();
  try {
    await editor.open("calls", column({ class: "fixture.guest.Caller", args: [server.url] }));
    await expect(editor.canvasText("Caller has its file")).toBeVisible();
    await page.keyboard.press("Alt+P");
    const rows = page.getByRole("listbox", { name: "Problems" }).getByRole("option");
    await expect(rows.first()).toContainText(`held back: POST ${server.url}/fetch`);
    const held = ["POST /fetch", "GET /xhr", "script /jsonp", "WebSocket /socket"];
    expect((await findings(page)).map((it) => it.replace(/\w+:\/\/[^/]+/, ""))).toEqual(
      [...held, "EventSource /events", "beacon /beacon"].map(
        (it) => `request: fixture.guest.Caller made a request that the canvas held back: ${it}`,
      ),
    );
    await expect.poll(() => [...server.asked]).toEqual(["/image.svg"]);
  } finally {
    server.close();
  }
});

test("the settings let requests through, and set the project up first", async ({ page }) => {
  const settings = { allowRequests: true, setUp: "fixture.guest.Design" };
  const [server, service] = [
    await teamServer(),
    await startService({ withFixtures: true, settings }),
  ];
  try {
    const editor = new EditorPage(page, service);
    const caller = { class: "fixture.guest.Caller", args: [server.url] };
    await editor.open("calls", column(caller, { class: "fixture.guest.Design" }));
    await expect(editor.canvasText("Kim, true")).toBeVisible();
    await expect
      .poll(() => [...server.asked].sort().join(" "))
      .toBe("/beacon /events /fetch /image.svg /jsonp /socket /xhr");
    expect(await findings(page)).toEqual([]);

    await page.goto(`${service.url}/app/`);
    await page.waitForFunction(() => window.qx?.core?.Init?.getApplication());
    expect(await page.evaluate(() => qx.core.Environment.get("qxlayout.designTime"))).toBeFalsy();

    const file = join(service.root, "qxlayout.json");
    writeFileSync(file, readFileSync(file, "utf8").replace("guest.Design", "guest.Desing"));
    expect(await qxlayout(service, "check", "--deep")).toEqual({
      code: 1,
      stderr: expect.stringMatching(/does not start\.\n.*no such class.*"fixture\.guest\.Design"/),
    });
  } finally {
    server.close();
    await service.dispose();
  }
});

test("stock widgets go quietly, and an unknown manager is one fault", async ({ editor, page }) => {
  const logged = [];
  page.on("console", (message) => /TypeError/.test(message.text()) && logged.push(message.text()));
  const cell = { class: "qx.ui.core.Widget", layoutProperties: { row: 0, column: 1 } };
  await editor.open(
    "odd",
    column(
      { class: "qx.ui.form.CheckedList", id: "list" },
      { class: "qx.ui.form.CheckedSelectBox", id: "box" },
      { class: "gone.Panel", children: [cell] },
      { class: "qx.ui.container.Composite", layout: { class: "gone.Manager" }, children: [cell] },
    ),
  );
  for (const id of ["list", "box"]) {
    await editor.select(id);
    await page.keyboard.press("Delete");
    await expect(editor.row(id)).toHaveCount(0);
  }
  await editor.painted();
  expect(await findings(page)).toEqual([
    expect.stringContaining("gone.Panel is not in this application"),
    expect.stringContaining("gone.Manager is not in this application"),
  ]);
  expect(logged).toEqual([]);
});

test("a widget takes the keyboard only in the preview", async ({ editor }) => {
  await editor.open("field", column({ class: "qx.ui.form.TextField" }));
  const takesFocus = () =>
    editor.frame.evaluate(() => {
      document.querySelector("input").focus();
      return top.document.activeElement === frameElement;
    });
  expect(await takesFocus()).toBe(false);
  await editor.command("Preview");
  expect(await takesFocus()).toBe(true);
});
