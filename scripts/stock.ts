import { createHash } from "node:crypto";
import * as fs from "node:fs/promises";
import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { installation } from "../fileservice/settings/installation";
import { StageCompiler } from "../fileservice/stage/stageCompiler";
import { cache, framework, frameworkVersion } from "./toolchain";

export const STOCK_THEME = "qx.theme.Simple";

const CONFIG = {
  targets: [{ type: "source", outputPath: "unused" }],
  applications: [{ class: "qx.application.Standalone", theme: STOCK_THEME, name: "stock" }],
  libraries: [],
  // Leaving modern syntax as it is makes the compile much quicker.
  babel: { options: { targets: { chrome: "100", firefox: "100", safari: "16" } } },
};

const DAY_MS = 24 * 3600_000;

/** Puts the compiled framework in `dist/`, compiling it only if the cache does not hold it. */
export async function buildStock(report: (message: string) => void): Promise<void> {
  const key = createHash("sha1")
    .update(JSON.stringify([frameworkVersion, CONFIG]))
    .update(await fs.readFile(installation.compiler))
    .digest("hex")
    .slice(0, 12);
  const stamp = join(installation.stock, "version.txt");
  if (existsSync(stamp) && (await fs.readFile(stamp, "utf8")) === key) return;

  const cached = join(cache, `stock-${key}`);
  if (!existsSync(cached)) await compileStock(cached, report);
  await fs.rm(installation.stock, { recursive: true, force: true });
  await fs.cp(cached, installation.stock, { recursive: true });
  await fs.writeFile(stamp, key);
}

async function compileStock(destination: string, report: (message: string) => void): Promise<void> {
  report(`Compiling qooxdoo ${frameworkVersion}. This happens once and takes about half a minute.`);
  await fs.mkdir(cache, { recursive: true });
  const earlier = (await fs.readdir(cache))
    .filter((name) => name.startsWith("stock-"))
    .map((name) => join(cache, name))
    .sort((a, b) => age(a) - age(b));
  const project = await fs.mkdtemp(join(cache, "compiling-"));
  try {
    const output = join(project, "output");
    await fs.writeFile(join(project, "compile.json"), JSON.stringify(CONFIG));
    const seed = earlier[0] ?? null;
    const job = {
      framework,
      output: join(project, "work"),
      seed,
      bakedClass: null,
      application: null,
    };
    const compiler = new StageCompiler(project, job);
    await compiler
      .compile(output, (news) => news.type === "progress" && report(`  ${news.message}`))
      .finally(() => compiler.close());
    // These start a project's application, and there is none.
    for (const file of ["index.html", "application/index.html", "application/index.js"]) {
      await fs.rm(join(output, file));
    }
    if (!existsSync(destination)) await fs.rename(output, destination);
    for (const folder of earlier)
      if (age(folder) > DAY_MS) await fs.rm(folder, { recursive: true });
  } finally {
    await fs.rm(project, { recursive: true, force: true });
  }
}

function age(path: string): number {
  return Date.now() - statSync(path).mtimeMs;
}
