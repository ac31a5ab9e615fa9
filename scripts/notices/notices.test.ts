import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { installation } from "../../fileservice/settings/installation";
import { Workspace } from "../../fileservice/testing/workspace";
import { packageNotices } from "./packages";

const { root, web, library } = installation;
const noticesIn = (folder) => readFileSync(join(folder, "THIRD-PARTY-NOTICES.txt"), "utf8");
const sectionsOf = (text) => {
  const [, ...parts] = text.split(/^={80}\n(.*)\n={80}$/m);
  const titles = parts.filter((_, index) => index % 2 === 0);
  return new Map(
    titles.map((it, index) => [it.replace(/ [\d.-]+$|,.*/, ""), parts[index * 2 + 1]]),
  );
};
const filesBelow = (folder) =>
  readdirSync(folder, { recursive: true }).map((it) => join(folder, it));

test("the package has the terms of its libraries, and of what they embed", () => {
  expect(Object.fromEntries(sectionsOf(noticesIn(join(root, "dist"))))).toMatchObject({
    qooxdoo: expect.stringMatching(/1&1 Internet AG[^]*Permission is hereby granted/),
    "Code of others in qooxdoo's classes": expect.stringMatching(/Yahoo![^]*Petka Antonov/),
    "Unicode CLDR": expect.stringContaining("UNICODE LICENSE"),
    "qx/icon/Tango": expect.stringContaining("Attribution-ShareAlike"),
    "qx/icon/Oxygen": expect.stringMatching(/Oxygen Team[^]*GNU LESSER GENERAL PUBLIC LICENSE/),
    "monaco-editor": expect.stringMatching(/Microsoft Corporation[^]*Joyent/),
    dompurify: expect.stringContaining("Apache License"),
    "Packages copied into monaco-editor": expect.stringContaining("vscode-json-languageservice"),
    "pouchdb-browser": expect.stringContaining("Apache License"),
    papaparse: expect.stringContaining("Matthew Holt"),
    "lucide-static": expect.stringContaining("ISC License"),
    "@fontsource-variable/inter": expect.stringContaining("SIL OPEN FONT LICENSE"),
  });
});

test("every font file in the package belongs to a work that has a notice", () => {
  const titles = [...sectionsOf(noticesIn(join(root, "dist"))).keys()];
  const fonts = filesBelow(web).filter((file) => /\.(woff2?|ttf|otf|eot)$/.test(file));
  expect(fonts.length).toBeGreaterThan(10);
  const hasNotice = (font) => {
    const family = new RegExp(`\\b${basename(font).split("-")[0]}`, "i");
    return titles.some((it) => font.replaceAll("\\", "/").includes(`/${it}/`) || family.test(it));
  };
  expect(fonts.filter((font) => !hasNotice(font))).toEqual([]);
});

test("the runtime library has the terms of PouchDB's script, and says that only it needs them", () => {
  const text = noticesIn(library);
  expect([...sectionsOf(text).keys()].sort()).toEqual([
    "events",
    "pouchdb-browser",
    "spark-md5",
    "uuid",
    "vuvuzela",
  ]);
  expect(text).toContain("qxlayout.provider.PouchDB");
});

test("a bundled package with no licence file stops the build", () => {
  const folder = new Workspace({ "node_modules/@a/b/package.json": { name: "@a/b" } });
  onTestFinished(() => folder.remove());
  expect(() => packageNotices([folder.path("node_modules/@a/b/lib/index.js")])).toThrow(
    /@a.b is bundled, but has no licence file/,
  );
});
