import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { createInterface } from "node:readline/promises";
import { changesFor, libraryPath, type Change } from "../adopt/changes";
import { mergeDriverFor } from "../adopt/mergeDriver";
import { WrongCall, type Command, type ExitCode } from "../command";
import { replaceFile } from "../replaceFile";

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
    const driver = mergeDriverFor(settings);
    if (!driver && call.has("merge-driver")) {
      throw new WrongCall("--merge-driver needs a git repository, and this folder is in none.");
    }

    const changes = changesFor(project, settings);
    await write(changes);
    if (changes.length === 0) console.log("The project's files are already set up.");
    const library = libraryPath(project);
    if (!existsSync(join(project, "compile.json"))) {
      console.log(
        `In compile.js, add "${library}" to "libraries", and "${settings.class}" to each application's "include".`,
      );
    }
    if (!/^(\.\.\/)*node_modules\//.test(library)) {
      console.log(`qxlayout is not in the project's node_modules, so it is used from ${library}.`);
    }

    if (driver && !(driver.isConfigured && driver.attributes.length === 0)) {
      if (call.has("merge-driver") || (await agrees("Have git merge layouts by structure?"))) {
        await write(driver.attributes);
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
