/**
 * The runtime library's compile.js. qooxdoo's compiler loads it in every project that lists the
 * library, which gives `bakeOnCompile` its bake with no change to the project's own compile.js.
 */
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { FolderWatch } from "../service/folderWatch";
import { readSettings } from "../settings/settings";
import { JOB_VARIABLE } from "../stage/job";

interface QxCommand {
  readonly argv: { readonly watch?: boolean };
  addListener(type: "making", listener: () => void): void;
}

interface Api {
  getCompilerApi(): { getCommand(): QxCommand | null };
}

declare const qx: {
  Class: { define(name: string, definition: object): unknown };
  tool: { cli: { api: { LibraryApi: unknown }; commands: { Compile: new () => object } } };
};

const SETTLE_MS = 100;

function bake(): boolean {
  const cli = join(__dirname, "..", "cli.js");
  return spawnSync(process.execPath, [cli, "bake"], { stdio: "inherit" }).status === 0;
}

/** The compiler watches the baked class, but not the layouts. */
function bakeOnChange(layouts: string): void {
  let settling: NodeJS.Timeout | undefined;
  const watch = new FolderWatch(layouts, () => {
    clearTimeout(settling);
    settling = setTimeout(() => {
      watch.update();
      bake();
    }, SETTLE_MS);
  });
  watch.update();
}

export const LibraryApi = qx.Class.define("qxlayout.compile.LibraryApi", {
  extend: qx.tool.cli.api.LibraryApi,
  members: {
    async load(this: Api): Promise<void> {
      const command = this.getCompilerApi().getCommand();
      // `qx serve`, `deploy`, `run` and `test` are kinds of compile. The stage needs no bake.
      if (!command || process.env[JOB_VARIABLE]) return;
      const { argv } = command;
      if (!(command instanceof qx.tool.cli.commands.Compile)) return;
      const { bakeOnCompile, layouts } = readSettings(process.cwd());
      if (!bakeOnCompile) return;
      command.addListener("making", () => {
        if (!bake() && !argv.watch) process.exit(1);
      });
      if (argv.watch) bakeOnChange(layouts);
    },
  },
});
