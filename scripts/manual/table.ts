/** A Markdown table, which Prettier then aligns. Outside code, `<` would start an HTML tag. */
export function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  const escaped = (cell: string): string =>
    cell.replace(/`[^`]*`|</g, (it) => (it === "<" ? "\\<" : it)).replaceAll("|", "\\|");
  const line = (cells: readonly string[]): string => `| ${cells.map(escaped).join(" | ")} |`;
  return [headings, headings.map(() => "-"), ...rows].map(line).join("\n");
}

export function code(text: string): string {
  return `\`${text}\``;
}
