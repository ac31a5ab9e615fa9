/**
 * Seeded random layouts and edits. They use stock widgets, so they can be built. For files with
 * every key of the format, see `arbitrary.ts`.
 */
import {
  dropLostRefs,
  insertNodes,
  moveNodes,
  removeNodes,
  setId,
  setValue,
  updateNode,
} from "../edit";
import { createNode } from "../layout";
import { withFields } from "../rewrite";
import { childIndex, indexOf, isWithin, placeOf } from "../tree";
import { container, doc, widget } from "./build";

/** Finds the words that `Random.token` made. */
export const TOKEN = /\bw\d+w\b/g;

export class Random {
  private tokens = 0;

  constructor(private state: number) {}

  /** From 0 up to, not including, `limit`. */
  below(limit) {
    this.state = (this.state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) % limit;
  }

  chance(probability) {
    return this.below(1000) < probability * 1000;
  }

  pick(items) {
    return items[this.below(items.length || 1)];
  }

  /** A word that this generator gives only once, by which an edit can be traced. */
  token() {
    return `w${++this.tokens}w`;
  }
}

export interface RandomOptions {
  /** The share of nodes with a code ID. */
  ids?: number;
  /** A layout to include now and then. It needs an element with the ID `inner`. */
  include?: string;
}

const LEAVES = [
  (random) => widget("qx.ui.basic.Label", { properties: { value: random.token() } }),
  (random) => widget("qx.ui.basic.Label", { properties: { value: `trn:${random.token()}` } }),
  (random) => widget("qx.ui.form.Button", { args: [random.token()] }),
  (random) => widget("qx.ui.form.TextField", { properties: { placeholder: random.token() } }),
  () => widget("qx.ui.form.TextField"),
  () => widget("qx.ui.core.Spacer"),
  (random) =>
    widget("qx.ui.form.MenuButton", {
      properties: {
        menu: widget("qx.ui.menu.Menu", {
          children: [widget("qx.ui.menu.Button", { properties: { label: random.token() } })],
        }),
      },
    }),
  (random) =>
    widget("qx.ui.table.Table", {
      columns: [0, 1].map(() => ({ key: random.token(), label: random.token() })),
      sample: [[random.token(), 1]],
    }),
];

function randomNode(random, { ids = 0.5, include }: RandomOptions, isContainer) {
  let node = random.pick(LEAVES)(random);
  if (isContainer) node = container(random.pick(["VBox", "VBox", "HBox", "Grid"]));
  else if (include && random.chance(0.1)) node = createNode({ include });
  return random.chance(ids) ? { ...node, id: random.token() } : node;
}

const isGrid = (node) => node.layout?.class === "qx.ui.layout.Grid";

/** The first free cell of a Grid that is two columns wide; for other parents, nothing. */
function placed(node, parent) {
  if (!isGrid(parent)) return withFields(node, { layoutProperties: undefined });
  const taken = new Set(
    parent.children?.map(({ layoutProperties: it }) => it && it.row * 2 + it.column),
  );
  let cell = 0;
  while (taken.has(cell)) cell++;
  return { ...node, layoutProperties: { column: cell % 2, row: cell >> 1 } };
}

/** A layout of `size` widgets, not counting menus and their items. */
export function randomLayout(random: Random, size: number, options: RandomOptions = {}) {
  const root = container("VBox");
  const parents = [root];
  for (let count = 1; count < size; count++) {
    const parent = random.pick(parents);
    const node = placed(randomNode(random, options, random.chance(0.25)), parent);
    (parent.children ??= []).push(node);
    if (node.layout) parents.push(node);
  }
  return doc(root);
}

function picker(random, layout) {
  const places = [...indexOf(layout).values()];
  const pick = (test) => random.pick(places.filter(test))?.node;
  const isChild = (place) => childIndex(place) !== null && place.parent.layout;
  return {
    child: () => pick(isChild),
    widget: () => pick(({ node }) => node.class?.match(/^qx\.ui\.(basic|form|container|menu)/)),
    container: () => pick(({ node }) => node.layout),
    where: (test) => pick(({ node }) => test(node)),
  };
}

const slotIn = (random, parent) => random.below((parent.children?.length ?? 0) + 1);
const update = (layout, node, fields) =>
  node && updateNode(layout, node.key, (it) => withFields(it, fields(it)));
const set = (layout, node, path, value) => node && setValue(layout, node.key, path, value);

/** Each gives the edited layout, or nothing if the layout has no node that it applies to. */
export const EDITS = {
  property: (layout, pick, random) =>
    set(
      layout,
      pick.widget(),
      ["properties", random.pick(["toolTipText", "toolTipIcon"])],
      random.token(),
    ),
  caption(layout, pick, random) {
    const node = pick.where((it) => typeof it.properties?.value === "string");
    return set(layout, node, ["properties", "value"], random.token());
  },
  reset(layout, pick, random) {
    const node = pick.where((it) => it.properties);
    const name = node && random.pick(Object.keys(node.properties));
    return node && dropLostRefs(layout, set(layout, node, ["properties", name], undefined));
  },
  insert(layout, pick, random, options) {
    const parent = pick.container();
    const node = placed(randomNode(random, options, random.chance(0.2)), parent);
    return insertNodes(layout, parent.key, slotIn(random, parent), [node]);
  },
  remove(layout, pick) {
    const node = pick.child();
    return node && removeNodes(layout, [node.key]);
  },
  move(layout, pick, random) {
    const [node, parent] = [pick.child(), pick.container()];
    if (!node || isWithin(layout, parent.key, node.key)) return;
    const moved = moveNodes(layout, [node.key], parent.key, slotIn(random, parent));
    return updateNode(moved, node.key, (it) => placed(it, parent));
  },
  reorder(layout, pick, random) {
    const node = pick.child();
    const parent = node && placeOf(layout, node.key).parent;
    return node && moveNodes(layout, [node.key], parent.key, slotIn(random, parent));
  },
  wrap(layout, pick, random) {
    const node = random.chance(0.2) ? layout.root : pick.child();
    if (!node) return;
    const { layoutProperties } = node;
    const box = container("HBox", undefined, withFields(node, { layoutProperties: undefined }));
    return updateNode(layout, node.key, () => withFields(box, { layoutProperties }));
  },
  rename(layout, pick, random) {
    const node = pick.child();
    return node && setId(layout, node.key, random.chance(0.8) ? random.token() : undefined);
  },
  decorator(layout, pick, random) {
    const node = pick.where((it) => it.class === "qx.ui.decoration.Decorator");
    if (node) return set(layout, node, ["properties", "radius"], random.below(9));
    const decorator = widget("qx.ui.decoration.Decorator", { properties: { width: 1 } });
    return set(layout, pick.widget(), ["properties", "decorator"], decorator);
  },
  reference(layout, pick, random) {
    const ref = pick.where((it) => it.id && it.class === "qx.ui.form.TextField")?.id;
    const label = pick.where((it) => it.class === "qx.ui.basic.Label");
    if (!ref || random.chance(0.5))
      return ref && set(layout, label, ["properties", "buddy"], { ref });
    return update(layout, label, () => ({ bindings: { toolTipText: { ref, path: "value" } } }));
  },
  manager(layout, pick, random) {
    const node = pick.container();
    if (!isGrid(node))
      return set(layout, node, ["layout", "properties", "spacing"], random.below(9));
    const tracks = [{ flex: random.below(3) }, { flex: 1 }];
    return update(layout, node, (it) => ({
      layout: { ...it.layout, [random.pick(["columns", "rows"])]: tracks },
    }));
  },
  column: (layout, pick, random) =>
    update(
      layout,
      pick.where((it) => it.columns),
      ({ columns }) => ({
        columns: columns.toSpliced(random.below(columns.length + 1), random.below(2), {
          key: random.token(),
        }),
      }),
    ),
  sample: (layout, pick, random) =>
    update(
      layout,
      pick.where((it) => it.sample),
      ({ sample }) => ({ sample: [...sample, [random.token(), 2]] }),
    ),
  argument: (layout, pick, random) =>
    update(
      layout,
      pick.where((it) => it.args),
      () => ({ args: [random.token()] }),
    ),
  event: (layout, pick, random) =>
    update(layout, pick.widget(), ({ events }) => ({
      events: { ...events, [random.pick(["tap", "appear"])]: random.token() },
    })),
  designOnly: (layout, pick) =>
    update(
      layout,
      pick.where((it) => it.class === "qx.ui.core.Spacer"),
      () => ({ designOnly: true }),
    ),
  override: (layout, pick, random) =>
    set(
      layout,
      pick.where((it) => it.include),
      ["overrides", "inner", "toolTipText"],
      random.token(),
    ),
  object: (layout, pick, random) => ({
    ...layout,
    objects: [...(layout.objects ?? []), widget("qx.ui.form.RadioGroup", { id: random.token() })],
  }),
};

/** The layout after `count` edits of the given kinds. Untouched nodes keep their keys. */
export function randomEdits(
  random: Random,
  layout,
  count = 1,
  options: RandomOptions & { kinds?: (keyof typeof EDITS)[] } = {},
) {
  for (let done = 0, tries = 0; done < count && tries < count * 50; tries++) {
    const kind = random.pick(options.kinds ?? Object.keys(EDITS));
    const next = EDITS[kind](layout, picker(random, layout), random, options);
    if (next && next !== layout) [layout, done] = [next, done + 1];
  }
  return layout;
}
