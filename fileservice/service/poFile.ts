import { po } from "gettext-parser";

const STRINGS = String.raw`[ \t]*"[^\r\n]*"[ \t]*(?:\r?\n[ \t]*"[^\r\n]*"[ \t]*)*`;
/** An entry from its first keyword to the end of its first translation. */
const ENTRY = new RegExp(
  String.raw`^((?:msgctxt${STRINGS}\s*)?msgid${STRINGS}\s*(?:msgid_plural${STRINGS}\s*)?msgstr(?:\[0\])?)${STRINGS}`,
  "gm",
);

/** The messages that `tr` can ask for: those without a context. Throws if the file is broken. */
export function readMessages(text: string): Record<string, string> {
  const entries = Object.values(po.parse(text.replace(/^\ufeff/, "")).translations[""] ?? {});
  return Object.fromEntries(
    entries.filter(({ msgid }) => msgid).map(({ msgid, msgstr }) => [msgid, msgstr[0] ?? ""]),
  );
}

/** Sets one translation and leaves every other byte, which writing the whole file would not. */
export function withMessage(text: string, msgid: string, msgstr: string): string {
  const entry = [...text.matchAll(ENTRY)].findLast(([found]) =>
    Object.hasOwn(readMessages(found), msgid),
  );
  if (entry) {
    const rest = text.slice(entry.index + entry[0].length);
    return `${text.slice(0, entry.index)}${entry[1]} ${quote(msgstr)}${rest}`;
  }
  const newline = text.includes("\r\n") ? "\r\n" : "\n";
  const ended = text.endsWith("\n") ? text : text + newline;
  const gap = /\n\r?\n$/.test(ended) ? "" : newline;
  return `${ended}${gap}msgid ${quote(msgid)}${newline}msgstr ${quote(msgstr)}${newline}`;
}

export function newPoFile(locale: string): string {
  return String.raw`msgid ""
msgstr ""
"Language: ${locale}\n"
"Content-Type: text/plain; charset=UTF-8\n"
`;
}

function quote(text: string): string {
  const escaped = text
    .replace(/["\\]/g, "\\$&")
    .replaceAll("\n", "\\n")
    .replaceAll("\r", "\\r")
    .replaceAll("\t", "\\t");
  return `"${escaped}"`;
}
