import { expect, test } from "vitest";
import { commonEnds } from "./commonEnds";

test("it finds the ends to the character, whatever their lengths", () => {
  const lengths = [0, 1, 63, 64, 65, 4095, 4096, 4097, 9000];
  for (const start of lengths) {
    for (const end of lengths) {
      const around = (middle) => "a".repeat(start) + middle + "b".repeat(end);
      expect(commonEnds(around("x"), around("yz"))).toEqual([start, end]);
    }
  }
});

test("the ends do not overlap", () => {
  expect(commonEnds("a".repeat(100), "a".repeat(170))).toEqual([100, 0]);
  expect(commonEnds("abab", "ab")).toEqual([2, 0]);
  expect(commonEnds("", "a")).toEqual([0, 0]);
});
