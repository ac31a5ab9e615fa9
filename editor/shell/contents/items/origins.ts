/** Follows each line while it is edited, so that an item can be both renamed and moved. */
import type { NodeKey } from "../../../document/layout";

interface Followed {
  readonly text: string;
  readonly origin?: NodeKey;
}

export class LineOrigins {
  /** Lines that have been taken out, by their last text. They may be pasted back. */
  private readonly cut = new Map<string, NodeKey>();

  constructor(private lines: readonly Followed[]) {}

  /** Takes the lines after one change, and gives the item that each comes from, where that is sure. */
  follow(typed: readonly string[]): (NodeKey | undefined)[] {
    const { lines } = this;
    const texts = typed.map((text) => text.trim());
    const shared = Math.min(lines.length, texts.length);
    let [head, tail] = [0, 0];
    while (head < shared && lines[head]!.text === texts[head]) head++;
    while (head + tail < shared && lines.at(-1 - tail)!.text === texts.at(-1 - tail)) tail++;
    const before = lines.slice(head, lines.length - tail);
    const after = texts.slice(head, texts.length - tail);
    this.lines = lines.toSpliced(head, before.length, ...this.replaced(before, after));
    return this.lines.map(({ origin }) => origin);
  }

  private replaced(before: readonly Followed[], after: readonly string[]): Followed[] {
    const [only] = before;
    const isTypedIn = before.length === 1 && after.length === 1 && only!.text && after[0];
    if (isTypedIn) return [{ text: after[0]!, origin: only!.origin }];
    for (const { text, origin } of before) if (origin !== undefined) this.cut.set(text, origin);
    return after.map((text) => {
      const origin = this.cut.get(text);
      this.cut.delete(text);
      return { text, origin };
    });
  }
}
