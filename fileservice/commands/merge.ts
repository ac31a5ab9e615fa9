import {
  mergeBothWays,
  mergeFromTwoBases,
  type BothWays,
} from "../../editor/document/compare/bothWays";
import {
  oursLineNumbers,
  withConflictMarkers,
  withoutConflictMarkers,
} from "../../editor/document/compare/markers";
import type { Merged } from "../../editor/document/compare/merge";
import { formatFault, messageOf } from "../../editor/document/fault";
import type { Layout } from "../../editor/document/layout";
import { readLayout } from "../../editor/document/read";
import { hasComments, locateFaults } from "../../editor/document/syntax";
import { indexOf, pathOf } from "../../editor/document/tree";
import { writeLayout } from "../../editor/document/write";
import { WrongCall, type Command, type ExitCode } from "../cli/command";
import { readGivenFile } from "../cli/givenFile";
import { replaceFile } from "../files/replaceFile";
import { mergeAsText } from "../files/textMerge";

type Source = [text: string, label: string];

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

/**
 * git passes an empty base for a file that both sides added. After a criss-cross merge it passes
 * its own merge of the common ancestors, with any conflict markers in it.
 */
function mergeFrom([base, label]: Source, ours: Layout, theirs: Layout): BothWays {
  if (base === "") return mergeBothWays(null, ours, theirs);
  const halves = withoutConflictMarkers(base);
  return halves
    ? mergeFromTwoBases([readLayout(halves[0], label), readLayout(halves[1], label)], ours, theirs)
    : mergeBothWays(readLayout(base, label), ours, theirs);
}

async function mergeByStructure(
  basePath: string,
  oursPath: string,
  theirsPath: string,
  name: string | undefined,
): Promise<ExitCode> {
  const file = name ?? oursPath;
  const warnings: string[] = [];
  const load = (path: string, side: string): Source => {
    const label = name === undefined ? path : `${name} (${side})`;
    return [readGivenFile(path, label), label];
  };
  const [ours, theirs] = [load(oursPath, "ours"), load(theirsPath, "theirs")].map((source) => {
    if (hasComments(source[0]))
      warnings.push(`${source[1]}: The merge drops this file's comments.`);
    return readLayout(...source);
  }) as [Layout, Layout];
  const merged = mergeFrom(load(basePath, "base"), ours, theirs);
  let text = writeLayout(merged.layout);
  if (merged.conflicts.length) {
    text = withConflictMarkers(text, writeLayout(merged.theirWay));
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
    const [base = "", ours = "", theirs = "", name] = operands;
    try {
      return await mergeByStructure(base, ours, theirs, name);
    } catch (error) {
      if (error instanceof WrongCall) throw error;
      // git takes what is in OURS as the result, so giving up would lose their side without a sign.
      console.error(
        `${messageOf(error).split("\n")[0]}\n${name ?? ours} is merged as text, not by structure.`,
      );
      return (await mergeAsText(base, ours, theirs)) ? 0 : 1;
    }
  },
};
