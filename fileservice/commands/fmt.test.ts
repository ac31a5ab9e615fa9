import { expect, it } from "vitest";
import { installation } from "../settings/installation";
import { box, layoutText, workspace } from "./testing/workspace";

const CLEAN = layoutText(box());
const PACKED = JSON.stringify(JSON.parse(CLEAN));

it("with --check, names the files and changes none", async () => {
  const { run, read } = workspace({
    "layouts/a.json": CLEAN,
    "layouts/b.json": PACKED,
    "layouts/c.json": `\ufeff${CLEAN}`,
  });
  const { code, errors } = await run("fmt", "--check");
  expect(code).toBe(1);
  expect(errors.match(/^layouts\/\w/gm)).toEqual(["layouts/b", "layouts/c"]);
  expect(read("layouts/b.json")).toBe(PACKED);
});

it("leaves a file with comments, says so, and formats the others", async () => {
  const { run, read } = workspace({
    "layouts/a.json": `// Mine\n${PACKED}`,
    "layouts/b.json": PACKED,
  });
  expect(await run("fmt")).toMatchObject({
    code: 1,
    errors: expect.stringMatching(/a\.json.*comments/),
  });
  expect(read("layouts/a.json")).toBe(`// Mine\n${PACKED}`);
  expect(read("layouts/b.json")).toBe(CLEAN);
});

it("finds the example project canonical and sound", async () => {
  const { run } = workspace();
  process.chdir(installation.root);
  expect(await run("fmt", "--check")).toMatchObject({ code: 0, errors: "" });
  expect(await run("check")).toMatchObject({ code: 0, errors: "" });
});
