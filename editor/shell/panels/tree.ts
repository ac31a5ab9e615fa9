/** The hierarchy: every node of the layout, menus and objects too. */
import type { Layout, LayoutNode, NodeKey } from "../../document/layout";
import { shortName } from "../../document/names";
import { ancestry } from "../../document/tree";
import { captionOf, kindOf, titleOf, type Catalog } from "../catalog/catalog";
import type { Commands } from "../commands/commands";
import { showNodeMenu } from "../commands/contextMenu";
import { canRemoveSelection, selectedBranches } from "../commands/selection";
import type { DragNodes, DropZone } from "../drag/dragNodes";
import { togglesOf } from "../hideAndLock/commands";
import { WAYS, type SetAside } from "../hideAndLock/setAside";
import { describeUses, type IdUses } from "../state/idUses";
import type { Session } from "../state/session";
import type { StageLink } from "../state/stageLink";
import type { Store } from "../state/store";
import { column, label, row, stretch } from "../widgets/controls";
import { focusNow } from "../widgets/picker";
import { RowList, type RowView } from "../widgets/rowList";
import { childControlRows, type ChildControlRow } from "./childControlRows";
import { treeDropZone } from "./treeDrop";
import { flatten, type TreeRow } from "./treeRows";

interface TreeNeeds {
  readonly session: Session;
  readonly commands: Commands;
  readonly catalog: Catalog;
  readonly link: StageLink;
  readonly setAside: SetAside;
  readonly uses: Store<IdUses>;
  readonly dragNodes: DragNodes;
  readonly dropZones: DropZone[];
  readonly listingChildControls: Store<ReadonlySet<NodeKey>>;
}

function controlViewOf({ node, depth, expanded }: TreeRow, control: ChildControlRow): RowView {
  const { path, label, info } = control;
  const set = Object.keys(node.childControls?.[path] ?? {});
  const state = info?.exists === false ? "The widget makes it when it first needs it." : "";
  return {
    label,
    icon: "blocks",
    detail: set.join(", ") || shortName(info?.className ?? ""),
    style: !info ? "fault" : set.length ? undefined : "quiet",
    tip: `Child control ${path}\n${info?.className ?? "The widget has none with this ID."}\n${state}`.trim(),
    depth,
    expanded,
  };
}

function viewOf(needs: TreeNeeds, { node, path, depth, expanded, isDesignOnly }: TreeRow): RowView {
  const { catalog, link, uses, setAside } = needs;
  const isWidget = (catalog.info(catalog.classOf(node))?.kind ?? "widget") === "widget";
  const isHidden = setAside.covers(node.key, "hidden");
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
      ...(node.repeat ? ["repeat" as const] : []),
      ...(node.events || node.bindings ? ["zap" as const] : []),
      ...(node.designOnly ? ["drafting-compass" as const] : []),
      ...(faults ? ["triangle-alert" as const] : []),
    ],
    toggles: isWidget ? togglesOf(needs, node.key) : undefined,
    labelCss: isHidden ? { opacity: "0.45" } : undefined,
    tip: [
      node.class ?? `Includes ${node.include}`,
      isDesignOnly && "Design-only: left out of the application.",
      isHidden && "Hidden on the canvas.",
      setAside.covers(node.key, "locked") && "Locked on the canvas.",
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
  const listing = needs.listingChildControls;
  /** The child controls that the user has opened or closed, by key and path. */
  const openControls = new Map<string, boolean>();
  const collapsed = new Set<NodeKey>();
  let flattened: Layout | null = null;
  let positions: Map<NodeKey, number> | null = null;
  let selected = new Set<NodeKey>();

  const positionOf = (key: NodeKey | undefined): number => {
    positions ??= new Map(
      list.items.map(({ node, control }, index) => [control ? 0 : node.key, index]),
    );
    return (key ? positions.get(key) : undefined) ?? -1;
  };
  const isSelected = ({ node, control }: TreeRow): boolean =>
    selected.has(node.key) && (control?.path ?? null) === session.childControl.value;
  const currentPosition = (): number =>
    session.childControl.value === null
      ? positionOf(session.selection.at(-1))
      : list.items.findIndex(isSelected);
  const selectRow = ({ node, control }: TreeRow): void =>
    control ? session.selectChildControl(node.key, control.path) : session.select([node.key]);
  const controlsOf = (node: LayoutNode): ChildControlRow[] => {
    const { key } = node;
    if (!node.childControls && !listing.value.has(key)) return [];
    const source = {
      inside: (path?: string) => link.stage.value?.childControlsOf(key, path) ?? [],
      isOpen: (path: string) => openControls.get(`${key} ${path}`),
    };
    return childControlRows(node, source, listing.value.has(key));
  };
  const reflatten = (): void => {
    [flattened, positions] = [session.layout, null];
    list.setItems(flatten(session.layout, collapsed, controlsOf));
  };
  const toggle = ({ node, control }: TreeRow): void => {
    if (control) openControls.set(`${node.key} ${control.path}`, !control.expanded);
    else if (!collapsed.delete(node.key)) collapsed.add(node.key);
    reflatten();
  };
  /** From the first selected row, which stays first, to this one. */
  const extendTo = (index: number): void => {
    const from = Math.max(0, positionOf(session.selection[0]));
    const keys = list.items
      .slice(Math.min(from, index), Math.max(from, index) + 1)
      .flatMap(({ node, control }) => (control ? [] : node.key));
    session.select(index < from ? keys.reverse() : keys);
  };

  const list: RowList<TreeRow> = new RowList({
    name: "Hierarchy",
    role: "tree",
    view: (item) => (item.control ? controlViewOf(item, item.control) : viewOf(needs, item)),
    isSelected,
    toggle,
    flip({ node }, index) {
      const way = WAYS[index]!;
      needs.setAside.set(way, [node.key], !needs.setAside.keys.value[way].has(node.key));
    },
    press(item, event) {
      const { key } = item.node;
      if (item.control) return selectRow(item);
      if (event.shiftKey) return extendTo(positionOf(key));
      if (event.ctrlKey || event.metaKey) return session.toggle(key);
      if (!isSelected(item)) session.select([key]);
      if (!canRemoveSelection(session)) return session.select([key]);
      dragNodes(
        event,
        () => ({ nodes: selectedBranches(session) }),
        () => session.select([key]),
      );
    },
    doubleClick({ control }) {
      if (!control) commands.runFirst("reuse.open", "focus.id");
    },
    menu(item, event) {
      if (!isSelected(item)) selectRow(item);
      showNodeMenu(needs, item.node.key, event);
    },
    key(event) {
      const index = currentPosition();
      const item = list.items[index];
      if (event.ctrlKey || event.metaKey || event.altKey) return false;
      const last = list.items.length - 1;
      const next = { ArrowUp: index - 1, ArrowDown: index + 1, Home: 0, End: last }[event.key];
      if (next !== undefined) {
        const to = Math.max(0, Math.min(last, next));
        if (event.shiftKey) extendTo(to);
        else selectRow(list.items[to]!);
      } else if (item && (event.key === "ArrowLeft" || event.key === "ArrowRight")) {
        const opens = event.key === "ArrowRight";
        if (item.expanded === !opens) toggle(item);
        else if (opens && item.expanded && list.items[index + 1]!.control)
          selectRow(list.items[index + 1]!);
        else if (item.control && !opens)
          selectRow(list.items.findLast(({ depth }, at) => at < index && depth < item.depth)!);
        else if (!item.control) commands.run(opens ? "select.Right" : "select.Left");
      } else return false;
      return true;
    },
  });

  let listedBy = link.stage.value;
  let followed: readonly NodeKey[] = [];
  link.shown.follow(() => {
    const { layout, selection } = session;
    selected = new Set(selection);
    const newest = selection.join() === followed.join() ? undefined : selection.at(-1);
    followed = selection;
    const hiding = newest === undefined ? [] : ancestry(layout, newest).slice(0, -1);
    const opened = hiding.filter(({ node }) => collapsed.delete(node.key));
    // A theme or a new stage can change which child controls there are.
    const mayDiffer = link.stage.value !== listedBy || listing.value.size > 0;
    listedBy = link.stage.value;
    if (opened.length || layout !== flattened || mayDiffer) reflatten();
    else list.draw();
    if (newest !== undefined || session.childControl.value !== null)
      list.scrollTo(currentPosition());
  });
  listing.watch((now, before) => {
    const added = [...now].find((key) => !before.has(key));
    if (added) collapsed.delete(added);
    reflatten();
    const first = list.items[positionOf(added) + 1];
    if (!added || !first?.control) return;
    selectRow(first);
    focusNow(list.widget);
  });
  for (const store of [uses, needs.setAside.keys]) store.watch(() => list.draw());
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
