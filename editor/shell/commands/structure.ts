import type { LayoutNode } from "../../document/layout";
import { shortName } from "../../document/names";
import { childIndex, placeOf } from "../../document/tree";
import { COMPOSITE, type Catalog } from "../catalog/catalog";
import type { PaletteEntry } from "../catalog/entries";
import { findEntries } from "../catalog/findEntries";
import { MANAGERS } from "../catalog/hints";
import type { PlacingNeeds } from "../placing/arrangements";
import { keepFilling } from "../placing/completing/fillRoom";
import { completing } from "../placing/completing/steps";
import type { Insert } from "../placing/insert";
import { childFault, isObject } from "../placing/opening";
import { changeManager, morph, unwrap, wrap } from "../placing/restructure";
import type { Edit } from "../state/edit";
import type { Session } from "../state/session";
import type { Store } from "../state/store";
import { pick, type Choice, type PickerOptions } from "../widgets/picker";
import type { Command } from "./commands";
import { commonParent, selectedBranches } from "./selection";

interface StructureNeeds extends PlacingNeeds {
  readonly session: Session;
  readonly edit: Edit;
  readonly insert: Insert;
}

function choiceOf(entry: PaletteEntry): Choice<PaletteEntry> {
  return { value: entry, label: entry.label, detail: entry.detail, icon: entry.icon };
}

/** The choices, with the palette's own search. */
function searchable(
  choices: Choice<PaletteEntry>[],
): Pick<PickerOptions<PaletteEntry>, "choices" | "find"> {
  const byEntry = new Map(choices.map((choice) => [choice.value, choice]));
  const entries = [...byEntry.keys()];
  return {
    choices,
    find: (query) => findEntries(entries, query, null).map((it) => byEntry.get(it)!),
  };
}

function managerChoices(catalog: Catalog, node: LayoutNode): Choice<string>[] {
  const own = catalog.classes
    .filter(({ kind, usable, name }) => kind === "manager" && usable && !name.startsWith("qx."))
    .map(({ name }) => ({
      value: name,
      label: shortName(name),
      detail: name,
      icon: "puzzle" as const,
    }));
  const stock = MANAGERS.map(([label, icon, detail]) => ({
    value: `qx.ui.layout.${label}`,
    label,
    icon,
    detail,
  }));
  return [...stock, ...own].map((it) => ({ ...it, isCurrent: it.value === node.layout?.class }));
}

export function takesManager(catalog: Catalog, node: LayoutNode | null): boolean {
  return !!node?.class && (!!node.layout || !!catalog.info(node.class)?.takesManager);
}

/** The selected container, or the one around the selection, if its template says what its items are. */
function itemHolder({ catalog, session }: StructureNeeds): [LayoutNode, string] | undefined {
  const node = session.selectedNode;
  const candidates = node ? [node, placeOf(session.layout, node.key).parent] : [];
  return candidates.flatMap((it): [LayoutNode, string][] => {
    const item = catalog.hints.get(it?.class ?? "")?.template?.children?.[0]?.class;
    return it && item && item !== COMPOSITE ? [[it, item]] : [];
  })[0];
}

function addCommand(needs: StructureNeeds, kind: "page" | "item"): Command {
  const { insert, catalog } = needs;
  const isPage = (className: string): boolean => className.endsWith(".Page");
  return {
    id: `structure.add.${kind}`,
    title: kind === "page" ? "Add a page" : "Add an item",
    icon: "plus",
    enabled() {
      const found = itemHolder(needs);
      return !!found && isPage(found[1]) === (kind === "page");
    },
    run() {
      const [parent, className] = itemHolder(needs)!;
      const opening = { kind: "children", parent } as const;
      const nodes = [catalog.create(className)];
      insert("insert", nodes, () => ({ opening }), completing(needs, nodes));
    },
  };
}

export function structureCommands(
  needs: StructureNeeds,
  palette: Store<readonly PaletteEntry[] | null>,
): Command[] {
  const { session, catalog, edit } = needs;
  const isRootSelected = (): boolean => session.selectedNode === session.layout.root;
  return [
    addCommand(needs, "page"),
    addCommand(needs, "item"),
    {
      id: "structure.wrap",
      title: "Wrap in…",
      detail: "Group in a container",
      icon: "group",
      keys: ["Mod+G"],
      enabled: () => isRootSelected() || commonParent(session) !== null,
      async run() {
        const nodes = selectedBranches(session);
        const holdsThem = ({ className, include, isBlock }: PaletteEntry): boolean =>
          className
            ? !childFault(catalog, { key: 0, class: className }, nodes)
            : !include && !isBlock;
        const entries = (palette.value ?? []).filter(holdsThem);
        const choices = entries
          .sort((a, b) => Number(!!a.className) - Number(!!b.className))
          .map(choiceOf);
        const entry = await pick({
          name: "Wrap in",
          placeholder: "Wrap in a container",
          ...searchable(choices),
        });
        if (!entry) return;
        const container = entry.create();
        edit("wrap", (layout) => ({
          layout: keepFilling(needs, wrap(needs, layout, nodes, container), container.key),
          selection: [container.key],
        }));
      },
    },
    {
      id: "structure.unwrap",
      title: "Unwrap",
      icon: "ungroup",
      keys: ["Mod+Shift+G"],
      enabled: () =>
        !!session.selectedNode?.children && (isRootSelected() || commonParent(session) !== null),
      run() {
        const { key, children } = session.selectedNode!;
        edit("unwrap", (layout) => ({
          layout: unwrap(needs, layout, key),
          selection: children!.map((it) => it.key),
        }));
      },
    },
    {
      id: "structure.morph",
      title: "Morph into…",
      icon: "replace",
      keys: ["Mod+M"],
      enabled: () =>
        session.selection.length > 0 && session.selectedNodes.every((node) => node.class),
      async run(anchor) {
        const node = session.selectedNodes[0]!;
        const place = placeOf(session.layout, node.key);
        const fits = ({ className }: PaletteEntry): boolean => {
          const morphed = { key: node.key, class: className };
          if (!className || isObject(catalog, morphed) !== isObject(catalog, node)) return false;
          return childIndex(place) === null || !childFault(catalog, place.parent!, [morphed]);
        };
        const choices = (palette.value ?? [])
          .filter(fits)
          .map((entry) => ({ ...choiceOf(entry), isCurrent: entry.className === node.class }));
        const className = (
          await pick({
            name: "Morph into",
            placeholder: "Morph into a class",
            ...searchable(choices),
            anchor,
          })
        )?.className;
        if (!className) return;
        const keys = session.selectedNodes
          .filter((it) => it.class !== className)
          .map(({ key }) => key);
        edit("morph", (layout) =>
          keys.reduce((result, key) => morph(needs, result, key, className), layout),
        );
      },
    },
    {
      id: "structure.manager",
      title: "Change layout manager…",
      icon: "layout-dashboard",
      keys: ["Mod+L"],
      enabled: () => takesManager(catalog, session.selectedNode),
      async run(anchor) {
        const node = session.selectedNode!;
        const manager = await pick({
          name: "Layout manager",
          choices: managerChoices(catalog, node),
          anchor,
        });
        if (manager)
          edit("layout manager", (layout) =>
            keepFilling(needs, changeManager(needs, layout, node.key, manager), node.key),
          );
      },
    },
  ];
}
