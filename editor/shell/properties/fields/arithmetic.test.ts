import { expect, test } from "vitest";
import { calculate, isSum, termsOf } from "./arithmetic";

test.each([
  ["100+20", 120],
  ["2 + 3 * 4", 14],
  ["(2 + 3) * 4", 20],
  ["10-2-3", 5],
  ["48/4/2", 6],
  ["-(4+1)", -5],
  ["3*-2", -6],
  ["12px + .5", 12.5],
  ["-0", 0],
])("%s is %d", (text, result) => expect(calculate(text)).toBe(result));

test.each([
  ["100+", 'A number is missing after "100+".'],
  ["2**3", 'A number is missing before "*".'],
  ["(1+2", 'A ")" is missing after "(1+2".'],
  ["1+2)", 'A ")" has no "(" before it.'],
  ["1+2 3", 'One of + - * / is missing before "3".'],
  ["1/(2-2)", "A number cannot be divided by 0."],
  ["1+alert(1)", '"alert" is not a number.'],
  ["1.2.3+1", '"1.2.3" is not a number.'],
])("%s is refused", (text, message) => expect(() => calculate(text)).toThrow(message));

test("a signed number and a word are no sums", () => {
  expect(["-3", " +3", "wide", "a-b", "3-1", "(3"].filter(isSum)).toEqual(["3-1", "(3"]);
});

test("a list keeps each sum whole", () => {
  expect(termsOf(" 4 8 + 2, ( 3 * 2 ) -1")).toEqual(["4", "8+2", "(3*2)", "-1"]);
});
