import { FILE, NODE } from "./keys";
import type { Shape } from "./shapes";

function newestIn(shape: Shape): number {
  if (shape.kind === "list" || shape.kind === "map") return newestIn(shape.item);
  if (shape.kind !== "record") return 1;
  return Math.max(...shape.entries.map(([, key]) => Math.max(key.since, newestIn(key.shape))));
}

/** The newest format that this release reads: that of its newest key. */
export const NEWEST_FORMAT = Math.max(newestIn(FILE), newestIn(NODE));
