/** Loads the project's extension. A faulty part is reported and left out; the rest still counts. */
import { messageOf } from "../../document/fault";
import type { FileServiceProvider } from "../../providers/fileService";
import type { Catalog } from "../catalog/catalog";
import type { FieldKinds } from "../properties/fields/fields";
import type { ProviderKind } from "../storage/providers";
import { showError } from "../widgets/toast";
import type { Extension } from "./api";
import { addPropertyEditor } from "./fields";
import { addHint } from "./hints";
import { addProvider } from "./providers";
import { checkKeys, OBJECT, optional, type Rule } from "./checkKeys";

export interface ExtensionNeeds {
  readonly service: FileServiceProvider;
  readonly catalog: Catalog;
  readonly fieldKinds: FieldKinds;
  readonly projectProviders: Map<string, ProviderKind>;
}

const ADDRESS = "extension.js";
const TIMEOUT_S = 10;

const RULES: Record<keyof Extension, Rule> = {
  providers: optional(OBJECT),
  propertyEditors: optional(OBJECT),
  hints: optional(OBJECT),
};

async function load(): Promise<Extension> {
  const timeout = new Promise((_, reject) => {
    const error = new Error(`It has not finished loading after ${TIMEOUT_S} seconds.`);
    setTimeout(reject, TIMEOUT_S * 1000, error);
  });
  const loading = import(new URL(ADDRESS, location.href).href).catch(async (error: unknown) => {
    // `import` does not pass on why the service refused.
    const response = await fetch(ADDRESS);
    throw response.ok ? error : new Error((await response.json()).message);
  });
  const { default: extension } = await Promise.race([loading, timeout]);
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

export async function installExtensions(needs: ExtensionNeeds): Promise<void> {
  const { service, catalog, fieldKinds, projectProviders } = needs;
  const file = (await service.project()).editor.extension;
  if (!file) return;
  const faultAt = (place: string) => (cause: unknown) =>
    new Error(`The extension ${file} ${place}${lineOf(cause)}: ${messageOf(cause)}`, { cause });
  const extension = await load().catch((error) => Promise.reject(faultAt("was not loaded")(error)));

  const faults: string[] = [];
  const addAll = <T>(
    kind: keyof Extension,
    parts: Readonly<Record<string, T>> = {},
    add: (key: string, part: T, explain: (cause: unknown) => Error) => void,
  ): void => {
    for (const [key, part] of Object.entries(parts)) {
      const explain = faultAt(`has a fault in ${kind}["${key}"]`);
      try {
        add(key, part, explain);
      } catch (error) {
        faults.push(explain(error).message);
      }
    }
  };
  addAll("providers", extension.providers, (id, entry, explain) =>
    addProvider(projectProviders, id, entry, explain),
  );
  addAll("propertyEditors", extension.propertyEditors, (key, create, explain) =>
    addPropertyEditor(fieldKinds, key, create, explain),
  );
  addAll("hints", extension.hints, (name, hint) => addHint(catalog, name, hint));
  if (faults.length) showError(faults.join("\n"));
}
