import { expect, test } from "vitest";
import { settingsFaults } from "./faults";

const editorSettingsFault = (editor) => settingsFaults({ editor })[0]?.message ?? null;

test("all editor settings together are accepted", () => {
  const couchdb = "https://couch.example.com/layouts";
  const settings = { provider: "couchdb", couchdb, branch: "2.x", extension: "tools/editor.mjs" };
  expect(editorSettingsFault(settings)).toBeNull();
});

test.each([
  ["files", "Expected an object"],
  [{ provder: "files" }, 'Did you mean "provider"?'],
  [{ provider: 1 }, 'Expected a string for "provider"'],
  [{ couchdb: "https://couch.example.com" }, "must name a database"],
  [{ couchdb: "https://me:secret@couch.example.com/layouts" }, "Leave the credentials out"],
  [{ branch: "a b" }, "is not a branch name"],
  [{ extension: "editor.ts" }, ".js or .mjs"],
])("%j is refused", (settings, reason) => {
  expect(editorSettingsFault(settings)).toContain(reason);
  expect(editorSettingsFault(settings)).not.toContain("secret");
});
