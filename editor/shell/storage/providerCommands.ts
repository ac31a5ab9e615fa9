import type { Command } from "../commands/commands";
import { pickProvider } from "./pickProvider";
import { COUCHDB, type Providers } from "./providers";
import { switchProvider, type SwitchNeeds } from "./switchProvider";

export function providerCommands(needs: SwitchNeeds, providers: Providers): Command[] {
  return [
    {
      id: "storage.choose",
      title: "Choose where layouts live…",
      icon: "database",
      withoutLayout: true,
      async run() {
        const id = await pickProvider(providers, "Where layouts live", true);
        if (id) await switchProvider(needs, providers, id);
      },
    },
    {
      id: "storage.couchdb",
      title: "Sync with CouchDB…",
      icon: "cloud-cog",
      withoutLayout: true,
      run: () => switchProvider(needs, providers, COUCHDB),
    },
  ];
}
