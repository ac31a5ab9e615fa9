/** The parts of qooxdoo's compiler, and of its configuration, that compiling a stage relies on. */

import type { Stats } from "node:fs";

export type Environment = Record<string, unknown>;

export interface ClassSelection {
  include?: string[];
  exclude?: string[];
  parts?: Record<string, unknown>;
  bundle?: unknown;
}

export interface ApplicationConfig extends ClassSelection {
  class: string;
  name?: string;
  type?: string;
  default?: boolean;
  outputPath?: string;
  loaderTemplate?: string;
  bootPath?: string;
  environment?: Environment;
  localModules?: Record<string, string>;
}

export interface TargetConfig extends ClassSelection {
  type: string;
  outputPath: string;
  "application-names"?: string[];
  "application-types"?: string[];
  addTimestampsToUrls?: boolean;
  environment?: Environment;
  fonts?: { local: boolean };
}

/** compile.json, after the project's compile.js and its package lock have had their say. */
export interface CompileConfig extends ClassSelection {
  applications: ApplicationConfig[];
  targets: TargetConfig[];
  libraries?: string[];
  locales?: string[];
  ignores?: string[];
  localModules?: Record<string, string>;
  environment?: Environment;
  writeAllTranslations?: boolean;
  i18nAsParts?: boolean;
  "private-artifacts"?: boolean;
  "path-mappings"?: unknown;
}

export interface ClassInfo {
  filename: string;
  libraryName: string;
  mtime: Date | string;
  dependsOn?: Record<string, unknown>;
  /** The classes that answer the checks which this one makes. */
  environment?: { required: Record<string, { className?: string }> };
  markers?: unknown[];
  fatalCompileError?: boolean;
  commonjsModules?: unknown;
}

export interface CompilerDatabase {
  classInfo?: Record<string, ClassInfo>;
  manglePrefixes?: unknown;
}

export interface Analyser {
  /** Finds the libraries' classes and resources. */
  initialScan(done: () => void): void;
  getLibraries(): { scanForClasses(done: () => void): void }[];
  analyseClasses(): Promise<void>;
  getDatabase(): CompilerDatabase;
  getEnvironment(): Environment;
  /** The compiler of qooxdoo 7.5 lacks it. */
  getFont?(name: string, create?: boolean): { getFontFaces(): { paths: string[] }[] | null } | null;
  getManglePrivates(): string;
  getLibraryFromClassname(className: string): object | null;
  getClassSourcePath(library: object, className: string): string;
  getClassOutputPath(className: string): string;
  addListener(type: "compiledClass", listener: () => void): void;
}

/** One written application: its scripts in loading order, relative to its folder. */
export interface ApplicationMeta {
  getPreloads(): { urisBefore: string[] };
  getPackages(): { serializeInto(packages: Record<string, { uris: string[] }>): void }[];
}

export interface Maker {
  make(): Promise<void>;
  getSuccess(): boolean | null;
  setNoErase(value: boolean): void;
  getAnalyser(): Analyser;
  getTarget(): {
    getAppMeta(): ApplicationMeta;
    addListener(type: "writtenApplication", listener: () => void): void;
  };
}

export interface CompileCommand {
  addListener(
    type: "writtenApplications",
    listener: (event: { getData(): unknown[] }) => void,
  ): void;
  createMakersFromConfig(config: CompileConfig): Promise<Maker[]>;
}

export interface FileFunctions {
  copyFile(from: string, to: string): Promise<void>;
  safeStat(path: string): Promise<Stats | null>;
}

/** What `lib/compiler` of the framework's package exports. Loading it runs `process.argv`. */
export interface Compiler {
  tool: {
    cli: { commands: { Compile: { prototype: CompileCommand } } };
    compiler: { resources: { Asset: { prototype: { sync(target: unknown): Promise<void> } } } };
    config: { Utils: { getQxPath(): Promise<string> } };
    utils: {
      files: { Utils: FileFunctions };
      Json: { saveJsonAsync(path: string, data: unknown): Promise<void> };
    };
  };
}
