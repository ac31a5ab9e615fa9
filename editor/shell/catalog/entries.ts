/** What the palette offers. */
import { createNode, type LayoutNode } from "../../document/layout";
import { shortName } from "../../document/names";
import type { ProjectInfo } from "../../providers/project";
import type { ClassInfo } from "../../stage/api";
import { STOCK_BLOCKS } from "../blocks/stock";
import { blockLabel, isBlockName } from "../blocks/teamBlock";
import type { Library } from "../state/library";
import type { Session } from "../state/session";
import type { StageLink } from "../state/stageLink";
import { Store } from "../state/store";
import type { Icon } from "../theme/icons";
import { containerWith, type Catalog } from "./catalog";
import { INTERNAL, MANAGERS } from "./hints";

export const BLOCKS = "Blocks";

interface EntriesNeeds {
  readonly catalog: Catalog;
  readonly project: Store<ProjectInfo | null>;
  readonly library: Library;
  readonly session: Session;
  readonly link: StageLink;
}

export interface PaletteEntry {
  readonly group: string;
  readonly label: string;
  readonly detail: string;
  readonly icon: Icon;
  readonly className?: string;
  readonly include?: string;
  /** Of a class of the project or of one of its libraries. */
  readonly namespace?: string;
  /** It is not a widget, and goes among the layout's objects. */
  readonly isObject?: boolean;
  /** It is a ready-made group of widgets, which is copied in. */
  readonly isBlock?: boolean;
  /** For a block of the team, the layout that holds it. `create` then gives only a stand-in. */
  readonly stored?: string;
  create(): LayoutNode;
}

/** What lists of entries call it: a stock class without `qx.ui.`, a block or manager by its label. */
export function nameOf({ className, include, stored, label }: PaletteEntry): string {
  return className?.replace("qx.ui.", "") ?? (include || stored ? "" : label.replaceAll(" ", ""));
}

function classEntry(catalog: Catalog, group: string, className: string): PaletteEntry {
  const label = shortName(className);
  const detail = className.slice(0, -label.length - 1);
  const kind = catalog.info(className)?.kind;
  const namespace = className.startsWith("qx.") ? undefined : detail;
  const common = { group, label, detail, namespace, icon: catalog.iconOfClass(className) };
  if (kind === "manager") return { ...common, create: () => containerWith(className) };
  return {
    ...common,
    className,
    isObject: kind === "object",
    create: () => catalog.create(className),
  };
}

function blockEntries({ library, session }: EntriesNeeds): PaletteEntry[] {
  const stock = STOCK_BLOCKS.map((it) => ({ ...it, group: BLOCKS, isBlock: true }));
  const stored = library.names.value
    .filter((name) => isBlockName(name) && name !== session.origin?.name)
    .map((name) => ({
      group: "Team blocks",
      label: blockLabel(name),
      detail: "block",
      icon: "blocks" as const,
      isBlock: true,
      stored: name,
      create: () => containerWith("qx.ui.layout.VBox"),
    }));
  return [...stock, ...stored];
}

/** Blocks, the project's classes, its libraries', containers by manager, stock classes, layouts. */
function paletteEntries(needs: EntriesNeeds): PaletteEntry[] {
  const { catalog, project, library, session } = needs;
  const namespaces = project.value?.namespaces ?? [];
  const isOffered = ({ name, usable }: ClassInfo): boolean =>
    usable && !catalog.hints.get(name)?.hidden;
  const offered = catalog.classes.filter(isOffered).sort((a, b) => a.name.localeCompare(b.name));
  const namespaceOf = (name: string): number =>
    namespaces.findIndex((it) => name.startsWith(`${it}.`));
  const own = offered
    .filter(({ name }) => !name.startsWith("qx."))
    .sort((a, b) => (namespaceOf(a.name) >>> 0) - (namespaceOf(b.name) >>> 0))
    .map(({ name }) => {
      const index = namespaceOf(name);
      const group = index === 0 ? "This project" : (namespaces[index] ?? name.split(".")[0]!);
      const hinted = catalog.hints.get(name)?.group;
      const entry = classEntry(catalog, hinted ?? group, name);
      // A team's own heading takes the place of the namespaces.
      return hinted ? { ...entry, namespace: undefined } : entry;
    });
  const containers = MANAGERS.map(([label, icon, detail]) => ({
    group: "Layouts",
    label,
    detail,
    icon,
    create: () => containerWith(`qx.ui.layout.${label}`),
  }));
  const names = new Set(offered.map(({ name }) => name));
  const hinted = [...catalog.hints]
    .filter(([name]) => name.startsWith("qx.") && names.has(name))
    .map(([name, { group = "Other" }]) => classEntry(catalog, group, name));
  const rest = offered
    .filter(({ name, kind }) => kind === "widget" && name.startsWith("qx."))
    .filter(({ name }) => !catalog.hints.has(name) && !INTERNAL.test(name))
    .map(({ name }) => classEntry(catalog, "Other", name));
  const includes = library.names.value
    .filter((name) => name !== session.origin?.name)
    .map((include) => ({
      group: "Include a layout",
      label: include,
      detail: "include",
      icon: "component" as const,
      include,
      create: () => createNode({ include }),
    }));
  if (!offered.length) return [];
  return [...blockEntries(needs), ...own, ...containers, ...hinted, ...rest, ...includes];
}

/** Keeps the entries up to date. They are null until the first stage has loaded. */
export function watchPaletteEntries(needs: EntriesNeeds): Store<readonly PaletteEntry[] | null> {
  const { link, library, session } = needs;
  const entries = new Store<readonly PaletteEntry[] | null>(null);
  const reload = (): void => entries.set(link.stage.value && paletteEntries(needs));
  link.stage.follow(reload);
  library.names.watch(reload);
  session.state.watch((now, before) => now.origin?.name !== before.origin?.name && reload());
  return entries;
}
