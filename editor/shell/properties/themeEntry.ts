import { isLiteral, type LayoutNode, type Value } from "../../document/layout";
import { valueToJson } from "../../document/write";
import type { Catalog } from "../catalog/catalog";
import { toast } from "../widgets/toast";
import type { SectionAction } from "./property";

function entryOf(node: LayoutNode, isDecorator: boolean): string {
  const [size, family] = node.args ?? [];
  const given: Record<string, Value | undefined> = {
    ...(!isDecorator && { size, family }),
    ...node.properties,
  };
  const indent = isDecorator ? "    " : "  ";
  const lines = Object.entries(given)
    .flatMap(([name, value]) =>
      value === undefined
        ? []
        : `${indent}${name}: ${JSON.stringify(isLiteral(value) ? value.literal : valueToJson(value))}`,
    )
    .sort()
    .join(",\n");
  const name = JSON.stringify(node.id ?? (isDecorator ? "my-decorator" : "my-font"));
  return isDecorator ? `${name}: {\n  style: {\n${lines}\n  }\n},\n` : `${name}: {\n${lines}\n},\n`;
}

/** A decorator or font that was made in a layout can move into the project's theme. */
export function themeEntryActions(catalog: Catalog, node: LayoutNode): SectionAction[] {
  const isDecorator = catalog.isA(node.class ?? "", "qx.ui.decoration.Decorator");
  if (!isDecorator && !catalog.isA(node.class ?? "", "qx.bom.Font")) return [];
  const run = async (): Promise<void> => {
    await navigator.clipboard.writeText(entryOf(node, isDecorator));
    toast(
      "info",
      `Copied. Paste it into "${isDecorator ? "decorations" : "fonts"}" in your theme.`,
    );
  };
  return [{ icon: "clipboard-copy", title: "Copy as theme entry", run }];
}
