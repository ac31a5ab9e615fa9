import type { Command } from "./command";

export type CommandTable = Readonly<Record<string, () => Promise<{ command: Command }>>>;

/** Loaded on demand, so that a bake does not pay for starting a server. */
export const COMMANDS: CommandTable = {
  serve: () => import("../commands/serve"),
  init: () => import("../commands/init"),
  bake: () => import("../commands/bake"),
  check: () => import("../commands/check"),
  fmt: () => import("../commands/fmt"),
  diff: () => import("../commands/diff"),
  merge: () => import("../commands/merge"),
  render: () => import("../commands/render"),
  import: () => import("../commands/import"),
};
