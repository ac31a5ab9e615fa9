const ENTITIES: Readonly<Record<string, string>> = {
  lt: "<",
  gt: ">",
  amp: "&",
  quot: '"',
  nbsp: " ",
};
const MARKUP =
  /<\/?(a|b|br|code|dd|div|dl|dt|em|h\d|i|li|ol|p|span|strong|table|t[dhr]|tt|ul)\b[^>]*>/gi;

/** The prose of a doc comment: no tags, markup or code samples, and one paragraph a line. */
export function plainText(doc: string): string {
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
