/** Its texts are made up, longer than the real ones, to show what would be clipped. */
export const PSEUDO_LOCALE = "en_XA";

const PLAIN = "aceinouyACEINOUY";
const ACCENTED = "áçéíñöüýÅÇÉÍÑÖÜÝ";
/** Markup, entities and `%1` arguments, which must stay as they are. */
const KEPT = /(<[^>]*>|&#?\w+;|%\d+)/;

/** Readable, plainly made up, and about 40% longer. The brackets show a cut-off end. */
export function pseudoText(text: string): string {
  let length = 0;
  const parts = text.split(KEPT).map((part, index) => {
    if (index % 2) return part;
    length += part.length;
    return part.replace(/[a-z]/gi, (letter) => ACCENTED[PLAIN.indexOf(letter)] ?? letter);
  });
  // In words, so that text which wraps still can.
  const padding = "~".repeat(Math.ceil(length * 0.4)).replace(/~{1,8}/g, " $&");
  return `[${parts.join("")}${padding}]`;
}

export function pseudoTexts(msgids: Iterable<string>): Record<string, string> {
  return Object.fromEntries(Array.from(msgids, (msgid) => [msgid, pseudoText(msgid)]));
}
