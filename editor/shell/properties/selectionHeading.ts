import { titleOf, type Catalog } from "../catalog/catalog";
import type { Session } from "../state/session";
import type { StageLink } from "../state/stageLink";
import { iconSource } from "../theme/icons";
import { column, label, paragraph, row, setParagraph, setShown } from "../widgets/controls";

export interface HeadingNeeds {
  readonly session: Session;
  readonly catalog: Catalog;
  readonly link: StageLink;
}

/** The icon and title of the selection, and what the stage could not build or set for it. */
export function createSelectionHeading({
  session,
  catalog,
  link,
}: HeadingNeeds): qx.ui.core.Widget {
  const icon = new qx.ui.basic.Image().set({ textColor: "accent-text", minWidth: 16 });
  const title = label("", "heading").set({ minWidth: 0, width: 0, allowGrowX: true });
  const fault = paragraph("", "note").set({ textColor: "warning", selectable: true });
  link.shown.follow(() => {
    const nodes = session.selectedNodes;
    const [node] = nodes;
    title.setValue(
      nodes.length > 1 ? `${nodes.length} selected` : node ? titleOf(node) : "Properties",
    );
    icon.setSource(iconSource(nodes.length === 1 ? catalog.iconOf(node!) : "layers"));
    const faults = nodes.length === 1 ? (link.faults.get(node!.key) ?? []) : [];
    setParagraph(fault, faults.join("\n"));
    setShown(fault, faults.length > 0);
  });
  return column(8, row(8, icon, [title, 1]).set({ padding: [2, 4] }), fault);
}
