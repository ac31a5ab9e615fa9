/** Writes two canonical layout files as one, with git's conflict markers where they differ. */
import { align, groupBy, unmoved } from "./sequence";

/** The lines of one JSON value, with its name if it has one. */
type Entry = readonly string[];

function entriesOf(lines: readonly string[]): Entry[] {
  const entries: string[][] = [];
  const indent = lines[0]?.search(/\S/) ?? 0;
  for (const line of lines) {
    if (/[^ \]}]/.test(line[indent]!)) entries.push([line]);
    else entries.at(-1)!.push(line);
  }
  return entries;
}

function pairsOf(ours: Entry[], theirs: Entry[]): [Entry, Entry][] {
  const texts = new Map([...ours, ...theirs].map((it) => [it, it.join("\n").replace(/,$/, "")]));
  const textOf = (entry: Entry): string => texts.get(entry)!;
  const unique = (entries: Entry[]): string[] =>
    [...groupBy(entries, textOf)].flatMap(([text, group]) => (group.length > 1 ? [] : text));
  const anchors = unmoved(unique(ours), unique(theirs));
  const gaps = (entries: Entry[]): Map<string, Entry[]> => {
    let anchor = "";
    return groupBy(entries, (it) => (anchors.has(textOf(it)) ? (anchor = textOf(it)) : anchor));
  };
  const same = (a: Entry, b: Entry): boolean => textOf(a) === textOf(b);
  // The first lines of a node are its class and its ID.
  const score = (a: Entry, b: Entry): number => {
    if (same(a, b)) return 4;
    if (a.length < 2 || b.length < 2 || a[0] !== b[0]) return 0;
    return 1 + Number(a[1] === b[1]) + Number(a[2] === b[2]);
  };
  const theirGaps = gaps(theirs);
  return [...gaps(ours)].flatMap(([anchor, gap]) =>
    align(gap, theirGaps.get(anchor) ?? [], same, score),
  );
}

/** Keeping our half of every conflict gives `ours` again, and their half `theirs`. */
export function withConflictMarkers(ours: string, theirs: string): string {
  const output: string[] = [];
  let mine: Entry[] = [];
  let yours: Entry[] = [];
  const flush = (): void => {
    if (!mine.length && !yours.length) return;
    const block = ["<<<<<<< ours", ...mine.flat(), "=======", ...yours.flat(), ">>>>>>> theirs"];
    output.push(block.join("\n"));
    [mine, yours] = [[], []];
  };
  const line = (a: string, b: string): void => {
    if (a === b) {
      flush();
      output.push(a);
    } else {
      mine.push([a]);
      yours.push([b]);
    }
  };
  const compare = (a: Entry, b: Entry): void => {
    line(a[0]!, b[0]!);
    if (a.length === 1) return;
    const [left, right] = [entriesOf(a.slice(1, -1)), entriesOf(b.slice(1, -1))];
    let [i, j] = [0, 0];
    const skipTo = (pair?: [Entry, Entry]): void => {
      while (left[i] !== pair?.[0]) mine.push(left[i++]!);
      while (right[j] !== pair?.[1]) yours.push(right[j++]!);
    };
    for (const pair of pairsOf(left, right)) {
      skipTo(pair);
      compare(left[i++]!, right[j++]!);
    }
    skipTo();
    line(a.at(-1)!, b.at(-1)!);
  };
  compare(ours.trimEnd().split("\n"), theirs.trimEnd().split("\n"));
  return `${output.join("\n")}\n`;
}

/** For each line of our version, its number in the marked text. */
export function oursLineNumbers(marked: string): number[] {
  let isTheirs = false;
  return marked.split("\n").flatMap((line, index) => {
    if (!/^[<=>]/.test(line)) return isTheirs ? [] : index + 1;
    isTheirs = line.startsWith("=");
    return [];
  });
}

/** Also git's own markers, which may be longer, and may show the base between the halves. */
const CONFLICT = /^<{7,} .*\r?\n([^]*?)(?:^\|{7,}[^]*?)?^={7,}\r?\n([^]*?)^>{7,} .*(?:\r?\n|$)/gm;

/** The two texts that a file with conflict markers stands for. Null if it has none. */
export function withoutConflictMarkers(marked: string): [ours: string, theirs: string] | null {
  const ours = marked.replace(CONFLICT, "$1");
  return ours === marked ? null : [ours, marked.replace(CONFLICT, "$2")];
}
