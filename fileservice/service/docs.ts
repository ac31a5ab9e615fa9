import { existsSync, readFileSync } from "node:fs";
import { classNameFault } from "../../editor/document/names";
import type { ClassDocs } from "../../editor/providers/project";
import { entriesOf, readDefinition, type Definition } from "../files/classSource";
import { transpiledFile } from "../stage/seed";
import { constructorDocs } from "./constructorDocs";
import { plainText } from "./docText";

/** Compiled classes keep their comments, so this needs neither the sources nor qooxdoo. */
export function classDocs(stageFolder: string, className: string): ClassDocs | null {
  const definitionOf = (name: string): Definition | null => {
    if (classNameFault(name)) return null;
    const file = transpiledFile(stageFolder, name);
    return existsSync(file) ? readDefinition(readFileSync(file, "utf8")) : null;
  };
  const definition = definitionOf(className);
  if (!definition) return null;
  const section = (name: string): Record<string, string> =>
    Object.fromEntries(
      entriesOf(definition.sections.get(name)?.value)
        .map((entry) => [entry.name, plainText(entry.doc)])
        .filter(([, text]) => text),
    );
  return {
    description: plainText(definition.doc),
    properties: section("properties"),
    events: section("events"),
    construct: constructorDocs(definition, definitionOf),
  };
}
