import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { installation } from "../fileservice/settings/installation";

const require = createRequire(import.meta.url);

/** What the build keeps between runs. Checkouts can share it through QXLAYOUT_BUILD_CACHE. */
export const cache =
  process.env.QXLAYOUT_BUILD_CACHE || join(installation.root, "node_modules", ".cache", "qxlayout");
export const framework = dirname(require.resolve("@qooxdoo/framework/package.json"));
export const frameworkVersion: string = require("@qooxdoo/framework/package.json").version;
