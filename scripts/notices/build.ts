/** Writes the notices that others' code, fonts and icons require, from what the build has bundled. */
import { join, resolve } from "node:path";
import { installation } from "../../fileservice/settings/installation";
import { writeIfChanged } from "../bundles";
import { printNotices } from "./notice";
import { packageNotices } from "./packages";
import { qooxdooNotices } from "./qooxdoo";

const { root, library, stock } = installation;
const NAME = "THIRD-PARTY-NOTICES.txt";

const OF_PACKAGE = `qxlayout's package holds copies of the following works, each under its own terms.
The packages that npm installs beside it bring their own.`;
const OF_LIBRARY = `The script of qxlayout.provider.PouchDB holds copies of the following works.
Ship this file with an application that uses that provider.`;

/** Each argument lists the files that were bundled, from the package's root. */
export async function buildNotices(
  bundleInputs: readonly string[],
  libraryInputs: readonly string[],
): Promise<void> {
  const absolute = (files: readonly string[]): string[] => files.map((it) => resolve(root, it));
  const all = [
    ...qooxdooNotices(stock),
    ...packageNotices(absolute([...bundleInputs, ...libraryInputs])),
  ];
  const inLibrary = packageNotices(absolute(libraryInputs));
  await writeIfChanged(join(root, "dist", NAME), Buffer.from(printNotices(OF_PACKAGE, all)));
  await writeIfChanged(join(library, NAME), Buffer.from(printNotices(OF_LIBRARY, inLibrary)));
}
