import { diffLayouts } from "../../editor/document/compare/diff";
import { readLayout } from "../../editor/document/read";
import type { Command } from "../cli/command";
import { readGivenFile } from "../cli/givenFile";

export const command: Command = {
  summary: "Say what changed between two layout files",
  operands: ["A", "B"],
  standsAlone: true,

  run({ operands }) {
    // git passes an empty file for the side that has no such layout.
    const [before, after] = operands.map((path) => {
      const text = readGivenFile(path);
      return text === "" ? null : readLayout(text, path);
    });
    if (before && after) {
      const messages = diffLayouts(before, after).map(({ message }) => message);
      console.log(messages.join("\n") || "No changes.");
    } else {
      console.log(before ? "Removed the layout." : after ? "Added the layout." : "No changes.");
    }
    return 0;
  },
};
