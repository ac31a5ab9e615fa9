import { chmodSync, statSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { serve, workspace } from "../testing/served";
import { labelLayout } from "../testing/workspace";

const [one, two] = [labelLayout("one"), labelLayout("two")];

test("a layout's life, guarded by its revision, with a bake at each step", async () => {
  const folder = workspace();
  const service = await serve(folder);
  expect(await service.names()).toEqual([]);
  expect(folder.list()).toEqual([]);

  const created = await service.put("forms/a", one);
  const first = created.headers.get("ETag");
  expect(created.status).toBe(201);
  expect(folder.read("layouts/forms/a.json")).toBe(one);
  expect(folder.read("baked/Layouts.js")).toContain('"one"');
  expect(await (await service.fetch("/api/layouts")).json()).toEqual([
    { name: "forms/a", revision: JSON.parse(first!) },
  ]);
  expect(await service.etag("forms/a")).toBe(first);

  chmodSync(folder.path("layouts/forms/a.json"), 0o640);
  expect((await service.put("forms/a", two)).status).toBe(428);
  const second = (await service.put("forms/a", two, first)).headers.get("ETag");
  expect((await service.put("forms/a", one, first)).status).toBe(412);
  expect(await (await service.get("forms/a")).text()).toBe(two);
  expect(folder.read("baked/Layouts.js")).toContain('"two"');
  expect(statSync(folder.path("layouts/forms/a.json")).mode & 0o777).toBe(0o640);

  expect((await service.delete("forms/a")).status).toBe(428);
  expect((await service.delete("forms/a", first)).status).toBe(412);
  expect((await service.delete("forms/a", second)).status).toBe(200);
  expect((await service.get("forms/a")).status).toBe(404);
  expect((await service.put("forms/a", one, second)).status).toBe(412);
  expect(folder.list("layouts/forms")).toEqual([]);
  expect(folder.read("baked/Layouts.js")).not.toContain('"two"');
});

test("an invalid layout is refused with where and why; a link fault only fails the bake", async () => {
  const folder = workspace({ "layouts/a.json": one });
  const service = await serve(folder);
  const etag = await service.etag("a");
  const refused = await service.put("a", one.replace('"properties"', '"propertees"'), etag);
  expect(refused.status).toBe(422);
  expect(await refused.json()).toMatchObject({
    message: expect.stringMatching(/^a\.json:5:5: .*"properties"/),
    faults: [{ line: 5, column: 5 }],
  });
  expect((await service.put("a", "", etag)).status).toBe(422);
  const large = await service.put("a", labelLayout("x".repeat(10 * 1024 * 1024)), etag);
  expect([large.status, (await large.json()).message]).toEqual([
    413,
    expect.stringMatching("10 MB"),
  ]);
  expect(folder.read("layouts/a.json")).toBe(one);

  const linked = await service.put("b", '{ "format": 1, "root": { "include": "gone" } }');
  expect(linked.status).toBe(201);
  expect((await linked.json()).faults).toEqual([expect.stringMatching(/b\.json:4:\d+: .*"gone"/)]);
  expect(folder.read("baked/Layouts.js")).toContain('"one"');
});

test("nothing outside the folder is read or written", async () => {
  const folder = workspace({ "outside/secret.json": one, "layouts/a.json": one });
  symlinkSync(folder.path("outside"), folder.path("layouts/linked"));
  symlinkSync(folder.path("outside/secret.json"), folder.path("layouts/secret.json"));
  const service = await serve(folder);
  for (const name of ["..%2Foutside%2Fsecret", "%2Fa", "a%5Cb", "a.json", "a%00", "a%2F", ""]) {
    expect([name, (await service.get(name)).status]).toEqual([name, 400]);
    expect([name, (await service.put(name, two)).status]).toEqual([name, 400]);
  }
  for (const name of ["secret", "linked/secret", "linked/new"]) {
    expect((await service.get(name)).status).toBe(404);
    expect((await service.put(name, two)).status).toBe(409);
  }
  expect((await service.put("x".repeat(300), two)).status).toBe(400);
  // An encoded slash separates no folders, so this names a file that does not exist.
  expect((await service.fetch("/..%2F..%2Fpackage.json")).status).toBe(404);
  expect(await service.names()).toEqual(["a"]);
  expect([folder.list("outside"), folder.read("outside/secret.json")]).toEqual([
    ["secret.json"],
    one,
  ]);
});

test("files as people save them bake like a clean folder, and are saved canonically", async () => {
  const messy = {
    "bom.json": `\ufeff${one.replaceAll("\n", "\r\n")}`,
    "utf16.json": Buffer.from(`\ufeff${one}`, "utf16le"),
    "shouted.JSON": one,
    "loose.json": `// Mine\n{\t"root": { "properties": { "value": "one", }, "class": "qx.ui.basic.Label" }, "format": 1 }`,
  };
  const stray = [
    ".DS_Store",
    "._bom.json",
    "bom.json~",
    "bom copy.json",
    "notes.txt",
    ".git/x.json",
  ];
  const inFolder = (files: [string, string | Buffer][]) =>
    workspace(Object.fromEntries(files.map(([file, content]) => [`layouts/${file}`, content])));
  const folder = inFolder([...Object.entries(messy), ...stray.map((file) => [file, "?"])] as never);
  const clean = inFolder(Object.keys(messy).map((file) => [file.toLowerCase(), one]));
  expect([folder.qxlayout("bake").status, clean.qxlayout("bake").status]).toEqual([0, 0]);
  expect(folder.read("baked/Layouts.js")).toBe(clean.read("baked/Layouts.js"));

  const service = await serve(folder);
  expect(await service.names()).toEqual(["bom", "loose", "shouted", "utf16"]);
  expect(await (await service.get("utf16")).text()).toBe(one);
  expect(await (await service.get("loose")).text()).toContain("// Mine");
  for (const [file, content] of Object.entries(messy)) {
    const name = file.slice(0, -5);
    expect((await service.put(name, content, await service.etag(name))).status).toBe(200);
    expect(folder.read(`layouts/${file}`)).toBe(one);
  }
});

test("a broken file is explained, hides no other, and can be replaced", async () => {
  const folder = workspace({
    "layouts/good.json": one,
    "layouts/latin.json": Buffer.from(labelLayout("Größe"), "latin1"),
    "layouts/torn.json": one.slice(0, 30),
  });
  const service = await serve(folder);
  expect(await service.names()).toEqual(["good", "latin", "torn"]);
  expect(await (await service.get("good")).text()).toBe(one);
  expect(await (await service.get("torn")).text()).toBe(one.slice(0, 30));
  const latin = await service.get("latin");
  expect(latin.status).toBe(422);
  expect((await latin.json()).message).toMatch(/latin\.json:6:\d+: This is not valid UTF-8/);

  const saved = await service.put("latin", two, latin.headers.get("ETag"));
  expect((await saved.json()).faults).toEqual([expect.stringContaining("torn.json:")]);
});

test("names that differ only in case", async () => {
  const folder = workspace({ "layouts/Form.json": one, "layouts/Shop/a.json": one });
  const service = await serve(folder);
  for (const name of ["form", "shop/b"]) {
    const response = await service.put(name, two);
    expect(response.status).toBe(409);
    expect((await response.json()).message).toContain("differs only in case from");
  }

  folder.write({ "layouts/form.json": two });
  // On a disk that ignores case, the two can never exist side by side.
  if (!folder.list("layouts").includes("form.json")) return;
  const clashing = await service.get("form");
  expect((await clashing.json()).message).toMatch(
    /form\.json:1:1: .* only in case from .*Form\.json/,
  );
  const removed = await service.delete("form", clashing.headers.get("ETag"));
  expect((await removed.json()).faults).toEqual([]);
  expect(await (await service.get("Form")).text()).toBe(one);
});
