import { pick } from "../widgets/picker";
import type { Providers } from "./providers";

/** Resolves to the ID of the chosen provider. `withCurrent` also lists the one in use. */
export function pickProvider(
  { kinds, inUse }: Providers,
  name: string,
  withCurrent: boolean,
  anchor?: qx.ui.core.Widget,
): Promise<string | undefined> {
  const choices = [...kinds]
    .map(([id, { title, icon, detail }]) => {
      return { value: id, label: title, icon, detail, isCurrent: id === inUse.value.id };
    })
    .filter(({ isCurrent }) => withCurrent || !isCurrent);
  return pick({ name, placeholder: name, choices, anchor, width: 320 });
}
