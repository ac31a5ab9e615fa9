import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { BuildOptions } from "esbuild";
import { installation } from "../fileservice/settings/installation";

const require = createRequire(import.meta.url);

/** What the build keeps between runs. Checkouts can share it through QXLAYOUT_BUILD_CACHE. */
export const cache =
  process.env.QXLAYOUT_BUILD_CACHE || join(installation.root, "node_modules", ".cache", "qxlayout");
export const framework = dirname(require.resolve("@qooxdoo/framework/package.json"));
export const frameworkVersion: string = require("@qooxdoo/framework/package.json").version;

/**
 * For all code that goes through a project's compiler: the newest syntax that the oldest supported
 * one reads. It fails on a `catch` with no variable, and on `...rest` in an object pattern.
 */
export const QOOXDOO_SYNTAX = {
  target: "es2020",
  supported: { "optional-catch-binding": false, "object-rest-spread": false },
  tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
} satisfies BuildOptions;
