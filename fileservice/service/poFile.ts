/**
 * Reads and edits .po files by the rules of qooxdoo's compiler, since those decide what the
 * application shows. Unlike gettext, it ends an entry only at an empty line, unescapes each line on
 * its own, and has no escape for a backslash.
 */

/** A keyword's text. `start` is its first quote in the file, and `end` follows its last. */
interface Field {
  text: string;
  readonly start: number;
  end: number;
}

const ESCAPES: Readonly<Record<string, string>> = { t: "\t", r: "\r", n: "\n", '"': '"' };
const LINE = /^(?:(msgctxt|msgid|msgid_plural|msgstr(?:\[\d+\])?)\s+)?"(.*)"$/s;

/** The translation of each message that `tr` can ask for: those without a context. */
function translationsIn(text: string): Map<string, Field> {
  const translations = new Map<string, Field>();
  const entry = new Map<string, Field>();
  let field: Field | undefined;
  let offset = 0;
  for (const [index, raw] of [...text.split("\n"), ""].entries()) {
    const line = raw.trim();
    const [start, end] = [offset + raw.indexOf('"'), offset + raw.trimEnd().length];
    offset += raw.length + 1;
    if (line.startsWith("#")) continue;
    if (!line) {
      const [msgid, msgstr] = [entry.get("msgid")?.text, entry.get("msgstr")];
      if (msgid && msgstr && !entry.get("msgctxt")?.text) translations.set(msgid, msgstr);
      entry.clear();
      field = undefined;
      continue;
    }
    const [, keyword, quoted] = LINE.exec(line) ?? [];
    if (keyword) entry.set(keyword.replace("[0]", ""), (field = { text: "", start, end }));
    if (quoted === undefined || !field) {
      throw new Error(`Line ${index + 1} is neither a comment nor a keyword's text in quotes.`);
    }
    field.text += quoted.replace(/\\([trn"])/g, (_, letter: string) => ESCAPES[letter]!);
    field.end = end;
  }
  return translations;
}

/** Throws if the file is broken. */
export function readMessages(text: string): Record<string, string> {
  return Object.fromEntries([...translationsIn(text)].map(([msgid, it]) => [msgid, it.text]));
}

/** Sets one translation and leaves every other byte, which writing the whole file would not. */
export function withMessage(text: string, msgid: string, msgstr: string): string {
  const newline = text.includes("\r\n") ? "\r\n" : "\n";
  const [id, translation] = [msgid, msgstr].map((it) => quotedLines(it).join(newline));
  const old = translationsIn(text).get(msgid);
  if (old) return `${text.slice(0, old.start)}${translation}${text.slice(old.end)}`;
  const ended = text.endsWith("\n") ? text : text + newline;
  const gap = /\n\r?\n$/.test(ended) ? "" : newline;
  return `${ended}${gap}msgid ${id}${newline}msgstr ${translation}${newline}`;
}

export function newPoFile(locale: string): string {
  return String.raw`msgid ""
msgstr ""
"Language: ${locale}\n"
"Content-Type: text/plain; charset=UTF-8\n"
`;
}

/**
 * The line ends between a backslash and a letter that would make it an escape, as in `C:\temp`.
 * qooxdoo cannot read a Unicode line separator on a keyword's own line, so such a text starts below.
 */
function quotedLines(text: string): string[] {
  const lines = text.split(/(?<=\\)(?=[trn])/).map((line) => {
    const escaped = line
      .replaceAll('"', '\\"')
      .replaceAll("\n", "\\n")
      .replaceAll("\r", "\\r")
      .replaceAll("\t", "\\t");
    return `"${escaped}"`;
  });
  return /[\u2028\u2029]/.test(text) ? ['""', ...lines] : lines;
}
