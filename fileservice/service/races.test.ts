/** Another service acts between any two file operations of a request, at each place in turn. */
import * as fs from "node:fs";
import Fastify from "fastify";
import { expect, onTestFinished, test, vi } from "vitest";
import { LayoutFolder } from "../files/layoutFolder";
import { workspace } from "../testing/served";
import { labelLayout } from "../testing/workspace";
import { layoutRoutes } from "./layoutRoutes";
import { answerError } from "./refusal";

const hook = vi.hoisted(() => ({ before: null }));

vi.mock("node:fs", async (original) => {
  const real = await original();
  const watched = ["readdirSync", "statSync", "readFileSync", "openSync", "fsyncSync"].map(
    (name) => [
      name,
      (...args) => {
        hook.before?.(name);
        return real[name](...args);
      },
    ],
  );
  return { ...real, ...Object.fromEntries(watched) };
});

const [old, ours, theirs] = ["old", "ours", "theirs"].map(labelLayout);

/** The real routes and folder, with no watching or baking. */
function service(files) {
  const place = workspace(files);
  const folder = new LayoutFolder(place.path("layouts"));
  const app = Fastify();
  app.addContentTypeParser("*", { parseAs: "buffer" }, (_, body, done) => done(null, body));
  app.setErrorHandler(answerError);
  layoutRoutes(app, {
    folder,
    save: async (...args) => ({ revision: await folder.save(...args), faults: [] }),
    remove: async (...args) => ({ revision: await folder.remove(...args), faults: [] }),
  });
  onTestFinished(() => {
    hook.before = null;
    return app.close();
  });
  const ask = async (method, headers = {}) => {
    const body = method === "PUT" ? Buffer.from(ours) : undefined;
    return (await app.inject({ method, url: "/api/layouts/a", headers, body })).statusCode;
  };
  return { place, folder, ask };
}

test.each([
  ["a creation meets another", "PUT", null, theirs, [412, 428]],
  ["a save meets another", "PUT", old, theirs, [412]],
  ["a save meets a removal", "PUT", old, null, [412]],
  ["a removal meets another", "DELETE", old, null, [404, 412]],
  ["a load meets a removal", "GET", old, null, [404]],
])("%s", async (_, method, before, after, expected) => {
  const { place, folder, ask } = service({ "layouts/other.json": old });
  const path = place.path("layouts/a.json");
  const put = (text) => (text ? fs.writeFileSync(path, text) : fs.rmSync(path, { force: true }));
  const statuses = new Set();
  for (let turn = 0; ; turn++) {
    put(before);
    const headers = before ? { "if-match": `"${folder.revision(folder.find("a"))}"` } : {};
    let operations = 0;
    hook.before = () => {
      // A service changes nothing while another has the lock.
      if (!fs.existsSync(place.path("layouts/.a.json.saving")) && operations++ === turn) put(after);
    };
    const status = await ask(method, headers);
    hook.before = null;
    if (operations <= turn) break;
    statuses.add(status);
    expect(fs.existsSync(path) ? place.read("layouts/a.json") : null).toBe(after);
  }
  expect([...statuses].sort()).toEqual(expected);
});

test("a save that is so slow that it loses its lock does not overwrite the winner", async () => {
  const { place, ask } = service({});
  hook.before = (operation) => {
    if (operation !== "fsyncSync") return;
    hook.before = null;
    fs.rmSync(place.path("layouts/.a.json.saving"));
    place.write({ "layouts/a.json": theirs });
  };
  expect(await ask("PUT")).toBe(412);
  expect([place.list("layouts"), place.read("layouts/a.json")]).toEqual([["a.json"], theirs]);
});

test("of two new names that differ only in case, one is refused", async () => {
  const { place, folder, ask } = service({});
  let rival;
  hook.before = (operation) => {
    if (operation !== "fsyncSync") return;
    hook.before = null;
    rival = folder.save("A", theirs, null).catch((error) => error);
  };
  expect(await ask("PUT")).toBe(201);
  expect(await rival).toMatchObject({ name: "RefusedName" });
  expect(place.list("layouts")).toEqual(["a.json"]);
});
