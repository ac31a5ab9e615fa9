import { commandSections } from "./commands";
import { formatSections } from "./formatKeys";
import { routeSections } from "./routes";
import { settingsSections } from "./settings";
import { signatureSections } from "./signatures";

/** What the source states, as Markdown, by the name in a page's `generated` comment. */
export async function sourceSections(): Promise<Record<string, string>> {
  return {
    ...formatSections(),
    ...settingsSections(),
    ...(await commandSections()),
    ...routeSections(),
    ...signatureSections(),
  };
}
