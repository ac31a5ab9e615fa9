import { readFileSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import type { ApplicationMeta } from "./compilerApi";
import type { OutputCopies } from "./outputCopies";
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
 * Makes a stage in `destination` of the compiler's output. It joins the hundreds of scripts into
 * one, and writes two ways to start them: `index.js` starts the stage, and the application's own
 * `index.js` starts the project on `baked.js`.
 */
export function bundle(
  output: string,
  destination: string,
  scripts: string[],
  partNames: string[],
  copies: OutputCopies,
): void {
  const folder = join(output, APPLICATION_FOLDER);
  const spent = new Set([
    ...scripts.filter((script) => !script.startsWith("../")).map((script) => join(folder, script)),
    join(folder, "index.js"),
    join(folder, "polyfill.js"),
    join(output, "library"),
  ]);
  const transpiled = join(output, "transpiled") + sep;
  copies.copyTo(
    destination,
    (path) => spent.has(path) || (path.startsWith(transpiled) && path.endsWith(".map")),
  );

  // As with separate scripts, a class that throws while it loads takes no other class with it.
  // Its error is kept under the script's path, so that the editor can say why the class is missing.
  const classes = scripts.map((script) => {
    const code = readFileSync(join(folder, script), "utf8");
    const onError = `(qx.$$loadErrors ??= {})[${JSON.stringify(script)}] = error; console.error(error);`;
    return `${LABEL}${script}\ntry {\n${code.replace(/^\/\/# sourceMappingURL=.*$/gm, "")}\n} catch (error) { ${onError} }\n`;
  });
  writeFileSync(
    join(destination, APPLICATION_FOLDER, "classes.js"),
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
  writeFileSync(
    join(destination, APPLICATION_FOLDER, "index.js"),
    `${loading(["classes.js", "baked.js"])}${START}\n`,
  );
  writeFileSync(
    join(destination, "index.js"),
    `window.qx = { $$appRoot: new URL("${APPLICATION_FOLDER}/", document.currentScript.src).href };
${loading(["classes.js"])}qx.$$environment["qx.application"] = "${STAGE_CLASS}";
${START}
`,
  );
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
