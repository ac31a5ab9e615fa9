/** Reads Blueprint JSON, an older declarative format for qooxdoo. See `docs/blueprint.md`. */
import { InvalidLayout, type Fault, type PathFault } from "../fault";
import { FIRST_FORMAT, type Json, type Layout } from "../layout";
import { readLayout } from "../read";
import { isRecord } from "../jsonReader";
import { locateFaults, parseJson } from "../syntax";
import { writeLayout } from "../write";
import { Links } from "./links";
import { Source } from "./source";
import { Widgets } from "./widgets";

export interface Imported {
  readonly layout: Layout;
  /** All that was left out or changed, with its place in the Blueprint file. */
  readonly notes: readonly Fault[];
}

function topOf(text: string, file: string, notes: PathFault[]): Source {
  return new Source(parseJson(text, file) as Json, notes).unwrapped();
}

const withoutMark = (text: string): string => text.replace(/^\ufeff/, "");

/** Tells a Blueprint file from a layout. Throws `InvalidLayout` for what is not JSON. */
export function isBlueprint(text: string, file: string): boolean {
  return !topOf(withoutMark(text), file, []).at("objectClass").isEmpty;
}

/**
 * Nothing in the file is run. A class that `isKnown` denies is kept, which makes it a placeholder,
 * and noted. Throws `InvalidLayout` if the text is no Blueprint file.
 */
export function importBlueprint(
  source: string,
  file: string,
  isKnown = (className: string): boolean => className.startsWith("qx."),
): Imported {
  const text = withoutMark(source);
  const refuse = (message: string): never => {
    throw new InvalidLayout(file, [{ line: 1, column: 1, message }]);
  };
  const notes: PathFault[] = [];
  const top = topOf(text, file, notes);
  const objectClass = top.at("objectClass").text;
  if (objectClass === undefined) {
    refuse(
      top.at("format").isEmpty
        ? 'This is not Blueprint JSON: it has no "objectClass".'
        : "This is a layout already. Copy it into the layout folder.",
    );
  }
  const isContainer = objectClass?.endsWith(".TopContainer") ?? false;
  const rootSource = isContainer ? top.at("layout") : top;
  if (!isRecord(rootSource.data)) refuse('This TopContainer has no widget under "layout".');

  const widgets = new Widgets(isKnown);
  const root = widgets.convert(rootSource);
  const links = new Links(widgets);
  links.resolve(isContainer ? top : undefined);
  try {
    const layout = readLayout(
      writeLayout({ format: FIRST_FORMAT, root, objects: links.objects }),
      file,
    );
    return {
      layout,
      notes: locateFaults(text, notes).sort((a, b) => a.line - b.line || a.column - b.column),
    };
  } catch (error) {
    // Its positions are in the written layout, which nobody sees.
    if (error instanceof InvalidLayout) refuse(error.faults[0]!.message);
    throw error;
  }
}
