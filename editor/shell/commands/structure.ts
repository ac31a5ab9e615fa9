import type { LayoutNode } from "../../document/layout";
import { childIndex, placeOf } from "../../document/tree";
import { COMPOSITE, shortName } from "../catalog/catalog";
import { paletteEntries, type PaletteEntry } from "../catalog/entries";
import { MANAGERS } from "../catalog/hints";
import type { Editor } from "../editor";
import { childFault, isObject } from "../placing/opening";
import { insert } from "../placing/place";
import { changeManager, morph, unwrap, wrap } from "../placing/restructure";
import { pick, type Choice } from "../widgets/picker";
import type { Command } from "./commands";
import { commonParent, selectedBranches } from "./selection";

function choiceOf(entry: PaletteEntry): Choice<PaletteEntry> {
  return { value: entry, label: entry.label, detail: entry.detail, icon: entry.icon };
}

function managerChoices({ catalog }: Editor, node: LayoutNode): Choice<string>[] {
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

export function takesManager({ catalog }: Editor, node: LayoutNode | null): boolean {
  return !!node?.class && (!!node.layout || !!catalog.info(node.class)?.takesManager);
}

/** The selected container, or the one around the selection, if its template says what its items are. */
function itemHolder({ catalog, session }: Editor): [LayoutNode, string] | undefined {
  const node = session.selectedNode;
  const candidates = node ? [node, placeOf(session.layout, node.key).parent] : [];
  return candidates.flatMap((it): [LayoutNode, string][] => {
    const item = catalog.hints.get(it?.class ?? "")?.template?.children?.[0]?.class;
    return it && item && item !== COMPOSITE ? [[it, item]] : [];
  })[0];
}

function addCommand(editor: Editor, noun: "a page" | "an item"): Command {
  const isPage = (className: string): boolean => className.endsWith(".Page");
  return {
    id: `structure.add.${noun.split(" ")[1]}`,
    title: `Add ${noun}`,
    icon: "plus",
    enabled() {
      const found = itemHolder(editor);
      return !!found && isPage(found[1]) === (noun === "a page");
    },
    run() {
      const [parent, className] = itemHolder(editor)!;
      const opening = { kind: "children", parent } as const;
      insert(editor, "insert", [editor.catalog.create(className)], () => ({ opening }));
    },
  };
}

export function structureCommands(editor: Editor): Command[] {
  const { session, catalog } = editor;
  const isRootSelected = (): boolean => session.selectedNode === session.layout.root;
  return [
    addCommand(editor, "a page"),
    addCommand(editor, "an item"),
    {
      id: "structure.wrap",
      title: "Wrap in…",
      detail: "Group in a container",
      icon: "group",
      keys: ["Mod+G"],
      enabled: () => isRootSelected() || commonParent(editor) !== null,
      async run() {
        const nodes = selectedBranches(editor);
        const holdsThem = ({ className, include }: PaletteEntry): boolean =>
          className ? !childFault(catalog, { key: 0, class: className }, nodes) : !include;
        const entries = paletteEntries(editor).filter(holdsThem);
        const choices = entries
          .sort((a, b) => Number(!!a.className) - Number(!!b.className))
          .map(choiceOf);
        const entry = await pick({ name: "Wrap in", placeholder: "Wrap in a container", choices });
        if (!entry) return;
        const container = entry.create();
        editor.edit("wrap", (layout) => ({
          layout: wrap(editor, layout, nodes, container),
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
        !!session.selectedNode?.children && (isRootSelected() || commonParent(editor) !== null),
      run() {
        const { key, children } = session.selectedNode!;
        editor.edit("unwrap", (layout) => ({
          layout: unwrap(editor, layout, key),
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
        const choices = paletteEntries(editor)
          .filter(fits)
          .map((entry) => ({ ...choiceOf(entry), isCurrent: entry.className === node.class }));
        const className = (
          await pick({ name: "Morph into", placeholder: "Morph into a class", choices, anchor })
        )?.className;
        if (!className) return;
        const keys = session.selectedNodes
          .filter((it) => it.class !== className)
          .map(({ key }) => key);
        editor.edit("morph", (layout) =>
          keys.reduce((result, key) => morph(editor, result, key, className), layout),
        );
      },
    },
    {
      id: "structure.manager",
      title: "Change layout manager…",
      icon: "layout-dashboard",
      keys: ["Mod+L"],
      enabled: () => takesManager(editor, session.selectedNode),
      async run(anchor) {
        const node = session.selectedNode!;
        const manager = await pick({
          name: "Layout manager",
          choices: managerChoices(editor, node),
          anchor,
        });
        if (manager)
          editor.edit("layout manager", (layout) =>
            changeManager(editor, layout, node.key, manager),
          );
      },
    },
  ];
}
