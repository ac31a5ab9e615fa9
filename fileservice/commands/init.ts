import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { createInterface } from "node:readline/promises";
import { changesFor, leftToDo, libraryPath, type Change } from "../adopt/changes";
import { mergeDriverFor } from "../adopt/mergeDriver";
import { WrongCall, type Command, type ExitCode } from "../cli/command";
import { replaceFile } from "../files/replaceFile";
import { readSettings, SETTINGS_FILE, type Settings } from "../settings/settings";
import { refuseUnsupportedFramework } from "../stage/framework";

export const command: Command = {
  summary: "Set up the qooxdoo project in this folder for qxlayout",
  options: {
    "merge-driver": { description: "Have git merge layouts by structure, without asking" },
  },

  async run(call): Promise<ExitCode> {
    const settings = call.settings();
    const { project } = settings;
    if (!project) {
      throw new WrongCall(
        `There is no compile.json or compile.js in ${settings.root}. Run this in a qooxdoo project.`,
      );
    }
    refuseUnsupportedFramework(project);
    const driver = mergeDriverFor(settings);
    if (!driver && call.has("merge-driver")) {
      throw new WrongCall("--merge-driver needs a git repository, and this folder is in none.");
    }

    refuseOtherSettings(settings);
    const changes = changesFor(project, settings, call.has("out"));
    await write(changes);
    const left = leftToDo(project, settings.class);
    for (const advice of left) console.log(advice);
    if (!changes.length && !left.length) console.log("The project's files are already set up.");
    const library = libraryPath(project);
    if (!/^(\.\.\/)*node_modules\//.test(library)) {
      console.log(`qxlayout is not in the project's node_modules, so it is used from ${library}.`);
    }

    if (driver && !(driver.isConfigured && driver.attributes().length === 0)) {
      if (call.has("merge-driver") || (await agrees("Have git merge layouts by structure?"))) {
        await write(driver.attributes());
        driver.configure();
        console.log("Changed this clone's git config: the merge driver. Each clone needs that.");
      } else {
        console.log('To have git merge layouts by structure: "npx qxlayout init --merge-driver".');
      }
    }
    console.log('Start the editor with "npx qxlayout serve".');
    return 0;
  },
};

/** An option would set up the project for something that its settings do not say. */
function refuseOtherSettings(settings: Settings): void {
  if (!existsSync(join(settings.root, SETTINGS_FILE))) return;
  const written = readSettings(settings.root);
  const key = (["layouts", "class", "out"] as const).find((it) => written[it] !== settings[it]);
  if (key)
    throw new WrongCall(`Change "${key}" in ${SETTINGS_FILE}, and run init without --${key}.`);
}

async function write(changes: readonly Change[]): Promise<void> {
  for (const { path, text, purpose } of changes) {
    const verb = existsSync(path) ? "Changed" : "Created";
    await replaceFile(path, text);
    console.log(`${verb} ${relative("", path)}: ${purpose}.`);
  }
}

/** No, unless someone is there to answer. */
async function agrees(question: string): Promise<boolean> {
  if (!process.stdin.isTTY || !process.stdout.isTTY) return false;
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  try {
    return /^\s*y/i.test(await terminal.question(`${question} [y/N] `));
  } finally {
    terminal.close();
  }
}
