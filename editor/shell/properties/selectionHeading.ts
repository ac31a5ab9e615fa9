import { titleOf } from "../catalog/catalog";
import { adviceFor, type FailureNeeds } from "./arguments/failures";
import { iconSource } from "../theme/icons";
import { column, label, paragraph, row, setParagraph, setShown } from "../widgets/controls";

/** The icon and title of the selection, what the stage could not do for it, and what would help. */
export function createSelectionHeading(needs: FailureNeeds): qx.ui.core.Widget {
  const { session, catalog, link, constructors } = needs;
  const icon = new qx.ui.basic.Image().set({ textColor: "accent-text", minWidth: 16 });
  const title = label("", "heading").set({ minWidth: 0, width: 0, allowGrowX: true });
  const fault = paragraph("", "note").set({ textColor: "warning", selectable: true });
  const advice = paragraph("", "note").set({ textColor: "text", selectable: true });
  const fill = (widget: qx.ui.basic.Label, text: string): void => {
    setParagraph(widget, text);
    setShown(widget, text !== "");
  };
  const refresh = (): void => {
    const { selection, selectedNode: node } = session;
    const others = selection.length ? `${selection.length} selected` : "Properties";
    const control = session.childControl.value;
    title.setValue(node ? titleOf(node) + (control ? ` › ${control}` : "") : others);
    icon.setSource(iconSource(control ? "blocks" : node ? catalog.iconOf(node) : "layers"));
    fill(fault, (node && link.faults.get(node.key)?.join("\n")) ?? "");
    fill(advice, (node && adviceFor(needs, node)) ?? "");
  };
  link.shown.follow(refresh);
  constructors.learned.watch(refresh);
  return column(8, row(8, icon, [title, 1]).set({ padding: [2, 4] }), fault, advice);
}
