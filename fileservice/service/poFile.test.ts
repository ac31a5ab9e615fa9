import fc from "fast-check";
import { expect, test } from "vitest";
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

test("any texts come back as they were set", () => {
  const text = fc.string({
    unit: fc.constantFrom(...'ab "\\\n\t#$&ä😀'),
    minLength: 1,
    maxLength: 4,
  });
  fc.assert(
    fc.property(fc.array(fc.tuple(text, text)), (edits) => {
      const result = edits.reduce((po, [id, value]) => withMessage(po, id, value), newPoFile("de"));
      expect(readMessages(result)).toEqual(Object.fromEntries(edits));
    }),
    { seed: 1 },
  );
});
