/** Cuts the compiled framework down to what the shell uses, so that the editor starts sooner. */
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { installation } from "../fileservice/settings/installation";
import { asOneScript } from "../fileservice/stage/bundle";
import { readSeed } from "../fileservice/stage/seed";
import { STAGE_CLASS } from "../fileservice/stage/stageConfig";
import { writeIfChanged } from "./bundles";
import { STOCK_THEME } from "./stock";

const { stock, web } = installation;

/** The shell must name a class in full. A name in quotes is the stage's business. */
function namedClasses(): string[] {
  const chunks = readdirSync(join(web, "chunks")).map((file) => join("chunks", file));
  const code = ["shell.js", ...chunks]
    .filter((file) => file.endsWith(".js"))
    .map((file) => readFileSync(join(web, file), "utf8"));
  return [...new Set(code.join().match(/(?<!["'`\w.])qx(\.[a-z]\w*)*\.[A-Z]\w*/g))].sort();
}

function withDependencies(names: readonly string[]): Set<string> {
  const { classes } = readSeed(stock);
  const needed = new Set(names);
  for (const name of needed) {
    const { dependsOn = {}, environment } = classes[name]?.info ?? {};
    for (const other of Object.keys(dependsOn)) needed.add(other);
    for (const { className } of Object.values(environment?.required ?? {})) {
      if (className) needed.add(className);
    }
  }
  return needed;
}

export async function buildShellFramework(): Promise<void> {
  const output = join(stock, "shell.js");
  const names = [STAGE_CLASS, STOCK_THEME, ...namedClasses()];
  const heading = `// qooxdoo, as far as these need it: ${names.join(", ")}\n`;
  if (existsSync(output) && readFileSync(output, "latin1").startsWith(heading)) return;

  const { transform } = await import("esbuild");
  const { code } = await transform(asOneScript(stock, withDependencies(names)), { minify: true });
  await writeIfChanged(output, Buffer.from(heading + code));
}
