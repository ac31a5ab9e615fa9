import { sampleFaults } from "../../editor/checks/samplePaths";
import { classFaults } from "../../editor/codegen/classNames";
import { InvalidLayout, type Fault, type PathFault } from "../../editor/document/fault";
import type { Layout } from "../../editor/document/layout";
import { locateFaults } from "../../editor/document/syntax";
import { pathOf } from "../../editor/document/tree";
import { hasDataKeys } from "../../editor/plan/dataFaults";
import { LinkCheck } from "../../editor/plan/links";
import { planLayout, type Plan } from "../../editor/plan/plan";
import type { LayoutFile, LayoutFolder } from "../files/layoutFolder";
import { errorCode } from "../files/errorCode";

export interface FileFault extends Fault {
  /** Relative to the working folder. */
  readonly file: string;
}

/** A text without this key, plain or escaped, has no reference for `LinkCheck` to follow. */
const MAY_REFER = /"ref"|\\u/;

interface Entry {
  readonly file: LayoutFile;
  /** Missing if the file cannot be read as a layout, or if it has no faults that others decide. */
  readonly read?: { readonly layout: Layout; readonly text: string };
  /** Null if the file cannot be read. Else read again on demand: few layouts are ever asked for. */
  layout?: Layout | null;
  readonly includes: ReadonlySet<string>;
  /** Those that the file has whatever the others hold. */
  readonly ownFaults: readonly Fault[];
}

/** The layouts of a folder with their faults. After a change, it checks only what that can affect. */
export class LayoutSet {
  private readonly entries = new Map<string, Entry>();
  private readonly linkFaults = new Map<string, readonly Fault[]>();
  private readonly changed = new Set<string>();

  /** With `design`, design-only nodes and the sample count too. `moreFaults` gets the built nodes. */
  constructor(
    private readonly folder: LayoutFolder,
    private readonly allow: readonly string[],
    private readonly design = false,
    private readonly moreFaults?: (layout: Layout, nodes: Plan["nodes"]) => PathFault[],
  ) {}

  keys(): string[] {
    return [...this.entries.keys()].sort();
  }

  has(name: string): boolean {
    return this.entries.has(name);
  }

  get(name: string): Layout | undefined {
    const entry = this.entries.get(name);
    if (entry && entry.layout === undefined) {
      try {
        entry.layout = this.folder.read(entry.file).layout;
      } catch (error) {
        // The file has changed since `read`, so another `read` follows and reports this.
        readFaults(error);
      }
    }
    return entry?.layout ?? undefined;
  }

  /** Reads the file anew. The plan may be run only if `faults` then finds none. */
  read(file: LayoutFile): Plan | null {
    this.changed.add(file.name);
    const includes = new Set<string>();
    try {
      const read = this.folder.read(file);
      const plan = planLayout(read.layout);
      for (const { include } of plan.nodes) if (include !== undefined) includes.add(include);
      const { layout, text } = read;
      const faults = classFaults(layout, plan.nodes, this.allow);
      if (this.moreFaults && !faults.length) faults.push(...this.moreFaults(layout, plan.nodes));
      const standsAlone = !includes.size && !this.design;
      if (standsAlone && (MAY_REFER.test(text) || plan.nodes.some(hasDataKeys))) {
        faults.push(...new LinkCheck(new Map([[file.name, layout]])).faultsOf(file.name));
      }
      const entry = { file, includes, ownFaults: locate(text, faults) };
      const wasAskedFor = Boolean(this.entries.get(file.name)?.layout);
      this.entries.set(
        file.name,
        standsAlone && !wasAskedFor
          ? entry
          : { ...entry, layout, read: standsAlone ? undefined : read },
      );
      return plan;
    } catch (error) {
      if (errorCode(error) === "ENOENT") this.forget(file.name);
      else
        this.entries.set(file.name, { file, includes, layout: null, ownFaults: readFaults(error) });
      return null;
    }
  }

  forget(name: string): void {
    this.changed.add(name);
    this.entries.delete(name);
  }

  /** Sorted by layout, then by position. */
  faults(): FileFault[] {
    this.checkLinks();
    const faulty = [...this.entries.values()].filter(
      ({ file, ownFaults }) => ownFaults.length || this.linkFaults.has(file.name),
    );
    return faulty
      .sort((a, b) => (a.file.name < b.file.name ? -1 : 1))
      .flatMap(({ file, ownFaults }) =>
        [...ownFaults, ...(this.linkFaults.get(file.name) ?? [])]
          .sort((a, b) => a.line - b.line || a.column - b.column)
          .map((fault) => ({ file: file.label, ...fault })),
      );
  }

  private sampleFaults(layout: Layout): PathFault[] {
    return (this.design ? sampleFaults(layout, this) : []).map(({ key, path, message }) => ({
      path: [...pathOf(layout, key), ...path],
      message,
    }));
  }

  private checkLinks(): void {
    const users = new Map<string, string[]>();
    for (const [name, { includes }] of this.entries) {
      for (const included of includes) {
        if (!users.get(included)?.push(name)) users.set(included, [name]);
      }
    }
    // A fault's message may name other layouts, so the faulty ones are always checked again.
    const affected = new Set([...this.changed, ...this.linkFaults.keys()]);
    for (const name of affected) users.get(name)?.forEach((user) => affected.add(user));
    this.changed.clear();
    this.linkFaults.clear();

    const links = new LinkCheck(this, this.design);
    for (const name of affected) {
      const read = this.entries.get(name)?.read;
      const faults = read
        ? locate(read.text, [...links.faultsOf(name), ...this.sampleFaults(read.layout)])
        : [];
      if (faults.length) this.linkFaults.set(name, faults);
    }
  }
}

function locate(text: string, faults: readonly PathFault[]): Fault[] {
  return faults.length ? locateFaults(text, faults) : [];
}

/** Why a file could not be read. Any other error is thrown on. */
function readFaults(error: unknown): readonly Fault[] {
  if (error instanceof InvalidLayout) return error.faults;
  const code = errorCode(error);
  if (code === undefined) throw error;
  return [{ line: 1, column: 1, message: `The file cannot be read (${code}).` }];
}
