/** The icon picker, opened at the selected widget. */
import { setValue } from "../../document/edit";
import type { Layout, LayoutNode } from "../../document/layout";
import type { Command } from "../commands/commands";
import type { EditingNeeds } from "../commands/editing";
import type { PlacingNeeds } from "../placing/arrangements";
import { pickImage } from "../properties/images/imagePicker";
import type { Artboard } from "./artboard";

export function chooseIconCommand(needs: EditingNeeds & PlacingNeeds, board: Artboard): Command {
  const { session, catalog, link, edit } = needs;
  const imageOf = (node: LayoutNode): string | undefined =>
    catalog
      .membersOf(catalog.classOf(node))
      .properties.find(({ name, type }) => type.kind === "image" && /^(icon|source)$/.test(name))
      ?.name;

  return {
    id: "canvas.chooseIcon",
    title: "Choose an icon…",
    icon: "image",
    keys: ["Shift+I"],
    enabled: () =>
      !link.preview.value && session.selection.length > 0 && session.selectedNodes.every(imageOf),
    async run() {
      const stage = link.stage.value!;
      const { selection, selectedNodes: nodes } = session;
      const withImage = (layout: Layout, source: string): Layout =>
        nodes.reduce(
          (it, node) => setValue(it, node.key, ["properties", imageOf(node)!], source),
          layout,
        );
      const first = nodes[0]!;
      const current = first.properties?.[imageOf(first)!];
      const { left = 0, top = 0, height = 0 } = stage.handleOf(first.key) ?? {};
      const origin = board.overlay.getBoundingClientRect();
      const zoom = board.zoom.value;
      const source = await pickImage({
        name: "Choose icon",
        stage,
        anchor: {
          left: Math.round(origin.left + left * zoom),
          top: Math.round(origin.top + (top + height) * zoom) + 8,
        },
        current: typeof current === "string" ? current : "",
        highlight: (it) => link.showTemporarily(withImage(session.layout, it)),
      });
      if (source && selection === session.selection) edit("icon", (it) => withImage(it, source));
      link.refresh();
    },
  };
}
