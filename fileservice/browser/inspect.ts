/** Builds layout files on a headless stage, and traces its findings back to their text. */
import type { Layout } from "../../editor/document/layout";
import { locateFaults } from "../../editor/document/syntax";
import { indexOf, pathOf } from "../../editor/document/tree";
import { LinkCheck } from "../../editor/plan/links";
import { isWarning, problemsOf, type Problem } from "../../editor/checks/problems";
import type { Finding } from "../../editor/stage/api";
import type { FileFault, LayoutSet } from "../bake/layoutSet";
import type { LayoutFile, LayoutFolder } from "../files/layoutFolder";
import type { Settings } from "../settings/settings";
import { withHeadlessStage, type HeadlessStage } from "./headlessStage";
import type { View } from "./view";

/** All that the layout includes, however deep, as far as it can be read. */
function includedBy(layout: Layout, layouts: LayoutSet): Map<string, Layout> {
  const included = new Map<string, Layout>();
  const visit = (from: Layout): void => {
    for (const { node } of indexOf(from).values()) {
      const inner = node.include && !included.has(node.include) && layouts.get(node.include);
      if (!inner) continue;
      included.set(node.include!, inner);
      visit(inner);
    }
  };
  visit(layout);
  return included;
}

/** Leaves the layout on the stage. With `preview`, it has no design-only nodes. */
export async function inspect(
  stage: HeadlessStage,
  folder: LayoutFolder,
  layouts: LayoutSet,
  file: LayoutFile,
  preview: boolean,
): Promise<(FileFault & Pick<Problem, "kind">)[]> {
  const { layout, text } = folder.read(file);
  const check = new LinkCheck(
    {
      get: (name) => (name === file.name ? layout : layouts.get(name)),
      keys: () => layouts.keys(),
    },
    !preview,
  );
  const links = check.faultsOf(file.name);
  // A layout that is past a limit must not be expanded.
  const isTooBig = links.some(({ kind }) => kind === "limit");
  const included = isTooBig ? new Map<string, Layout>() : includedBy(layout, layouts);
  let findings: Finding[];
  let count: number;
  // Which layouts the classes build shows only when they run.
  do {
    count = included.size;
    findings = await stage.show(file.name, layout, included, preview);
    for (const name of isTooBig ? [] : await stage.layoutsAsked()) {
      const asked = layouts.get(name);
      if (asked) included.set(name, asked);
    }
  } while (included.size > count);
  const { translations } = stage;
  const problems = problemsOf(layout, { findings: isTooBig ? [] : findings, links, translations });
  const placed = problems.map(({ key, path, message }) => ({
    path: [...pathOf(layout, key), ...path],
    message,
  }));
  return locateFaults(text, placed)
    .map((fault, index) => ({ file: file.label, ...fault, kind: problems[index]!.kind }))
    .sort((a, b) => a.line - b.line || a.column - b.column);
}

/** What the problems panel reports for each readable one of `files`, beyond `layouts.faults()`. */
export function deepFaults(
  settings: Settings,
  view: View,
  folder: LayoutFolder,
  layouts: LayoutSet,
  files: readonly LayoutFile[],
  withWarnings: boolean,
): Promise<FileFault[]> {
  const placeOf = ({ file, line, column }: FileFault): string => `${file}:${line}:${column}`;
  const known = new Set(layouts.faults().map(placeOf));
  return withHeadlessStage(settings, view, async (stage) => {
    const faults: FileFault[] = [];
    for (const file of files.filter(({ name }) => layouts.get(name))) {
      for (const { kind, ...fault } of await inspect(stage, folder, layouts, file, false)) {
        const isNew = kind !== "link" && !known.has(placeOf(fault));
        if (isNew && (withWarnings || !isWarning({ kind }))) faults.push(fault);
      }
    }
    return faults;
  });
}
