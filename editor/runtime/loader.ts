/**
 * `qxlayout.Loader`. Every application carries this file through its own Babel settings, so it
 * imports next to nothing and avoids the syntax that Babel needs long helpers for, such as classes.
 */
import { didYouMean } from "../document/didYouMean";
import type { Wiring } from "../embedded/instance";
import { elementsOf } from "./elements";

/** Layouts that the Loader can build: a baked class, or a `Source`. */
export interface Catalog {
  names(): string[];
  has(name: string): boolean;
  /** With `root`, that widget stands where the root would: see `embedded/into.ts`. */
  build(name: string, wiring: Wiring, root?: qx.ui.core.Widget): qx.core.Object;
}

/** Told the layouts that would now be built differently. */
export type ChangeListener = (names: ReadonlySet<string>) => void;

/** The first that has a layout gives it. */
const sources: Catalog[] = [];
let baked: Catalog[] = [];

function findBaked(): Catalog[] {
  const classes: object[] = Object.values(Reflect.get(qx.Class, "$$registry"));
  return (baked = classes.flatMap((found) => {
    const names: string[] | undefined = Reflect.get(found, "$$layouts");
    if (!names) return [];
    return {
      names: () => names,
      has: (name) => names.includes(name),
      build: (name, wiring, root) => Reflect.get(found, name)(wiring, root),
    };
  }));
}

function catalogOf(name: string): Catalog | undefined {
  const holds = (catalog: Catalog): boolean => catalog.has(name);
  // A baked class may arrive late, in a part of the application.
  return sources.find(holds) || baked.find(holds) || findBaked().find(holds);
}

const loader = {
  /** A new instance of the layout. Disposing the root frees all of it. */
  getLayout(name: string, wiring?: Wiring): qx.core.Object {
    return loader._build(name, wiring || {});
  },

  /** The element with a code ID, or with a path through includes such as `billing/street`. */
  getElement(root: qx.core.Object, id: string): qx.core.Object {
    if (!(root instanceof qx.core.Object)) {
      throw new Error(`To find "${id}", getElement needs the root that getLayout gave.`);
    }
    let cause: unknown;
    try {
      const found: unknown = root.getQxObject(id);
      if (found instanceof qx.core.Object) return found;
    } catch (error) {
      cause = error;
    }
    if (id === root.getQxObjectId()) return root;
    const hint = didYouMean(String(id), elementsOf(root).keys());
    throw new Error(`There is no code ID "${id}" in this layout.${hint}`, { cause });
  },

  hasLayout(name: string): boolean {
    return catalogOf(name) !== undefined;
  },

  getLayoutNames(): string[] {
    const names = sources.concat(findBaked()).flatMap((catalog) => catalog.names());
    return Array.from(new Set(names)).sort();
  },

  /** For `Source` and `Live`; no part of the API. */
  _build(name: string, wiring: Wiring, root?: qx.ui.core.Widget): qx.core.Object {
    const catalog = catalogOf(name);
    if (catalog) return catalog.build(name, wiring, root);
    const hint =
      baked.length || sources.length
        ? didYouMean(String(name), loader.getLayoutNames())
        : ' No baked class is compiled in: add it to "include" in compile.json.';
    throw new Error(`There is no layout "${name}".${hint}`);
  },
  _sources: sources,
  _listeners: new Set<ChangeListener>(),
};

export type Loader = typeof loader;

export const Loader = { getInstance: (): Loader => loader };
