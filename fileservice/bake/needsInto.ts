import { searchScripts, type SearchSettings } from "../check/projectScripts";
import type { Settings } from "../settings/settings";

export type IntoSettings = SearchSettings & Pick<Settings, "bakeInto">;

/** `into` as a key or a property. A comment may match too, which costs only size. */
const INTO = /\binto["']?\s*[:,}]|\.into\b/;

/** Whether the baked class must be able to build a layout into a widget. */
export function needsInto(settings: IntoSettings): boolean {
  if (settings.bakeInto !== null) return settings.bakeInto;
  let isUsed = false;
  searchScripts(settings, (source) => (isUsed ||= INTO.test(source)));
  return isUsed;
}
