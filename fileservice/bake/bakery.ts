import { existsSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { setImmediate } from "node:timers/promises";
import { printClassEntry, printClassFrame } from "../../editor/codegen/bakedClass";
import { printDeclarationEntry, printDeclarationFrame } from "../../editor/codegen/declarations";
import { embeddingFor, needsOf, printEmbedded } from "../../editor/codegen/embedding";
import type { EmbeddedFunction, LayoutNeeds } from "../../editor/codegen/embedding";
import { formatFault } from "../../editor/document/fault";
import { LayoutFolder, type LayoutFile } from "../files/layoutFolder";
import { installation } from "../settings/installation";
import type { Settings } from "../settings/settings";
import { readLibrary } from "../stage/library";
import { BakedFile } from "./bakedFile";
import { LayoutSet } from "./layoutSet";
import { needsInto, type IntoSettings } from "./needsInto";

export type BakeSettings = IntoSettings & Pick<Settings, "layouts" | "out" | "allow">;

/** How many files are read before the service gets a turn to answer requests. */
const FILES_A_TURN = 20;

/**
 * Beside the baked class, unless that is in the project's class folder: qooxdoo's compiler would
 * take the file for a class there, so it goes beside that folder.
 */
export function declarationsPath({ project, out, class: className }: BakeSettings): string {
  const hasManifest = project !== null && existsSync(join(project, "Manifest.json"));
  const classes = hasManifest ? readLibrary(project).classes : null;
  return classes !== null && classes !== project && out.startsWith(classes + sep)
    ? join(dirname(classes), `${className}.d.ts`)
    : `${out.replace(/\.js$/, "")}.d.ts`;
}

/** Keeps the baked class and its `.d.ts` in step with the layout folder. */
export class Bakery {
  private readonly folder: LayoutFolder;
  private readonly layouts: LayoutSet;
  private readonly code: BakedFile;
  private readonly declarations: BakedFile;
  private readonly needs = new Map<string, LayoutNeeds>();
  private withInto: boolean;
  private hasReadAll = false;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly settings: BakeSettings) {
    this.folder = new LayoutFolder(settings.layouts);
    this.layouts = new LayoutSet(this.folder, settings.allow);
    this.withInto = needsInto(settings);
    const functions: EmbeddedFunction[] = JSON.parse(readFileSync(installation.embedded, "utf8"));
    this.code = new BakedFile(settings.out, (names) => {
      const embedded = printEmbedded(
        functions,
        embeddingFor(this.needs, this.withInto),
        settings.class,
      );
      return printClassFrame(names, settings.class, embedded);
    });
    const runtimeTypes = readFileSync(installation.runtimeTypes, "utf8");
    this.declarations = new BakedFile(declarationsPath(settings), (names) =>
      printDeclarationFrame(names, settings.class, runtimeTypes),
    );
  }

  /**
   * `changed` names the layouts that were saved or removed since the last call; without it, all are
   * read. Resolves to the faults, as `file:line:column: message`. If there is one, nothing is
   * written. Calls run one after the other.
   */
  bake(changed?: readonly string[]): Promise<string[]> {
    const result = this.queue.then(() => this.run(changed));
    this.queue = Promise.allSettled([result]);
    return result;
  }

  /** Reads the project's code again. Returns whether the class must be baked again for that. */
  rereadCode(): boolean {
    const before = this.withInto;
    this.withInto = needsInto(this.settings);
    return this.withInto !== before;
  }

  /** How many layouts the last bake found. */
  get size(): number {
    return this.layouts.keys().length;
  }

  private async run(changed: readonly string[] | undefined): Promise<string[]> {
    const known = this.layouts.keys();
    if (changed && this.hasReadAll) {
      // Names that differ only in case are a fault of both files, so both are read again.
      const lowered = new Set(changed.map((name) => name.toLowerCase()));
      const files = [...lowered].flatMap((name) => this.folder.resembling(name));
      await this.reread(
        known.filter((name) => lowered.has(name.toLowerCase())),
        files,
      );
    } else {
      await this.reread(known, this.folder.files());
      this.hasReadAll = true;
    }
    const faults = this.layouts.faults();
    if (!faults.length) {
      await this.code.write(JSON.stringify(embeddingFor(this.needs, this.withInto)));
      await this.declarations.write();
    }
    return faults.map((fault) => formatFault(fault.file, fault));
  }

  private async reread(before: readonly string[], files: readonly LayoutFile[]): Promise<void> {
    const present = new Set(files.map((file) => file.name));
    const drop = (name: string): void => {
      this.code.delete(name);
      this.needs.delete(name);
      this.declarations.delete(name);
    };
    for (const name of before.filter((it) => !present.has(it))) {
      this.layouts.forget(name);
      drop(name);
    }
    for (const [index, file] of files.entries()) {
      if (index % FILES_A_TURN === FILES_A_TURN - 1) await setImmediate();
      const plan = this.layouts.read(file);
      if (!plan) {
        drop(file.name);
        continue;
      }
      this.needs.set(file.name, needsOf(plan));
      this.code.set(file.name, printClassEntry(file.name, plan, this.settings.class));
      this.declarations.set(file.name, printDeclarationEntry(file.name, plan));
    }
  }
}
