import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { installation } from "../../fileservice/settings/installation";
import { Workspace } from "../../fileservice/testing/workspace";
import { cache, framework, frameworkVersion } from "../../scripts/toolchain";

/** Runs `qx compile --target=build` in a project. Gives what it printed, or throws that. */
export function compileRelease(project: string, ...args: string[]): string {
  const [{ text: program }] = buildSync({
    entryPoints: ["e2e/support/qxProcess.ts"],
    absWorkingDir: installation.root,
    bundle: true,
    write: false,
    platform: "node",
    packages: "external",
  }).outputFiles;
  const { babel, environment } = JSON.parse(readFileSync(join(project, "compile.json"), "utf8"));
  const key = createHash("sha1")
    .update(JSON.stringify([frameworkVersion, babel, environment, program]))
    .digest("hex");
  const seed = join(cache, `release-seed-${key.slice(0, 12)}`);
  mkdirSync(cache, { recursive: true });

  const folder = new Workspace();
  try {
    writeFileSync(folder.path("qx.cjs"), program);
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [folder.path("qx.cjs"), framework, seed, "compile", "--target=build", ...args],
      { cwd: project, encoding: "utf8", env: { ...process.env, NODE_NO_WARNINGS: "1" } },
    );
    if (status !== 0) throw new Error(`${project} does not compile:\n${stdout}${stderr}`);
    return stdout + stderr;
  } finally {
    folder.remove();
  }
}
