import { oursLineNumbers, withConflictMarkers } from "../../editor/document/compare/markers";
import { mergeLayouts, type Merged } from "../../editor/document/compare/merge";
import { formatFault, InvalidLayout } from "../../editor/document/fault";
import type { Layout } from "../../editor/document/layout";
import { readLayout } from "../../editor/document/read";
import { hasComments, locateFaults } from "../../editor/document/syntax";
import { indexOf, pathOf } from "../../editor/document/tree";
import { writeLayout } from "../../editor/document/write";
import type { Command, ExitCode } from "../cli/command";
import { readGivenFile } from "../cli/givenFile";
import { replaceFile } from "../files/replaceFile";

/** Points at the node in the marked file, or at the first marker if ours lacks the node. */
function conflictLines({ layout, conflicts }: Merged, marked: string, file: string): string[] {
  const hasNode = (key: number | null): key is number => key !== null && indexOf(layout).has(key);
  const paths = conflicts.map(({ key, message }) => ({
    path: hasNode(key) ? pathOf(layout, key) : [],
    message: `Conflict. ${message}`,
  }));
  const lines = oursLineNumbers(marked);
  const firstMarker = marked.split("\n").findIndex((line) => line.startsWith("<")) + 1;
  return locateFaults(writeLayout(layout), paths).map((fault, index) => {
    const line = paths[index]!.path.length ? lines[fault.line - 1]! : firstMarker || 1;
    return formatFault(file, { ...fault, line });
  });
}

async function merge(
  [basePath = "", oursPath = "", theirsPath = ""]: readonly string[],
  name: string | undefined,
): Promise<ExitCode> {
  const file = name ?? oursPath;
  const warnings: string[] = [];
  const load = (path: string, side: string): [text: string, label: string] => {
    const label = name === undefined ? path : `${name} (${side})`;
    return [readGivenFile(path, label), label];
  };
  const [ours, theirs] = [load(oursPath, "ours"), load(theirsPath, "theirs")].map((source) => {
    if (hasComments(source[0]))
      warnings.push(`${source[1]}: The merge drops this file's comments.`);
    return readLayout(...source);
  }) as [Layout, Layout];
  // git passes an empty base for a file that both sides added.
  const baseSource = load(basePath, "base");
  const base = baseSource[0] === "" ? null : readLayout(...baseSource);

  const merged = mergeLayouts(base, ours, theirs);
  let text = writeLayout(merged.layout);
  if (merged.conflicts.length) {
    const theirWay = mergeLayouts(base, ours, theirs, "theirs").layout;
    text = withConflictMarkers(text, writeLayout(theirWay));
    warnings.push(...conflictLines(merged, text, file));
  }
  await replaceFile(oursPath, text);
  if (warnings.length) console.error(warnings.join("\n"));
  return merged.conflicts.length ? 1 : 0;
}

export const command: Command = {
  summary: "Merge two versions of a layout into OURS; a git merge driver",
  operands: ["BASE", "OURS", "THEIRS", "[PATH]"],
  standsAlone: true,

  async run({ operands }) {
    try {
      return await merge(operands, operands[3]);
    } catch (error) {
      if (!(error instanceof InvalidLayout)) throw error;
      console.error(`${error.message}\nNothing was merged: the file holds only our version.`);
      return 1;
    }
  },
};
