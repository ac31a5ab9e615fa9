import { expect, test } from "vitest";
import { widget } from "../../document/testing/build";
import { childrenWithPaths } from "./inheritPaths";

const bound = (fields) => widget("a.B", { bindings: { value: { path: "x" } }, ...fields });
const freed = (fields, ...children) =>
  childrenWithPaths(widget("a.Box", { ...fields, children })).map((it) => [it.repeat, it.scope]);

test("an unwrapped container hands its scope and its repeat down", () => {
  const children = [bound(), bound({ scope: "b" }), bound({ scope: "/b" }), widget("a.Plain")];
  expect(freed({ scope: "a" }, ...children, bound({ repeat: "list", scope: "b" }))).toEqual([
    [undefined, "a"],
    [undefined, "a.b"],
    [undefined, "/b"],
    [undefined, undefined],
    ["a.list", "b"],
  ]);
  expect(freed({ repeat: "list", scope: "a" }, bound())).toEqual([["list", "a"]]);
  expect(() => freed({ repeat: "list" }, bound(), bound())).toThrow("Reset its repeat first.");
});
