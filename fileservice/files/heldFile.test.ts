/** The file system answers as Windows does while a scanner or an editor has a file open. */
import { expect, test, vi } from "vitest";
import { BakedFile } from "../bake/bakedFile";
import { workspace } from "../testing/served";
import { LayoutFolder } from "./layoutFolder";

const holder = vi.hoisted(() => {
  const state = { refusals: [], meanwhile: null, waited: 0 };
  const holding =
    (original) =>
    (path, ...rest) => {
      // Only the removal of a temporary file is forced, and nobody holds that.
      const code = rest[0]?.force ? null : state.refusals.shift();
      if (code) throw Object.assign(new Error(`${code}: ${path}`), { code });
      return original(path, ...rest);
    };
  return Object.assign(state, { holding });
});
vi.mock("node:fs", async (original) => {
  const real = await original();
  return {
    ...real,
    renameSync: holder.holding(real.renameSync),
    rmSync: holder.holding(real.rmSync),
  };
});
vi.mock("node:fs/promises", async (original) => {
  const real = await original();
  return { ...real, rename: holder.holding(real.rename) };
});
vi.mock("node:timers/promises", () => ({
  async setTimeout(ms) {
    holder.waited += ms;
    holder.meanwhile?.();
  },
}));

function held(refusals, meanwhile = null) {
  const place = workspace({ "layouts/a.json": "old" });
  Object.assign(holder, { refusals, waited: 0, meanwhile: () => meanwhile?.(place) });
  const folder = new LayoutFolder(place.path("layouts"));
  const left = () => place.list("layouts").map((file) => place.read(`layouts/${file}`));
  return { place, folder, revision: folder.currentRevision("a"), left };
}

test("a save and a removal wait for the other program to let go", async () => {
  const { folder, revision, left } = held(["EPERM", "EBUSY", "EACCES"]);
  const saved = await folder.save("a", "new", revision);
  expect([left(), holder.refusals]).toEqual([["new"], []]);
  holder.refusals = ["EBUSY", "EPERM"];
  await folder.remove("a", saved);
  expect([left(), holder.refusals]).toEqual([[], []]);
});

test("so does the bake", async () => {
  const { place } = held(["EPERM", "EPERM"]);
  const file = new BakedFile(place.path("baked/Layouts.js"), () => ["head", "foot"]);
  await file.write();
  expect([place.read("baked/Layouts.js"), holder.refusals]).toEqual(["headfoot", []]);
});

test("what the other program wrote meanwhile is not overwritten", async () => {
  const { folder, revision, left } = held(["EPERM"], (it) =>
    it.write({ "layouts/a.json": "theirs" }),
  );
  await expect(folder.save("a", "new", revision)).rejects.toMatchObject({ name: "StaleRevision" });
  expect(left()).toEqual(["theirs"]);
});

test("a file that stays held is named after two seconds, and is left as it was", async () => {
  const { folder, revision, left } = held(Array(100).fill("EPERM"));
  const failure = await folder.save("a", "new", revision).catch((error) => error);
  holder.refusals = [];
  expect(failure.message).toMatch(/a\.json cannot be changed \(EPERM\)\. Another program/);
  expect([left(), holder.waited]).toEqual([["old"], 2000]);
});

test("any other failure is reported at once", async () => {
  const { folder, revision, left } = held(["EIO"]);
  await expect(folder.save("a", "new", revision)).rejects.toMatchObject({ code: "EIO" });
  expect([left(), holder.waited]).toEqual([["old"], 0]);
});
