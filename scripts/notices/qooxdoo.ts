/** The notices of the compiled framework: its classes, its locale data, its icons and its fonts. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { framework, frameworkVersion } from "../toolchain";
import { licenceFilesIn, licenceTextsIn, standardLicence, type Notice } from "./notice";
import { dependencyFolder } from "./packages";

/** What a folder's own licence files leave out. The copyrights are those inside the fonts. */
const ADDITIONS: Readonly<Record<string, () => string>> = {
  "qx/decoration/Indigo/font": () => "Josefin Slab: Copyright (c) 2010 by Typemade.",
  "qx/font/Roboto": () => "Copyright 2011 and 2015 Google Inc.",
  "qx/iconfont/MaterialIcons": () => "Copyright 2018 Google, Inc.",
  "qx/icon/Oxygen": () => standardLicence("LGPL-3.0-or-later"),
};

const OTHERS_TERMS = /contains code|Permission is hereby granted|©|Copyright \(c\)/i;

function filesBelow(folder: string): string[] {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return paths.map((path) => path.replaceAll("\\", "/")).sort();
}

/** The framework's licence file names no holder and no exception: each class does. */
function classNotices(stock: string): Notice[] {
  const holders = new Set<string>();
  const borrowed: string[] = [];
  for (const file of filesBelow(join(stock, "transpiled"))) {
    const path = join(framework, "source", "class", file);
    if (!file.endsWith(".js") || !existsSync(path)) continue;
    const source = readFileSync(path, "utf8").replaceAll("\r", "");
    const copyright = /^ *Copyright:(.*(\n.*\S.*)*)/m.exec(source)?.[1] ?? "";
    for (const [, holder] of copyright.matchAll(/\d{4}[\d, -]* (?:by )?(.*\S)/g))
      holders.add(holder!);
    const comments = source.match(/^ *\/\*[^]*?\*\//gm) ?? [];
    const terms = comments.filter((comment) => OTHERS_TERMS.test(comment));
    if (terms.length > 0) borrowed.push(`${file}:`, ...terms);
  }
  const credit = ["Copyright:", ...[...holders].sort()].join("\n  ");
  return [
    { title: `qooxdoo ${frameworkVersion}`, texts: [credit, ...licenceTextsIn(framework)] },
    { title: "Code of others in qooxdoo's classes", texts: borrowed },
  ];
}

/** A resource is under the terms in the nearest folder above it, or else under qooxdoo's own. */
function resourceNotices(stock: string): Notice[] {
  const source = join(framework, "source", "resource");
  const licensed = new Set<string>();
  for (let folder of new Set(filesBelow(join(stock, "resource")).map((file) => dirname(file)))) {
    while (folder !== "." && licenceFilesIn(join(source, folder)).length === 0) {
      folder = dirname(folder);
    }
    if (folder !== ".") licensed.add(folder);
  }
  return [...licensed].sort().map((folder) => ({
    title: `${folder}, in qooxdoo's resources`,
    texts: [...licenceTextsIn(join(source, folder)), ADDITIONS[folder]?.() ?? []].flat(),
  }));
}

export function qooxdooNotices(stock: string): Notice[] {
  const localeData = join(dependencyFolder(framework, "cldr"), "3rdparty", "cldr");
  return [
    ...classNotices(stock),
    { title: "Unicode CLDR, qooxdoo's locale data", texts: licenceTextsIn(localeData) },
    ...resourceNotices(stock),
  ];
}
