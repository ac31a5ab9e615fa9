import { createRequire } from "node:module";
import { dirname } from "node:path";

/** The folder of the oldest qooxdoo that qxlayout supports. */
export const oldestFramework = dirname(
  createRequire(import.meta.url).resolve("qooxdoo-oldest/package.json"),
);
