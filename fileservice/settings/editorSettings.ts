/** The `editor` key of qxlayout.json. The service sends it to every browser as it is. */
import { messageOf } from "../../editor/document/fault";
import { didYouMean } from "../../editor/document/near";
import { isRecord } from "../../editor/document/shape";
import { CouchAddress } from "../../editor/providers/pouch/address";
import { Branch } from "../../editor/providers/pouch/documents";
import type { EditorSettings } from "../../editor/providers/project";

/** Each throws the reason to refuse a value. */
const CHECKS: Record<keyof EditorSettings, (value: string) => unknown> = {
  // A project's own providers are known only to the browser.
  provider: () => {},
  couchdb(url) {
    new CouchAddress({ url });
    const { username, password } = new URL(url);
    if (username || password)
      throw new Error("Leave the credentials out of the CouchDB URL: the editor asks for them.");
  },
  branch: (name) => new Branch(name),
  extension(path) {
    if (!/\.m?js$/.test(path)) throw new Error("The extension must be a .js or .mjs file.");
  },
};

export function editorSettingsFault(data: unknown): string | null {
  if (!isRecord(data)) return 'Expected an object, such as {"provider": "files"}.';
  const checks = new Map(Object.entries(CHECKS));
  for (const [key, value] of Object.entries(data)) {
    const check = checks.get(key);
    if (!check) return `There is no editor setting "${key}".${didYouMean(key, checks.keys())}`;
    if (typeof value !== "string" || !value) return `Expected a string for "${key}".`;
    try {
      check(value);
    } catch (error) {
      return messageOf(error);
    }
  }
  return null;
}
