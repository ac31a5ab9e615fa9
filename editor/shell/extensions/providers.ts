import type { Provider } from "../../providers/provider";
import { projectProviders, STOCK_PROVIDERS } from "../storage/providers";
import type { ProviderEntry } from "./api";
import { checkKeys, checkMembers, FUNCTION, TEXT, type Rule } from "./shape";

const METHODS: Record<keyof Provider, Rule> = {
  list: FUNCTION,
  load: FUNCTION,
  save: FUNCTION,
  remove: FUNCTION,
  watch: FUNCTION,
};

export function addProvider(
  id: string,
  entry: ProviderEntry,
  blame: (cause: unknown) => Error,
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
        throw blame(error);
      }
    },
  });
}
