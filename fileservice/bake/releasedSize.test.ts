/** A class without bindings, against the one that the first release baked from the same layouts. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { installation } from "../settings/installation";
import { workspace } from "../testing/served";
import { shippedBytes } from "../testing/shipped";

const RELEASED = join(installation.root, "e2e", "fixtures", "released");
const WITHOUT_TABLES = "address frame login overview registration registration_steps".split(" ");

/** The released class with only these layouts, and without all that it has for their bindings. */
function bakedThen(names) {
  const ifNamed = (text, name) => (names.includes(name) ? text : "");
  return readFileSync(join(RELEASED, "bakedByRelease.js"), "utf8")
    .replace(/^ {6}"(\w+)",$/gm, ifNamed)
    .replace(/^ {4}(\w+)\(.*\) \{$[^]*?^ {4}\},$/gm, ifNamed)
    .replace(/^ *if \(!wiring\.model.*\n.*\n.*\n|^.*\.(bind|removeAllBindings)\(.*\n/gm, "")
    .replace(/^ *const dispose = .*\n.*\n.*\n *dispose\.call\(root\);\n *\};\n/gm, "")
    .replace(/\(wiring = \{\}\)(?= \{$([^]*?)^ {4}\},$)/gm, (it, body) =>
      body.includes("wiring") ? it : "()",
    );
}

function bakedNow(names) {
  const layoutOf = (name) =>
    JSON.parse(readFileSync(join(RELEASED, "layouts", `${name}.json`), "utf8"), (key, value) =>
      key === "bindings" ? undefined : value,
    );
  const project = workspace(
    Object.fromEntries(names.map((it) => [`layouts/${it}.json`, layoutOf(it)])),
  );
  const flags = ["--layouts=layouts", "--out=a.js", "--class=example.Layouts"];
  expect(project.qxlayout("bake", ...flags)).toMatchObject({ status: 0 });
  return project.read("a.js");
}

test.each([
  ["six layouts weigh no more", WITHOUT_TABLES, 0],
  ["one small layout has only the refusal of into more", ["address"], 200],
  [
    "tables with code IDs add only the matching of columns",
    [...WITHOUT_TABLES, "stock", "suppliers"],
    450,
  ],
])("%s", async (_, names, bytes) => {
  const before = await shippedBytes(bakedThen(names));
  expect(await shippedBytes(bakedNow(names))).toBeLessThanOrEqual(before + bytes);
});
