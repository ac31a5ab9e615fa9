/** The hierarchy: every node of the layout, menus and objects too. */
import type { Layout, NodeKey } from "../../document/layout";
import { ancestry } from "../../document/tree";
import { captionOf, kindOf, titleOf, type Catalog } from "../catalog/catalog";
import type { Commands } from "../commands/commands";
import { showNodeMenu } from "../commands/contextMenu";
import { canRemoveSelection, selectedBranches } from "../commands/selection";
import type { DragNodes, DropZone } from "../drag/dragNodes";
import { describeUses, type IdUses } from "../state/idUses";
import type { Session } from "../state/session";
import type { StageLink } from "../state/stageLink";
import type { Store } from "../state/store";
import { column, label, row, stretch } from "../widgets/controls";
import { focusNow } from "../widgets/picker";
import { RowList, type RowView } from "../widgets/rowList";
import { treeDropZone } from "./treeDrop";
import { flatten, type TreeRow } from "./treeRows";

interface TreeNeeds {
  readonly session: Session;
  readonly commands: Commands;
  readonly catalog: Catalog;
  readonly link: StageLink;
  readonly uses: Store<IdUses>;
  readonly dragNodes: DragNodes;
  readonly dropZones: DropZone[];
}

function viewOf(
  { catalog, link, uses }: TreeNeeds,
  { node, path, depth, expanded, isDesignOnly }: TreeRow,
): RowView {
  const usage = node.id ? describeUses(uses.value, node.id) : "";
  const faults = link.faults.get(node.key);
  const holder = path.at(-2) === "properties" ? `${path.at(-1)}` : "";
  const caption = captionOf(node);
  return {
    label: titleOf(node),
    icon: catalog.iconOf(node),
    detail: [node.id && kindOf(node), holder, caption && `“${caption}”`].filter(Boolean).join("  "),
    style: faults ? "fault" : isDesignOnly ? "quiet" : node.id ? "code" : undefined,
    badges: [
      ...(usage ? ["code" as const] : []),
      ...(node.events || node.bindings ? ["zap" as const] : []),
      ...(node.designOnly ? ["eye-off" as const] : []),
      ...(faults ? ["triangle-alert" as const] : []),
    ],
    tip: [
      node.class ?? `Includes ${node.include}`,
      isDesignOnly && "Design-only: left out of the application.",
      usage,
      ...(faults ?? []),
    ]
      .filter(Boolean)
      .join("\n"),
    depth,
    expanded,
  };
}

export function createTree(needs: TreeNeeds): qx.ui.core.Widget {
  const { session, commands, dragNodes, link, uses, dropZones, catalog } = needs;
  const collapsed = new Set<NodeKey>();
  let flattened: Layout | null = null;
  let positions: Map<NodeKey, number> | null = null;
  let selected = new Set<NodeKey>();

  const positionOf = (key: NodeKey | undefined): number =>
    (positions ??= new Map(list.items.map(({ node }, index) => [node.key, index]))).get(key ?? 0) ??
    -1;
  const reflatten = (): void => {
    [flattened, positions] = [session.layout, null];
    list.setItems(flatten(session.layout, collapsed));
  };
  const toggle = ({ node }: TreeRow): void => {
    if (!collapsed.delete(node.key)) collapsed.add(node.key);
    reflatten();
  };
  /** From the first selected row, which stays first, to this one. */
  const extendTo = (index: number): void => {
    const from = Math.max(0, positionOf(session.selection[0]));
    const keys = list.items
      .slice(Math.min(from, index), Math.max(from, index) + 1)
      .map(({ node }) => node.key);
    session.select(index < from ? keys.reverse() : keys);
  };

  const list: RowList<TreeRow> = new RowList({
    name: "Hierarchy",
    role: "tree",
    view: (item) => viewOf(needs, item),
    isSelected: ({ node }) => selected.has(node.key),
    toggle,
    press({ node: { key } }, event) {
      if (event.shiftKey) return extendTo(positionOf(key));
      if (event.ctrlKey || event.metaKey) return session.toggle(key);
      if (!selected.has(key)) session.select([key]);
      if (!canRemoveSelection(session)) return session.select([key]);
      dragNodes(
        event,
        () => ({ nodes: selectedBranches(session) }),
        () => session.select([key]),
      );
    },
    doubleClick: ({ node }) => commands.run(node.include ? "reuse.open" : "focus.id"),
    menu: ({ node }, event) => showNodeMenu(needs, node.key, event),
    key(event) {
      const index = positionOf(session.selection.at(-1));
      const item = list.items[index];
      if (event.ctrlKey || event.metaKey || event.altKey) return false;
      const last = list.items.length - 1;
      const next = { ArrowUp: index - 1, ArrowDown: index + 1, Home: 0, End: last }[event.key];
      if (next !== undefined) {
        const to = Math.max(0, Math.min(last, next));
        if (event.shiftKey) extendTo(to);
        else session.select([list.items[to]!.node.key]);
      } else if (item && (event.key === "ArrowLeft" || event.key === "ArrowRight")) {
        const opens = event.key === "ArrowRight";
        if (item.expanded === !opens) toggle(item);
        else commands.run(opens ? "select.Right" : "select.Left");
      } else return false;
      return true;
    },
  });

  let followed: readonly NodeKey[] = [];
  link.shown.follow(() => {
    const { layout, selection } = session;
    selected = new Set(selection);
    const newest = selection.join() === followed.join() ? undefined : selection.at(-1);
    followed = selection;
    const hiding = newest === undefined ? [] : ancestry(layout, newest).slice(0, -1);
    const opened = hiding.filter(({ node }) => collapsed.delete(node.key));
    if (opened.length || layout !== flattened) reflatten();
    else list.draw();
    if (newest !== undefined) list.scrollTo(positionOf(newest));
  });
  uses.watch(() => list.draw());
  dropZones.push(treeDropZone(catalog, session, list));
  commands.add({
    id: "focus.tree",
    title: "Focus the hierarchy",
    icon: "list-tree",
    keys: ["Alt+H"],
    whileTyping: true,
    run: () => focusNow(list.widget),
  });

  const goTo = commands
    .button("select.goTo", true)
    .set({ appearance: "chooser", label: "Go to ID", textColor: "muted", width: 130 });
  const header = row(4, label("Hierarchy", "heading"), stretch(), goTo).set({
    padding: [6, 8, 6, 14],
  });
  return column(0, header, [list.widget, 1]);
}
