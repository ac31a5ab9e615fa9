import fc from "fast-check";
import { findNodeAtLocation, parse, parseTree, printParseErrorCode, visit } from "jsonc-parser";
import { expect, test } from "vitest";
import { hasComments, locateFaults, parseJson, positionAt } from "./syntax";

const OPTIONS = { allowTrailingComma: true };
const RUNS = { seed: 1, numRuns: 2500 };
const PIECES = [
  ...'{}[]:,"\\/ \n\r\t-.e0x',
  ...["\r\n", "//", "/*", "*/", "/* a */", "// a\n", '"a"', "\\u00e9", "\\u0", "1", "true", "[]"],
];

const texts = fc
  .tuple(fc.jsonValue({ maxDepth: 3 }), fc.nat(2))
  .map(([value, indent]) => JSON.stringify({ a: value, b: [1.5, { c: "d" }] }, null, indent));
const damaged = fc
  .tuple(texts, fc.nat(), fc.constantFrom(0, 1, 1000), fc.constantFrom("", ...PIECES))
  .map(([text, place, cut, piece]) => {
    const at = place % (text.length + 1);
    return text.slice(0, at) + piece + text.slice(at + cut);
  });

function naivePosition(text, offset) {
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
  return { line: lines.length, column: lines.at(-1).length + 1 };
}

test("text is taken and refused as jsonc-parser does, in the same place", () => {
  fc.assert(
    fc.property(damaged, (text) => {
      const errors = [];
      const expected = parse(text, errors, OPTIONS);
      let data, fault;
      try {
        data = parseJson(text, "a.json");
      } catch (error) {
        [fault] = error.faults;
      }
      fc.pre(!fault?.message.includes("twice") && !text.includes("__proto__"));
      if (!errors.length) {
        let commented = false;
        visit(text, { onComment: () => void (commented = true) });
        expect([data, hasComments(text)]).toEqual([expected, commented]);
        return;
      }
      expect(fault).toMatchObject(naivePosition(text, errors[0].offset));
      const reason = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, " $&");
      // Of several faults in one string, either may be named.
      const inString = /unicode|character|end of string/;
      if (inString.test(reason.toLowerCase())) expect(fault.message).toMatch(inString);
      else expect(fault.message).toBe(`This is not valid JSON: ${reason.toLowerCase()}.`);
    }),
    RUNS,
  );
});

test.each([
  ['"a', "unexpected end of string"],
  ['"a\\"', "unexpected end of string"],
  ['"\\u12"', "invalid unicode"],
  ['"\\x"', "invalid escape character"],
  ['"\t"', "invalid character"],
])("the string %s is refused: %s", (text, reason) => {
  expect(() => parseJson(text, "a.json")).toThrow(`a.json:1:1: This is not valid JSON: ${reason}.`);
});

test("faults in any order are placed where jsonc-parser finds their paths", () => {
  const path = fc.array(fc.constantFrom("a", "b", "c", 0, 1), { maxLength: 4 });
  const faults = fc.array(fc.record({ path, atKey: fc.boolean(), message: fc.string() }));
  fc.assert(
    fc.property(texts, fc.constantFrom("\n", "\r\n", "\r"), faults, (plain, end, faults) => {
      const text = `// A\n${plain}`.replaceAll("\n", end);
      const find = (path) => findNodeAtLocation(parseTree(text), path) ?? find(path.slice(0, -1));
      const expected = faults.map(({ path, atKey, message }) => {
        const node = find(path);
        const { offset } = atKey && node.parent?.type === "property" ? node.parent : node;
        return { ...naivePosition(text, offset), message };
      });
      expect(locateFaults(text, faults)).toEqual(expected);
      expect(positionAt(text, text.length)).toEqual(naivePosition(text, text.length));
    }),
    { ...RUNS, numRuns: 300 },
  );
});
