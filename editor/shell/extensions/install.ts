/** Loads the project's extension. A faulty part is reported and left out; the rest still counts. */
import { messageOf } from "../../document/fault";
import type { Editor } from "../editor";
import { showError } from "../widgets/toast";
import type { Extension } from "./api";
import { addPropertyEditor } from "./fields";
import { addHint } from "./hints";
import { addProvider } from "./providers";
import { checkKeys, OBJECT, optional, type Rule } from "./shape";

const ADDRESS = "/extension.js";
const PATIENCE_S = 10;

const RULES: Record<keyof Extension, Rule> = {
  providers: optional(OBJECT),
  propertyEditors: optional(OBJECT),
  hints: optional(OBJECT),
};

async function load(): Promise<Extension> {
  const late = new Promise((_, reject) => {
    const error = new Error(`It has not finished loading after ${PATIENCE_S} seconds.`);
    setTimeout(reject, PATIENCE_S * 1000, error);
  });
  const loading = import(new URL(ADDRESS, location.href).href).catch(async (error: unknown) => {
    // `import` does not pass on why the service refused.
    const response = await fetch(ADDRESS);
    throw response.ok ? error : new Error((await response.json()).message);
  });
  const { default: extension } = await Promise.race([loading, late]);
  if (extension === undefined) throw new Error("It has no default export.");
  checkKeys(extension, RULES);
  return extension;
}

/** The line of the extension that threw, if one did. */
function lineOf(error: unknown): string {
  const stack = error instanceof Error ? error.stack : undefined;
  const line = stack?.match(/\/extension\.js:(\d+)/)?.[1];
  return line ? ` (line ${line})` : "";
}

export async function installExtensions(editor: Editor): Promise<void> {
  const file = (await editor.service.project()).editor.extension;
  if (!file) return;
  const faultAt = (place: string) => (cause: unknown) =>
    new Error(`The extension ${file} ${place}${lineOf(cause)}: ${messageOf(cause)}`, { cause });
  const extension = await load().catch((error) => Promise.reject(faultAt("was not loaded")(error)));

  const faults: string[] = [];
  const addAll = <T>(
    kind: keyof Extension,
    parts: Readonly<Record<string, T>> = {},
    add: (key: string, part: T, blame: (cause: unknown) => Error) => void,
  ): void => {
    for (const [key, part] of Object.entries(parts)) {
      const blame = faultAt(`has a fault in ${kind}["${key}"]`);
      try {
        add(key, part, blame);
      } catch (error) {
        faults.push(blame(error).message);
      }
    }
  };
  addAll("providers", extension.providers, addProvider);
  addAll("propertyEditors", extension.propertyEditors, addPropertyEditor);
  addAll("hints", extension.hints, (name, hint) => addHint(editor.catalog, name, hint));
  if (faults.length) showError(faults.join("\n"));
}
