/** Moving the selection, and moving what is selected, by keyboard. */
import { updateNode } from "../../document/edit";
import { cellOf, isFree, overlap, withCell } from "../../document/grid";
import type { LayoutNode } from "../../document/layout";
import { childIndex, indexOf, nodesById, placeOf, placesIn } from "../../document/tree";
import { captionOf, kindOf } from "../catalog/catalog";
import type { SetAside } from "../hideAndLock/setAside";
import { mapChildren } from "../placing/arrangement";
import { arrangementOf, type PlacingNeeds } from "../placing/arrangements";
import { gridArrangement } from "../placing/grid";
import type { Insert } from "../placing/insert";
import { openingIn } from "../placing/opening";
import type { Edit } from "../state/edit";
import type { Session } from "../state/session";
import { pick } from "../widgets/picker";
import { toast } from "../widgets/toast";
import type { Command } from "./commands";
import { commonParent, selectedBranches } from "./selection";

interface NavigationNeeds extends PlacingNeeds {
  readonly session: Session;
  readonly edit: Edit;
  readonly insert: Insert;
  readonly setAside: SetAside;
}

export const DIRECTIONS = [
  { name: "Up", icon: "arrow-up", dx: 0, dy: -1 },
  { name: "Down", icon: "arrow-down", dx: 0, dy: 1 },
  { name: "Left", icon: "arrow-left", dx: -1, dy: 0 },
  { name: "Right", icon: "arrow-right", dx: 1, dy: 0 },
] as const;

function moveTo(
  { session, catalog, insert }: NavigationNeeds,
  parent: LayoutNode,
  index?: number,
): void {
  const nodes = selectedBranches(session);
  const opening = openingIn(catalog, session.layout, parent, nodes);
  if (opening.kind === "refused") toast("warning", opening.reason);
  else insert("move", nodes, () => ({ opening, index }));
}

/** Steps into the next cell, and swaps with a widget of the same span that is there. */
function stepInGrid(
  { edit }: NavigationNeeds,
  grid: LayoutNode,
  node: LayoutNode,
  dx: number,
  dy: number,
): void {
  const from = cellOf(node);
  const to = { ...from, row: from.row + dy, column: from.column + dx };
  if (to.row < 0 || to.column < 0) return;
  const other = grid.children!.find((it) => it !== node && overlap(cellOf(it), to));
  const otherCell = other && cellOf(other);
  if (
    otherCell &&
    (otherCell.rowSpan !== from.rowSpan || otherCell.colSpan !== from.colSpan) &&
    !isFree(grid, to, [node.key])
  ) {
    return void toast("warning", `That cell is taken by a ${kindOf(other)} of another span.`);
  }
  const moved = mapChildren(grid, (it) =>
    it === node ? withCell(it, otherCell ?? to) : it === other ? withCell(it, from) : it,
  );
  edit("move", (layout) =>
    updateNode(layout, grid.key, () => gridArrangement.position!(moved, [node.key])),
  );
}

function shift(needs: NavigationNeeds, dx: number, dy: number): void {
  const { session } = needs;
  const parent = commonParent(session)!;
  const nodes = selectedBranches(session);
  if (arrangementOf(needs, parent) === gridArrangement)
    return stepInGrid(needs, parent, nodes[0]!, dx, dy);
  const siblings = parent.children!;
  const index = dx + dy < 0 ? siblings.indexOf(nodes[0]!) - 1 : siblings.indexOf(nodes.at(-1)!) + 2;
  if (index >= 0 && index <= siblings.length) moveTo(needs, parent, index);
}

export function navigationCommands(needs: NavigationNeeds): Command[] {
  const { session, catalog } = needs;
  const lastSelected = (): ReturnType<typeof placeOf> =>
    placeOf(session.layout, session.selection.at(-1) ?? session.layout.root.key);
  const select = (node: LayoutNode | null | undefined): void =>
    void (node && session.select([node.key]));
  const walk = ({ dx, dy }: (typeof DIRECTIONS)[number]): void => {
    const { node, parent } = lastSelected();
    if (dx) return select(dx < 0 ? parent : placesIn(node)[0]?.node);
    const places = [...indexOf(session.layout).values()];
    select(places[places.findIndex((it) => it.node === node) + dy]?.node);
  };
  const hasSiblings = (): boolean => commonParent(session) !== null;

  return [
    {
      id: "select.goTo",
      title: "Go to code ID…",
      icon: "crosshair",
      keys: ["Mod+P"],
      whileTyping: true,
      async run(anchor) {
        const choices = [...nodesById(session.layout)].map(([id, node]) => ({
          value: node,
          label: id,
          detail: `${kindOf(node)} ${captionOf(node)}`,
          icon: catalog.iconOf(node),
        }));
        const empty = ["crosshair", "No element has a code ID yet."] as const;
        select(
          await pick({
            name: "Go to code ID",
            placeholder: "Go to code ID",
            choices,
            anchor,
            empty,
          }),
        );
      },
    },
    {
      id: "select.all",
      title: "Select all siblings",
      icon: "square-dashed-mouse-pointer",
      keys: ["Mod+A"],
      run: () =>
        session.select(
          ((lastSelected().parent ?? lastSelected().node).children ?? [])
            .map(({ key }) => key)
            .filter((key) => !needs.setAside.covers(key)),
        ),
    },
    {
      id: "select.parent",
      title: "Select parent",
      icon: "corner-left-up",
      keys: ["Escape"],
      run: () => select(lastSelected().parent),
    },
    ...DIRECTIONS.flatMap((direction): Command[] => [
      {
        id: `select.${direction.name}`,
        title: `Select ${direction.name.toLowerCase()}`,
        icon: direction.icon,
        keys: [`Arrow${direction.name}`],
        unlisted: true,
        run: () => walk(direction),
      },
      {
        id: `move.${direction.name}`,
        title: `Move ${direction.name.toLowerCase()}`,
        icon: direction.icon,
        keys: [`Mod+Arrow${direction.name}`],
        enabled: hasSiblings,
        run: () => shift(needs, direction.dx, direction.dy),
      },
    ]),
    {
      id: "move.out",
      title: "Move out of the container",
      icon: "outdent",
      keys: ["Mod+Shift+ArrowLeft"],
      enabled: () =>
        hasSiblings() && childIndex(placeOf(session.layout, commonParent(session)!.key)) !== null,
      run() {
        const place = placeOf(session.layout, commonParent(session)!.key);
        moveTo(needs, place.parent!, childIndex(place)! + 1);
      },
    },
    {
      id: "move.in",
      title: "Move into the container before",
      icon: "indent",
      keys: ["Mod+Shift+ArrowRight"],
      enabled: () =>
        hasSiblings() && !session.selection.includes(commonParent(session)!.children![0]!.key),
      run() {
        const siblings = commonParent(session)!.children!;
        moveTo(needs, siblings[siblings.indexOf(selectedBranches(session)[0]!) - 1]!);
      },
    },
  ];
}
