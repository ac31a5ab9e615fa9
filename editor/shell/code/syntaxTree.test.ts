import { findNodeAtLocation, parseTree } from "jsonc-parser";
import { expect, test } from "vitest";
import { Random, randomLayout } from "../../document/testing/random";
import { writeLayout } from "../../document/write";
import { SyntaxTree } from "./syntaxTree";

const PIECES = ["", "", "a", " ", "\n", "1", ",", '"', "}", "{", "]", "},{", "//", "/*", "*/"];

const printed = ({ type, offset, length, colonOffset, value, parent, children = [] }) =>
  `${[type, offset, length, colonOffset, value, parent?.offset]}(${children.map(printed)})`;

test("through random edits and their undoing, it is what parsing the whole text gives", () => {
  for (let seed = 1; seed <= 60; seed++) {
    const random = new Random(seed);
    const syntax = new SyntaxTree();
    let text = writeLayout(randomLayout(random, 4));
    const check = (it) => {
      const whole = parseTree(it, [], { allowTrailingComma: true });
      expect(printed(syntax.of(it)), `seed ${seed}: ${it}`).toBe(printed(whole));
    };
    for (let edit = 0; edit < 15; edit++) {
      const at = random.below(text.length);
      const edited = text.slice(0, at) + random.pick(PIECES) + text.slice(at + random.below(3));
      check(text);
      check(edited);
      if (random.chance(0.1)) text = edited;
    }
  }
});

test("only the object that was edited is parsed again", () => {
  const syntax = new SyntaxTree();
  const valuesIn = (text) =>
    [0, 1, 2].map((index) => findNodeAtLocation(syntax.of(text), ["list", index]));
  const before = valuesIn('{ "list": [{ "a": 1 }, { "b": 2 }, { "c": 3 }] }');
  const after = valuesIn('{ "list": [{ "a": 1 }, { "b": 2, "d": 4 }, { "c": 3 }] }');
  expect(after.map((node, index) => node === before[index])).toEqual([true, false, true]);
  expect(after.map(({ offset }) => offset)).toEqual([11, 23, 43]);
});

test("a comment that swallows what follows the object is not taken for part of it", () => {
  const syntax = new SyntaxTree();
  syntax.of('[{ "a": 1 }, 2\n]');
  expect(syntax.of('[{ "a": 1 } // }, 2\n]').children).toHaveLength(1);
});
