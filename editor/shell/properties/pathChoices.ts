/** The paths that a binding, a scope or a repeat can be given: from the sample, and from elements. */
import type { Binding, Layout, LayoutNode } from "../../document/layout";
import { bindingPathFault } from "../../document/names";
import { managerIn } from "../../document/rules";
import { pathsIn, stepsOf, typeAt, type DataType } from "../../document/sample";
import { nodesById } from "../../document/tree";
import { fullPath, modelType, relativePath } from "../../plan/sample";
import { ITSELF, joinPaths } from "../../plan/scopes";
import { kindOf, type Catalog } from "../catalog/catalog";
import type { Icon } from "../theme/icons";
import { pick, type Choice } from "../widgets/picker";

export type Source = Pick<Binding, "ref" | "path">;
type Kind = DataType["kind"];
export type PathChoice = Choice<Source> & { readonly kind?: Kind };

const ICONS: Readonly<Record<Kind, Icon>> = {
  text: "type",
  number: "hash",
  boolean: "toggle-left",
  date: "calendar",
  object: "braces",
  list: "list",
  unknown: "circle-dashed",
};

function choiceOf(path: string, { kind, example }: DataType): PathChoice {
  const shown = typeof example === "object" ? "" : String(example).slice(0, 40);
  const detail = path === ITSELF ? `the scope itself  ${shown}` : shown;
  return { value: { path }, label: path, detail, icon: ICONS[kind], kind };
}

/**
 * The paths in the scope first, then the rest of the sample. `scope` is a full path. After an index
 * in `typed`, the fields of that item are among them.
 */
export function samplePaths(layout: Layout, scope: string, only?: Kind, typed = ""): PathChoice[] {
  if (!layout.sample) return [];
  const model = modelType(layout);
  const under = (path: string, prefix: string): ReturnType<typeof pathsIn> => {
    const type = typeAt(model, joinPaths(scope, path));
    return type ? pathsIn(type, prefix) : [];
  };
  const found = under(ITSELF, "");
  const own = stepsOf(scope).length > 0 && typeAt(model, scope);
  if (own) found.push({ path: ITSELF, type: own });
  for (const { path, type } of stepsOf(scope).length ? pathsIn(model) : []) {
    if (relativePath(scope, path).startsWith("/")) found.push({ path: `/${path}`, type });
  }
  const item = /^.+\]/.exec(typed)?.[0];
  if (item) found.push(...under(item, `${item}.`));
  return found
    .filter(({ type }) => !only || type.kind === only || type.kind === "unknown")
    .map(({ path, type }) => choiceOf(path, type));
}

/** The paths that fit the node's `scope` or `repeat`. */
export function pathsFor(
  layout: Layout,
  node: LayoutNode,
  key: string,
  typed?: string,
): PathChoice[] {
  const isRepeat = key === "repeat";
  // The repeat starts where the parent's paths do, and the scope starts at the item.
  const start = { ...node, scope: undefined, repeat: isRepeat ? undefined : node.repeat };
  return samplePaths(layout, fullPath(layout, start), isRepeat ? "list" : "object", typed);
}

/** The properties of the element `ref`. */
export function elementPaths(catalog: Catalog, layout: Layout, ref: string): PathChoice[] {
  const node = nodesById(layout).get(ref);
  const properties = node ? catalog.membersOf(catalog.classOf(node)).properties : [];
  return properties.map(({ name, type }) => ({
    value: { ref, path: name },
    label: name,
    detail: type.kind,
  }));
}

/** What the property can take with no converter. Those paths are offered first. */
function kindsFor(catalog: Catalog, node: LayoutNode, property: string): readonly string[] {
  if (property === "visibility") return ["boolean"];
  if (/^(model|selection|modelSelection)$/.test(property)) return Object.keys(ICONS);
  const { properties } = catalog.membersOf(catalog.classOf(node));
  const kind = properties.find(({ name }) => name === property)?.type.kind ?? "";
  return ["boolean", "number", "date"].includes(kind) ? [kind] : ["text", "number", "date"];
}

/** Where `property` of the node can come from: the form's validity, the sample, another element. */
export function bindingSources(
  catalog: Catalog,
  layout: Layout,
  node: LayoutNode,
  property: string,
  scope: string,
): PathChoice[] {
  const manager = managerIn(layout);
  const validity = (manager?.id ? [manager.id] : []).map((ref): PathChoice => ({
    value: { ref, path: "valid" },
    label: `${ref} is valid`,
    detail: "no field breaks a rule",
    icon: "shield-check",
  }));
  const elements = [...nodesById(layout)]
    .filter(([, it]) => it.key !== node.key && it !== manager)
    .map(([ref, it]) => ({
      value: { ref, path: "" },
      label: `${ref}…`,
      detail: kindOf(it),
      icon: catalog.iconOf(it),
    }));
  const paths = samplePaths(layout, scope, property === "rows" ? "list" : undefined);
  const fitting = kindsFor(catalog, node, property);
  const rank = ({ label, kind }: PathChoice): number =>
    2 * Number(label.startsWith("/")) + Number(!fitting.includes(kind!));
  paths.sort((a, b) => rank(a) - rank(b));
  return property === "enabled"
    ? [...validity, ...paths, ...elements]
    : [...paths, ...validity, ...elements];
}

/** A path that is not among the choices can be typed. Choosing an element goes on to its properties. */
export async function pickSource(
  catalog: Catalog,
  layout: Layout,
  anchor: qx.ui.core.Widget,
  choices: readonly PathChoice[],
  ref?: string,
): Promise<Source | undefined> {
  const source = await pick<Source>({
    name: "Path",
    placeholder: ref ? `Property of ${ref}` : "Search, or type a path",
    anchor,
    width: 300,
    choices,
    empty: ["database", "With sample data, its paths are listed here."],
    fromQuery: (path) =>
      bindingPathFault(path)
        ? null
        : { value: { ...(ref && { ref }), path }, label: path, detail: "as typed", icon: "pencil" },
  });
  if (!source?.ref || source.path) return source;
  return pickSource(catalog, layout, anchor, elementPaths(catalog, layout, source.ref), source.ref);
}
