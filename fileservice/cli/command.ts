import type { Settings } from "../settings/settings";

export { WrongCall } from "./wrongCall";

/** 0 is success; 1 is faults in layouts, or a conflict. A wrong call throws `WrongCall`. */
export type ExitCode = 0 | 1;

export interface Option {
  readonly description: string;
  /** What the help calls its value, such as `FILE`. Without one, the option is a switch. */
  readonly value?: string;
}

export interface Call {
  readonly operands: readonly string[];
  /** The value of an option that takes one. */
  option(name: string): string | undefined;
  has(name: string): boolean;
  /** Reads qxlayout.json and applies `--layouts`, `--out`, `--class` and `--port`. */
  settings(): Settings;
}

/** Each file in `commands/` exports one of these as `command`, and has a line in `commandTable.ts`. */
export interface Command {
  readonly summary: string;
  /** As the help shows them, and checked for their number: `NAME`, `[NAME]`, `[NAME...]`. */
  readonly operands?: readonly string[];
  readonly options?: Readonly<Record<string, Option>>;
  /** It reads no settings, so its help leaves out the options that override them. */
  readonly standsAlone?: boolean;
  /** Any other error that it throws, an `InvalidLayout` too, is printed and exits with 1. */
  run(call: Call): ExitCode | Promise<ExitCode>;
}
