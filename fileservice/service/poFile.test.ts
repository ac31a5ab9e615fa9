import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { workspace } from "../testing/served";
import { newPoFile, readMessages, withMessage } from "./poFile";

const file = String.raw`# A translator's note
msgid ""
msgstr "Content-Type: text/plain; charset=UTF-8\n"

msgctxt "menu"
msgid "Save"
msgstr "Sichern"

#: shop/Form.js:12
msgid "Save"
msgstr ""
"Spei"
"chern"

msgid ""
"Two "
"lines"
msgstr "Zwei"

msgid "%1 file"
msgid_plural "%1 files"
msgstr[0] "%1 Datei"
msgstr[1] "%1 Dateien"

#~ msgid "Gone"
#~ msgstr "Weg"
`;

test("reads what tr can ask for", () => {
  expect(readMessages(file)).toEqual({
    Save: "Speichern",
    "Two lines": "Zwei",
    "%1 file": "%1 Datei",
  });
});

test.each(["\n", "\r\n"])("an edit changes only its own translation (%j)", (newline) => {
  const edited = (msgid: string) => withMessage(file.replaceAll("\n", newline), msgid, "Neu");
  const expected = (text: string) => text.replaceAll("\n", newline);
  expect(edited("Save")).toBe(expected(file.replace('""\n"Spei"\n"chern"', '"Neu"')));
  expect(edited("Two lines")).toBe(expected(file.replace('"Zwei"', '"Neu"')));
  expect(edited("%1 file")).toBe(expected(file.replace('"%1 Datei"', '"Neu"')));
  expect(edited("Gone")).toBe(expected(`${file}\nmsgid "Gone"\nmsgstr "Neu"\n`));
});

test("a broken file is refused, with the line", () => {
  expect(() => readMessages('msgid "a"\nmsgstr "b"\n\n<<<<<<< HEAD\n')).toThrow("Line 4 ");
  expect(() => readMessages('msgid "a"\nmsgstr "b')).toThrow("Line 2 ");
  expect(() => readMessages('\n"a"')).toThrow("Line 2 ");
});

/** Gives the reader of qooxdoo's compiler. Its class is run alone: loading the compiler starts it. */
function qooxdooReader() {
  const require = createRequire(import.meta.url);
  const path = "@qooxdoo/framework/source/class/qx/tool/compiler/app/Translation.js";
  let members;
  const qx = {
    Class: { define: (_, definition) => ({ members } = definition) },
    core: {},
    tool: { utils: { LogManager: { createLog: () => console } } },
  };
  // Only qooxdoo's compiler accepts `super()` there, in a constructor that is not called here.
  const source = readFileSync(require.resolve(path), "utf8").replace("super();", "");
  runInNewContext(source, { qx, require });
  const folder = workspace();
  return async (text: string) => {
    folder.write({ "de.po": text });
    const translation = { ...members, getPoFilename: () => folder.path("de.po") };
    await translation.read();
    const entries = Object.values(translation.getEntries()).filter((it) => it.msgid && !it.msgctxt);
    return Object.fromEntries(entries.map(({ msgid, msgstr }) => [msgid, [msgstr].flat()[0]]));
  };
}

test("a file that another tool wrote reads as it does in qooxdoo", async () => {
  const read = qooxdooReader();
  const escapes = String.raw`msgid "C:\\temp"
msgstr "C:\temp \\ \d \101 \" \\""

msgid "Ends in \"
msgstr "Endet auf \"

msgid "Lost for want of an empty line"
msgstr "Weg"
#, fuzzy
  msgid   "Kept"
msgstr "Da"
`;
  expect(readMessages(escapes)["Ends in \\"]).toBe("Endet auf \\");
  for (const text of [file, escapes, `\ufeff${escapes.replaceAll("\n", "\r\n")}`]) {
    expect(readMessages(text)).toEqual(await read(text));
  }
});

test("any texts come back as they were set, here and in qooxdoo", async () => {
  const read = qooxdooReader();
  const text = fc.string({
    unit: fc.constantFrom(...'atnr "\\\\\\\n\r\t#$&ä😀\u2028'),
    minLength: 1,
    maxLength: 4,
  });
  const paths = [
    ["C:\\temp", "D:\\neu\\"],
    ["Ends in \\", "\\\\rechner"],
    ["C:\\temp", "E:\\"],
  ];
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(text, text)), async (edits) => {
      const result = edits.reduce((po, [id, value]) => withMessage(po, id, value), newPoFile("de"));
      expect(readMessages(result)).toEqual(Object.fromEntries(edits));
      expect(await read(result)).toEqual(Object.fromEntries(edits));
    }),
    { seed: 1, examples: [[paths]] },
  );
});
