/** Builds everything in `dist/`. With nothing to compile it takes about a second. */
import { existsSync } from "node:fs";
import { installation } from "../fileservice/settings/installation";
import { buildBundles } from "./bundles";
import { buildEmbedded } from "./embedded";
import { buildLibrary } from "./library";
import { buildNotices } from "./notices/build";
import { buildPublicTypes } from "./publicTypes/build";
import { buildShellFramework } from "./shellFramework";
import { buildStock } from "./stock";

const libraryInputs = await buildLibrary();
const bundleInputs = await buildBundles();
await buildEmbedded();
await buildPublicTypes();
// On standard error, because `npm pack` runs this and prints its result on standard output.
await buildStock((message) => console.error(message));
await buildShellFramework();
await buildNotices(bundleInputs, libraryInputs);
// `npm run lint` keeps them current.
if (!existsSync(installation.qooxdooTypes)) await import("./types/generate");
