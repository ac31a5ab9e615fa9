import { readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { ApplicationMeta } from "./compilerApi";
import { APPLICATION_FOLDER, STAGE_CLASS } from "./stageConfig";

const START = "qx.$$loader.init();";
/** Comes before each script in `classes.js`, with its path. */
const LABEL = "//// ";

/** The scripts of an application in loading order. A browser that runs the editor needs no polyfill. */
export function scriptsOf(application: ApplicationMeta): string[] {
  const packages: Record<string, { uris: string[] }> = {};
  for (const each of application.getPackages()) each.serializeInto(packages);
  return Object.values(packages)
    .flatMap((each) => each.uris)
    .filter((script) => script !== "polyfill.js");
}

/**
 * Joins the compiler's hundreds of scripts into one, and writes two ways to start them: `index.js`
 * starts the stage, and the application's own `index.js` starts the project on `baked.js`.
 */
export function bundle(output: string, scripts: string[], partNames: string[]): void {
  const folder = join(output, APPLICATION_FOLDER);
  // As with separate scripts, a class that throws while it loads takes no other class with it.
  const classes = scripts.map((script) => {
    const code = readFileSync(join(folder, script), "utf8");
    return `${LABEL}${script}\ntry {\n${code.replace(/^\/\/# sourceMappingURL=.*$/gm, "")}\n} catch (error) { console.error(error); }\n`;
  });
  writeFileSync(
    join(folder, "classes.js"),
    `${classes.join("")}qx.Class.$$brokenClassDefinitions = false;\n`,
  );

  const boot = readFileSync(join(folder, "index.js"), "utf8");
  const start = boot.lastIndexOf(START);
  if (start < 0) throw new Error("This version of qooxdoo starts applications in an unknown way.");
  const loading = (uris: string[]): string => `${boot.slice(0, start)}
Object.values(qx.$$loader.packages).forEach((each) => (each.uris = []));
qx.$$loader.packages[0].uris = ${JSON.stringify(uris)};
${JSON.stringify(partNames)}.forEach((name) => (qx.$$loader.parts[name] = qx.$$loader.parts.boot));
`;
  writeFileSync(join(folder, "index.js"), `${loading(["classes.js", "baked.js"])}${START}\n`);
  writeFileSync(
    join(output, "index.js"),
    `window.qx = { $$appRoot: new URL("${APPLICATION_FOLDER}/", document.currentScript.src).href };
${loading(["classes.js"])}qx.$$environment["qx.application"] = "${STAGE_CLASS}";
${START}
`,
  );

  const spent = [
    ...scripts.filter((script) => !script.startsWith("../")).map((script) => join(folder, script)),
    join(folder, "polyfill.js"),
    join(output, "db.json"),
    join(output, "library"),
    ...readdirSync(join(output, "transpiled"), { recursive: true, encoding: "utf8" })
      .filter((file) => file.endsWith(".map"))
      .map((file) => join(output, "transpiled", file)),
  ];
  for (const path of spent) rmSync(path, { recursive: true, force: true });
}

/** A script that starts a bundled stage with only these classes. It belongs beside `index.js`. */
export function asOneScript(output: string, classes: ReadonlySet<string>): string {
  const scripts = readFileSync(join(output, APPLICATION_FOLDER, "classes.js"), "utf8")
    .split(new RegExp(`^(?=${LABEL}\\S+\\.js\\ntry )`, "m"))
    .filter((script) => {
      const path = /^.*\/transpiled\/(.*)\.js\n/.exec(script)?.[1];
      return !path || classes.has(path.replaceAll("/", "."));
    });
  const boot = readFileSync(join(output, "index.js"), "utf8");
  return `${boot.slice(0, boot.lastIndexOf(START))}${scripts.join("")}
qx.$$loader.packages[0].uris = [];
${START}
`;
}
