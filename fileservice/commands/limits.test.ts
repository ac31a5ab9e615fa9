import { spawnSync } from "node:child_process";
import { expect, onTestFinished, test } from "vitest";
import { installation } from "../settings/installation";
import { PAST_LIMITS } from "../testing/pastLimits";
import { Workspace } from "../testing/workspace";

test.each(Object.keys(PAST_LIMITS))(
  "a bake with a 512 MB heap refuses %s, and names the limit",
  (name) => {
    const [limit, files] = PAST_LIMITS[name];
    const folder = new Workspace(files());
    onTestFinished(() => folder.remove());
    const bake = ["bake", "--layouts=layouts", "--out=Layouts.js", "--class=shop.Layouts"];
    const { status, stderr } = spawnSync(
      process.execPath,
      ["--max-old-space-size=512", installation.cli, ...bake],
      { cwd: folder.root, encoding: "utf8" },
    );
    expect(stderr).toMatch(new RegExp(`^layouts.\\w+\\.json:\\d+:\\d+: .*${limit}`));
    expect(status).toBe(1);
    expect(folder.list()).toEqual(["layouts"]);
  },
  60_000,
);
