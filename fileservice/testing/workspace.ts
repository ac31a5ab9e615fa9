import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { installation } from "../settings/installation";

export type Files = Record<string, string | Uint8Array | object>;

/** A temporary folder outside the checkout. */
export class Workspace {
  readonly root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "qxlayout-")));

  constructor(files: Files = {}) {
    this.write(files);
  }

  path(file: string) {
    return join(this.root, file);
  }

  write(files: Files) {
    for (const [file, content] of Object.entries(files)) {
      const isRaw = typeof content === "string" || content instanceof Uint8Array;
      fs.mkdirSync(dirname(this.path(file)), { recursive: true });
      fs.writeFileSync(this.path(file), isRaw ? content : JSON.stringify(content, null, 2));
    }
  }

  read(file: string) {
    return fs.readFileSync(this.path(file), "utf8");
  }

  list(folder = ".") {
    return fs.readdirSync(this.path(folder)).sort();
  }

  /** Runs the built `qxlayout` here. */
  qxlayout(...args: string[]) {
    const options = { cwd: this.root, encoding: "utf8", timeout: 30_000 } as const;
    return spawnSync(process.execPath, [installation.cli, ...args], options);
  }

  remove() {
    fs.rmSync(this.root, { recursive: true, force: true });
  }
}

/** The canonical text of a layout that is one label. */
export function labelLayout(value: string) {
  const root = { class: "qx.ui.basic.Label", properties: { value } };
  return `${JSON.stringify({ format: 1, root }, null, 2)}\n`;
}
