import { readFileSync } from "node:fs";
import { formatFault, InvalidLayout, messageOf } from "../../editor/document/fault";
import { readLayout } from "../../editor/document/read";
import { hasComments } from "../../editor/document/syntax";
import { counted } from "../../editor/document/wording";
import { writeLayout } from "../../editor/document/write";
import { requireLayoutFolder } from "../bake/requireFolder";
import { ChosenFiles } from "../cli/chosenFiles";
import type { Call, Command } from "../cli/command";
import { LayoutFolder, type LayoutFile } from "../files/layoutFolder";

/** Resolves to whether the file changed. Rejects if it is left in another form. */
async function format(folder: LayoutFolder, file: LayoutFile, call: Call): Promise<boolean> {
  const { text, revision } = folder.load(file);
  const canonical = writeLayout(readLayout(text, file.label));
  // The text has lost its encoding and its byte-order mark, so the bytes decide.
  if (readFileSync(file.path).equals(Buffer.from(canonical))) return false;
  if (call.has("check")) {
    const ends = text.includes("\r\n")
      ? ' It has CRLF line ends: see "eol" in .gitattributes.'
      : "";
    throw new Error(`The file is not in canonical form. Run "qxlayout fmt".${ends}`);
  }
  if (hasComments(text) && !call.has("drop-comments")) {
    throw new Error(
      "Formatting would drop this file's comments. To allow it, add --drop-comments.",
    );
  }
  await folder.save(file.name, canonical, revision);
  return true;
}

export const command: Command = {
  summary: "Write the layout files in canonical form",
  operands: ["[FILE...]"],
  options: {
    check: { description: "Change nothing, and fail if a file is not in canonical form" },
    "drop-comments": { description: "Also format files with comments, which are lost" },
  },

  async run(call) {
    const settings = call.settings();
    requireLayoutFolder(settings);
    const folder = new LayoutFolder(settings.layouts);
    const chosen = new ChosenFiles(call.operands);
    const files = folder.files().filter(({ path }) => chosen.has(path));
    let [formatted, failed] = [0, 0];
    for (const file of files) {
      try {
        if (await format(folder, file, call)) formatted++;
      } catch (error) {
        failed++;
        const fault = { line: 1, column: 1, message: messageOf(error) };
        console.error(
          error instanceof InvalidLayout ? error.message : formatFault(file.label, fault),
        );
      }
    }
    const done = call.has("check") ? "" : `Formatted ${counted(formatted, "file")}. `;
    console.log(`${done}In canonical form: ${files.length - failed} of ${files.length}.`);
    return failed ? 1 : 0;
  },
};
