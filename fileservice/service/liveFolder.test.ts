import { execFileSync } from "node:child_process";
import { renameSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import type { ServiceEvent } from "../../editor/providers/project";
import { LayoutFolder } from "../files/layoutFolder";
import { serve, workspace } from "../testing/served";
import { labelLayout } from "../testing/workspace";

const isBaked = (event: ServiceEvent) => event.type === "baked";

test("every outside change is pushed and baked, however the file was written", async () => {
  const folder = workspace({ "layouts/a.json": labelLayout("start") });
  const git = (...args: string[]) => execFileSync("git", args, { cwd: folder.root });
  git("init", "-q");
  git("add", "layouts");
  const service = await serve(folder);
  const next = await service.listen();
  /** Asks the service nothing before the event, since a request would make it read the folder. */
  const arrives = async (name: string, value: string) => {
    // The service may first see the file empty, between its opening and its writing.
    const written = new LayoutFolder(folder.path("layouts")).currentRevision(name);
    let revision: string | null = null;
    await next((event) => {
      if (event.type === "layout" && event.name === name) revision = event.revision;
      return (
        isBaked(event) &&
        revision === written &&
        folder.read("baked/Layouts.js").includes(`"${value}"`)
      );
    });
    expect(await service.etag(name)).toBe(`"${revision}"`);
  };

  for (let round = 0; round < 5; round++) {
    folder.write({ "layouts/a.json": labelLayout(`in place ${round}`) });
    await arrives("a", `in place ${round}`);
    folder.write({ "layouts/a.tmp": labelLayout(`renamed ${round}`) });
    renameSync(folder.path("layouts/a.tmp"), folder.path("layouts/a.json"));
    await arrives("a", `renamed ${round}`);
  }
  git("checkout", "-q", "layouts");
  await arrives("a", "start");
  folder.write({ "layouts/new/deep/b.json": labelLayout("deep") });
  await arrives("new/deep/b", "deep");

  rmSync(folder.path("layouts"), { recursive: true });
  expect(await next((event) => event.type === "layout" && event.name === "a")).toMatchObject({
    revision: null,
  });
  folder.write({ "layouts/a.json": labelLayout("back") });
  await arrives("a", "back");
  expect(await service.names()).toEqual(["a"]);
});

test("a save is pushed once, and a fault reaches those who connect later", async () => {
  const folder = workspace();
  const service = await serve(folder);
  const next = await service.listen();
  const { revision } = await (await service.put("a", labelLayout("one"))).json();
  const isLayout = (event: ServiceEvent) => event.type === "layout";
  expect(await next(isLayout)).toEqual({ type: "layout", name: "a", revision });

  // Moved in whole, since an empty file would be another fault.
  folder.write({ "b.json": "<<<<<<< HEAD\n" });
  renameSync(folder.path("b.json"), folder.path("layouts/b.json"));
  expect(await next(isLayout)).toMatchObject({ name: "b" });
  const failed = await next((event) => event.type === "baked" && event.faults.length > 0);
  expect(failed).toMatchObject({ faults: [expect.stringMatching(/b\.json:1:1: .*conflict/)] });
  expect(await (await service.listen())(isBaked)).toEqual(failed);
  expect(folder.read("baked/Layouts.js")).toContain('"one"');
});
