import { existsSync, readFileSync } from "node:fs";
import { classNameFault } from "../../editor/document/names";
import type { ClassDocs } from "../../editor/providers/project";
import { entriesOf, readDefinition } from "../files/classSource";
import { transpiledFile } from "../stage/seed";

const ENTITIES: Readonly<Record<string, string>> = {
  lt: "<",
  gt: ">",
  amp: "&",
  quot: '"',
  nbsp: " ",
};
const MARKUP =
  /<\/?(a|b|br|code|dd|div|dl|dt|em|h\d|i|li|ol|p|span|strong|table|t[dhr]|tt|ul)\b[^>]*>/gi;

/** Compiled classes keep their comments, so this needs neither the sources nor qooxdoo. */
export function classDocs(stageFolder: string, className: string): ClassDocs | null {
  if (classNameFault(className)) return null;
  const file = transpiledFile(stageFolder, className);
  const definition = existsSync(file) ? readDefinition(readFileSync(file, "utf8")) : null;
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
  };
}

/** The prose of a doc comment: no tags, markup or code samples, and one paragraph a line. */
function plainText(doc: string): string {
  return doc
    .replace(/^\s*@\w[^]*/m, "")
    .replace(/^\s*\*(Example|External Documentation)\*[^]*/m, "")
    .replace(/<pre\b[^]*?<\/pre>/gi, "")
    .replace(/\{@link\s+#?([^}\s]+)\s*([^}]*)\}/g, (_all, target, label) => label || target)
    .replace(/<li>|^\s*[*-] /gim, "\n\n• ")
    .replace(/<(br|p|tr)\b[^>]*>/gi, "\n\n")
    .replace(MARKUP, "")
    .replace(/&(\w+);/g, (all, name: string) =>
      Object.hasOwn(ENTITIES, name) ? ENTITIES[name]! : all,
    )
    .split(/\n\s*\n/)
    .map((paragraph) => paragraph.replace(/\s+/g, " ").trim())
    .filter(Boolean)
    .join("\n");
}
