/** The room that new containers start with, between and around their children. */
import type { LayoutManager, Properties } from "../../document/layout";

export const PADDING = 12;

const SPACING: Readonly<Record<string, Properties>> = {
  "qx.ui.layout.VBox": { spacing: 8 },
  "qx.ui.layout.HBox": { spacing: 8 },
  "qx.ui.layout.Grid": { spacingX: 12, spacingY: 8 },
  "qx.ui.layout.Flow": { spacingX: 8, spacingY: 8 },
};

export function spacedManager(className: string): LayoutManager {
  const properties = SPACING[className];
  return { class: className, ...(properties && { properties }) };
}
