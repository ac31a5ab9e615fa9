/** Builds everything in `dist/`. With nothing to compile it takes about a second. */
import { buildBundles } from "./bundles";
import { buildLibrary } from "./library";
import { buildShellFramework } from "./shellFramework";
import { buildStock } from "./stock";

await buildLibrary();
await buildBundles();
// On standard error, because `npm pack` runs this and prints its result on standard output.
await buildStock((message) => console.error(message));
await buildShellFramework();
