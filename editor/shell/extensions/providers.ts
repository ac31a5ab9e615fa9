import type { Provider } from "../../providers/provider";
import { STOCK_PROVIDERS, type ProviderKind } from "../storage/providers";
import type { ProviderEntry } from "./api";
import { checkKeys, checkMembers, FUNCTION, TEXT, type Rule } from "./checkKeys";

const METHODS: Record<keyof Provider, Rule> = {
  list: FUNCTION,
  load: FUNCTION,
  save: FUNCTION,
  remove: FUNCTION,
  watch: FUNCTION,
};

/** `explain` adds the extension's file and part to an error. */
export function addProvider(
  projectProviders: Map<string, ProviderKind>,
  id: string,
  entry: ProviderEntry,
  explain: (cause: unknown) => Error,
): void {
  if (STOCK_PROVIDERS.includes(id)) throw new Error("One of the editor's providers has this ID.");
  checkKeys(entry, { title: TEXT, create: FUNCTION });
  projectProviders.set(id, {
    title: entry.title,
    icon: "puzzle",
    detail: "From this project",
    async create() {
      try {
        const provider = await entry.create();
        checkMembers(provider, METHODS);
        return provider;
      } catch (error) {
        throw explain(error);
      }
    },
  });
}
