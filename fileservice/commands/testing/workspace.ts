import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished, vi } from "vitest";
import { runCommandLine } from "../../cli/commandLine";
import { COMMANDS } from "../../cli/commandTable";

export const layoutText = (root) => `${JSON.stringify({ format: 1, root }, null, 2)}\n`;
export const box = (...children) => ({
  class: "qx.ui.container.Composite",
  layout: { class: "qx.ui.layout.VBox" },
  ...(children.length && { children }),
});
export const button = (id, fields = {}) => ({ class: "qx.ui.form.Button", id, ...fields });

/** A folder that is the working folder for one test. An object as content is a layout's root. */
export function workspace(files = {}) {
  const before = process.cwd();
  const root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "qxlayout-")));
  process.chdir(root);
  onTestFinished(() => {
    process.chdir(before);
    fs.rmSync(root, { recursive: true, force: true });
  });

  const write = (path, content) => {
    const isData = typeof content === "string" || content instanceof Uint8Array;
    fs.mkdirSync(dirname(path), { recursive: true });
    fs.writeFileSync(path, isData ? content : layoutText(content));
  };
  for (const [path, content] of Object.entries(files)) write(path, content);

  const run = async (...args) => {
    const lines = { log: [], error: [] };
    const spies = Object.keys(lines).map((method) =>
      vi.spyOn(console, method).mockImplementation((text) => lines[method].push(text)),
    );
    const code = await runCommandLine(COMMANDS, args);
    for (const spy of spies) spy.mockRestore();
    return { code, out: lines.log.join("\n"), errors: lines.error.join("\n") };
  };
  return { root, write, run, read: (path) => fs.readFileSync(path, "utf8") };
}
