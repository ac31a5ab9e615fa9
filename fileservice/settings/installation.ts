import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** This code runs from `fileservice/` in a checkout, and from `dist/` once bundled. */
function packageRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, "package.json"))) folder = dirname(folder);
  return folder;
}

const root = packageRoot();

/** Where the built parts of the package are. */
export const installation = {
  root,
  cli: join(root, "dist", "cli.js"),
  /** The editor's pages and scripts. */
  web: join(root, "dist", "web"),
  /** The compiled framework: the editor runs on it, and so does the stage without a project. */
  stock: join(root, "dist", "web", "qooxdoo"),
  /** The runtime, as a qooxdoo library. */
  library: join(root, "dist", "library"),
  /** The declarations of the global `qx`. */
  qooxdooTypes: join(root, "dist", "qooxdoo.d.ts"),
  /** The functions of `editor/embedded` as JavaScript, for the bake. */
  embedded: join(root, "dist", "embedded.json"),
  /** The JSON Schema of qxlayout.json. */
  settingsSchema: join(root, "dist", "qxlayout.schema.json"),
  /** The types of the runtime library, which the bake copies into its `.d.ts`. */
  runtimeTypes: join(root, "dist", "runtime.d.ts"),
  compiler: join(root, "dist", "compiler.cjs"),
};
