/** Rectangles in place of live widgets, for testing geometry without a browser. */
import { widget } from "../../../document/testing/build";
import { Catalog } from "../../catalog/catalog";
import { Store } from "../../state/store";

export const rect = (left, top, width, height) => ({ left, top, width, height });

export const child = (id, layoutProperties?, properties?) =>
  widget("qx.ui.basic.Label", {
    id,
    ...(layoutProperties && { layoutProperties }),
    ...(properties && { properties }),
  });

export const keysOf = (...nodes) => nodes.map(({ key }) => key);

/** The rectangles of the nodes, by key. A node whose ID has none is hidden. */
export const rectsOf = (nodes, byId) =>
  new Map(nodes.filter(({ id }) => byId[id]).map(({ key, id }) => [key, byId[id]]));

/** A stage that answers with these rectangles, and with `tracks` for any Grid. */
export function measuring(nodes, byId, tracks = null) {
  const rects = rectsOf(nodes, byId);
  const boundsOf = (key) => rects.get(key) ?? null;
  return {
    boundsOf,
    handleOf: boundsOf,
    boxOf: (key) => boundsOf(key) && { bounds: boundsOf(key), content: boundsOf(key) },
    gridOf: () => tracks,
  };
}

/** With no classes reflected, the catalog knows each class by its name and its stock hints. */
export const placingNeeds = (stage) => ({
  catalog: new Catalog(new Store(null), new Store(new Map())),
  link: { stage: new Store(stage) },
});

/** Each child's layout properties, by ID. */
export const placements = (parent) =>
  Object.fromEntries(parent.children.map(({ id, layoutProperties }) => [id, layoutProperties]));

export const idsIn = (parent) => parent.children.map(({ id }) => id).join(" ");

/** The parent as `position` gets it: with the arriving nodes after its children. */
export const holding = (parent, ...nodes) => ({
  ...parent,
  children: [...(parent.children ?? []), ...nodes],
});
