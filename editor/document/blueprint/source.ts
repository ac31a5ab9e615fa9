import type { JsonPath, PathFault } from "../fault";
import type { Json } from "../layout";
import { isRecord } from "../jsonReader";

function isEmpty(data: unknown): boolean {
  if (typeof data === "object") return data === null || Object.keys(data).length === 0;
  return data === undefined || data === "";
}

/** A place in a Blueprint file. It knows which of its keys were read, so the rest get reported. */
export class Source {
  private readonly read = new Map<string, Source>();

  constructor(
    readonly data: Json | undefined,
    private readonly notes: PathFault[],
    private readonly path: JsonPath = [],
  ) {}

  get isEmpty(): boolean {
    return isEmpty(this.data);
  }

  get name(): string {
    return String(this.path.at(-1));
  }

  /** Undefined for an empty text too. */
  get text(): string | undefined {
    if (typeof this.data === "string") return this.data || undefined;
    return this.mismatch("text");
  }

  note(message: string): void {
    this.notes.push({ path: this.path, message, atKey: true });
  }

  at(key: string): Source {
    let found = this.read.get(key);
    if (!found) {
      const record: Readonly<Record<string, Json>> = isRecord(this.data) ? this.data : {};
      const data = Object.hasOwn(record, key) ? record[key] : undefined;
      this.read.set(key, (found = new Source(data, this.notes, [...this.path, key])));
    }
    return found;
  }

  /** Blueprint writes an object with or without `{"object": …}` around it. */
  unwrapped(): Source {
    return isRecord(this.data) && isRecord(this.data.object) ? this.at("object") : this;
  }

  items(): Source[] {
    if (!Array.isArray(this.data)) return this.mismatch("a list") ?? [];
    return this.data.map((item, index) => new Source(item, this.notes, [...this.path, index]));
  }

  /** The keys that were not read yet. */
  rest(): Source[] {
    if (!isRecord(this.data)) return this.mismatch("an object") ?? [];
    const keys = Object.keys(this.data).filter((key) => !this.read.has(key));
    return keys.map((key) => this.at(key));
  }

  /** Reports, in one note, the keys that were not read and hold something. */
  reportRest(owner: string): void {
    const left = this.rest().filter((it) => !it.isEmpty);
    const names = left.map(({ name }) => JSON.stringify(name)).join(", ");
    left[0]?.note(`Not carried over from ${owner}: ${names}.`);
  }

  private mismatch(wanted: string): undefined {
    if (!this.isEmpty) this.note(`This is left out: it should be ${wanted}.`);
  }
}
