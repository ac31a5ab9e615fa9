/** The sample's rows: which are open, and which one is current. */
import type { JsonPath } from "../../document/fault";
import type { Layout } from "../../document/layout";
import { partsOf, wholeSample, type Datum } from "./datum";

const idOf = (steps: JsonPath): string => JSON.stringify(steps);

export class SampleTree {
  rows: readonly Datum[] = [];
  index = 0;
  private readonly toggled = new Map<string, boolean>();

  get current(): Datum | undefined {
    return this.rows[this.index];
  }

  /** An object at the top starts open, and so does the first item of a list that is opened. */
  isOpen(datum: Datum): boolean {
    const { steps, kind } = datum;
    const isNear = steps.length === 1 && kind === "object";
    return !steps.length || (this.toggled.get(idOf(steps)) ?? (isNear || steps.at(-1) === 0));
  }

  setOpen(steps: JsonPath, isOpen: boolean): void {
    this.toggled.set(idOf(steps), isOpen);
  }

  ownerOf({ steps }: Datum): Datum | undefined {
    return steps.length
      ? this.rows.find((it) => idOf(it.steps) === idOf(steps.slice(0, -1)))
      : undefined;
  }

  /** The current row stays, or else its position does. `wanted` is opened up to and made current. */
  show(layout: Layout, wanted?: JsonPath): void {
    wanted?.forEach((_, depth) => this.setOpen(wanted.slice(0, depth), true));
    const id = idOf(wanted ?? this.current?.steps ?? []);
    const rowsOf = (datum: Datum): Datum[] => [
      datum,
      ...(this.isOpen(datum) ? partsOf(datum).flatMap(rowsOf) : []),
    ];
    this.rows = layout.sample ? rowsOf(wholeSample(layout)) : [];
    const found = this.rows.findIndex(({ steps }) => idOf(steps) === id);
    this.index = found >= 0 ? found : Math.max(0, Math.min(this.index, this.rows.length - 1));
  }
}
