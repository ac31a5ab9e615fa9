import { expect, test } from "vitest";
import { functionsIn } from "./embedded";

test("a function is printed with its comment, in syntax that the oldest compiler reads", async () => {
  const source = `/** The file. */
import { other } from "./other";

/** Its own. */
export function first(it: { second: number }): void {
  try { other(it.second); } catch { /* None. */ }
}`;
  const [{ name, code, needs }] = await functionsIn("a.ts", source);
  expect(name).toBe("first");
  expect(code).toMatch(/^\/\*\* Its own. \*\/\nfunction first\(it\) \{.*catch \(ignored\)/s);
  expect(needs).toContain("other");
  expect(needs).not.toContain("second");
});

test("what could not be copied on its own is refused", async () => {
  await expect(functionsIn("a.ts", "export const LIMIT = 1;")).rejects.toThrow("only functions");
  await expect(
    functionsIn("a.ts", 'import { a as b } from "./a";\nexport function c() { b(); }'),
  ).rejects.toThrow("imported as another");
});
