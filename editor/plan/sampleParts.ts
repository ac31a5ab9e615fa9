/** The part of a sample that goes with nodes into another layout. */
import { createNode, FIRST_FORMAT } from "../document/layout";
import type { Json, Layout, LayoutNode, Sample } from "../document/layout";
import { isSampleObject, sampleAt, stepsOf, withSampleAt } from "../document/sample";
import { indexOf, isWithin } from "../document/tree";
import { dataUses, type Includable } from "./dataUses";
import { fullPath, withSelections } from "./sample";
import { ITSELF } from "./scopes";

/** The fields of `holder` at which one of the paths starts. */
function fieldsFor(holder: Json | undefined, paths: readonly string[]): Sample {
  const names = new Set(paths.map((path) => stepsOf(path)[0]));
  const fields = isSampleObject(holder) ? Object.entries(holder) : [];
  return Object.fromEntries(fields.filter(([name]) => names.has(name)));
}

/**
 * What `part` reads, if its paths start where those of `node` do in `source`. A path from the
 * model gets its value beside the others, since a layout that is opened alone has no scope.
 */
export function sampleOfPart(
  source: Layout,
  node: LayoutNode | null,
  part: Layout,
  included: Includable,
): Sample {
  const paths = dataUses(part, included).map(({ path }) => path);
  const [absolute, relative] = [true, false].map((wanted) =>
    paths.filter((path) => path.startsWith("/") === wanted),
  );
  const start = node ? fullPath(source, node) : ITSELF;
  const scope = start === ITSELF ? source.sample : sampleAt(withSelections(source), start);
  const own = fieldsFor(scope, relative!);
  // With only half of what it reads, the other half would be reported as missing.
  if (relative!.length && !isSampleObject(scope)) return {};
  return { ...own, ...fieldsFor(source.sample, absolute!), ...own };
}

/** Adds the fields that the layout's sample does not have yet. */
export function withSampleFields(layout: Layout, fields: Sample): Layout {
  const isNew = Object.keys(fields).some((name) => !Object.hasOwn(layout.sample ?? {}, name));
  return isNew
    ? withSampleAt(layout, ITSELF, { ...layout.sample, ...fields, ...layout.sample })
    : layout;
}

/** What these nodes read, from the scope of the first one's parent. */
export function sampleOfNodes(
  layout: Layout,
  nodes: readonly LayoutNode[],
  included: Includable,
): Sample {
  const place = nodes[0] && layout.sample && indexOf(layout).get(nodes[0].key);
  if (!place) return {};
  const part: Layout = { format: FIRST_FORMAT, root: createNode({ children: nodes }) };
  return sampleOfPart(layout, place.parent, part, included);
}

/**
 * Adds what `nodes` have brought, unless they have landed in a scope. A layout with no sample and
 * other bindings gets none, since it would lack their paths.
 */
export function withPastedSample(
  layout: Layout,
  nodes: readonly LayoutNode[],
  fields: Sample,
  included: Includable,
): Layout {
  const parent = nodes[0] && indexOf(layout).get(nodes[0].key)?.parent;
  if (!parent || !Object.keys(fields).length || fullPath(layout, parent) !== ITSELF) return layout;
  const isPasted = ({ node }: { node: LayoutNode }): boolean =>
    nodes.some(({ key }) => isWithin(layout, node.key, key));
  const fits = layout.sample || dataUses(layout, included).every(isPasted);
  return fits ? withSampleFields(layout, fields) : layout;
}
