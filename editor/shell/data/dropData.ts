/** Brings a datum into the layout: by a drop, or at the selection. */
import type { LayoutNode } from "../../document/layout";
import { placeOf } from "../../document/tree";
import { titleOf } from "../catalog/catalog";
import type { Dragged, Onto } from "../drag/dragNodes";
import type { PlacingNeeds } from "../placing/arrangements";
import { besideSelection } from "../placing/insert";
import { place, type Destination } from "../placing/place";
import type { Edit } from "../state/edit";
import type { Session } from "../state/session";
import type { Icon } from "../theme/icons";
import { showMenu } from "../widgets/menu";
import { toast } from "../widgets/toast";
import { datumAt, isBindable, pathAt, type Datum } from "./datum";
import { bindableProperty, bindTo } from "./nodes/bindTo";
import { createStandIn, insertData, looksFor, type ListLook } from "./nodes/insertData";
import { iconOf } from "./rowView";

export interface DropNeeds extends PlacingNeeds {
  readonly session: Session;
  readonly edit: Edit;
}

type Anchor = Parameters<typeof showMenu>[1];

const LOOKS: Readonly<Record<ListLook, { title: string; icon: Icon }>> = {
  table: { title: "Table", icon: "table" },
  tableAndForm: { title: "Table with a form", icon: "layout-panel-top" },
  list: { title: "List", icon: "list" },
  cards: { title: "A card for each item", icon: "gallery-vertical" },
};

export function warnIfUnbindable(datum: Datum): boolean {
  if (isBindable(datum)) return false;
  toast("warning", `${pathAt(datum.steps)} cannot be a path. Rename it with letters and digits.`);
  return true;
}

/** An item that is under the pointer stands for its list or group. */
export function bindingOnto(
  { catalog, session }: DropNeeds,
  datum: Datum,
  hit: LayoutNode,
): Onto | null {
  const { parent } = placeOf(session.layout, hit.key);
  const groups = ["List", "SelectBox", "RadioButtonGroup"].map((name) => `qx.ui.form.${name}`);
  const node = parent && catalog.isA(catalog.classOf(parent), ...groups) ? parent : hit;
  const property = bindableProperty(catalog, node, datum);
  return property ? { onto: node, action: `as ${property} of ${titleOf(node)}` } : null;
}

export function bindDatum({ catalog, edit }: DropNeeds, datum: Datum, { onto }: Onto): void {
  edit("binding", (layout) => ({
    layout: bindTo(catalog, layout, onto, datum),
    selection: [onto.key],
  }));
}

/**
 * For a list, a menu at `anchor` asks how it is to look. Without `to`, it goes beside the selection.
 * A destination positions only the stand-in that was dragged to it.
 */
export function insertDatum(
  needs: DropNeeds,
  datum: Datum,
  anchor: Anchor,
  to?: Destination,
  standIn = createStandIn(),
): void {
  const { catalog, session, edit } = needs;
  const droppedOn = session.layout;
  const insert = (look?: ListLook): boolean =>
    edit("insert", (layout) => {
      const destination = to ?? besideSelection(catalog, session, [standIn]);
      const placed = place(needs, layout, [standIn], destination);
      return insertData(layout, placed, standIn.key, datumAt(layout, datum.steps), look);
    });
  const looks = looksFor(datum);
  if (!looks.length) return void insert();
  const choose = (look: ListLook): void => {
    if (session.layout === droppedOn) insert(look);
    else toast("warning", "The layout has changed meanwhile. Drop it again.");
  };
  showMenu([looks.map((look) => ({ ...LOOKS[look], run: () => choose(look) }))], anchor);
}

export function draggedDatum(needs: DropNeeds, datum: Datum): Dragged {
  const standIn = createStandIn();
  return {
    nodes: [standIn],
    cargo: {
      title: datum.name,
      icon: iconOf(datum),
      onto: (node) => bindingOnto(needs, datum, node),
      drop(target, event) {
        if (warnIfUnbindable(datum)) return;
        if ("onto" in target) bindDatum(needs, datum, target);
        else insertDatum(needs, datum, event, target, standIn);
      },
    },
  };
}
