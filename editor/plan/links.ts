/** Checks what reading one file cannot: includes, references, and the limits with includes expanded. */
import type { JsonPath, PathFault } from "../document/fault";
import { isNode, isRef, type Layout, type LayoutNode, type NodeKey } from "../document/layout";
import { MAX_DEPTH, MAX_NODES, TOO_DEEP, TOO_MANY } from "../document/limits";
import { didYouMean } from "../document/didYouMean";
import { splitRef } from "../document/rewrite";
import {
  forEachValue,
  isDesignOnly,
  isWithin,
  nodesById,
  pathOf,
  placesIn,
  topPlaces,
} from "../document/tree";
import { checkData } from "./dataFaults";
import { repeatAround } from "./scopes";

export interface LayoutSource {
  get(name: string): Layout | undefined;
  keys(): Iterable<string>;
  /** True also for a layout that `get` cannot give, such as a baked one. It is taken on trust. */
  has?(name: string): boolean;
}

export type LinkFaultKind =
  /** An include leads to a layout that does not exist. */
  | "missing"
  /** An include leads back to a layout that includes it. */
  | "cycle"
  /** With its includes expanded, the layout is too deep or has too many nodes. */
  | "limit"
  /** A reference or an override names an object that cannot be used there. */
  | "reference"
  /** A binding, a rule or a repeat cannot work as it is written. */
  | "data";

export interface LinkFault extends PathFault {
  readonly kind: LinkFaultKind;
  readonly key: NodeKey;
}

interface Summary {
  readonly faults: readonly LinkFault[];
  /** With includes expanded. */
  readonly nodes: number;
  readonly depth: number;
  /** Why this layout cannot be included, and the includes that lead there. */
  readonly broken?: {
    readonly kind: LinkFaultKind;
    readonly reason: string;
    readonly chain: readonly string[];
  };
}

/** Remembers each layout's result, so use a new one after a change. */
export class LinkCheck {
  private readonly summaries = new Map<string, Summary>();
  private readonly open: string[] = [];

  /** With `design`, design-only nodes count too, as they do on the canvas. */
  constructor(
    private readonly layouts: LayoutSource,
    private readonly design = false,
  ) {}

  /** The faults of one layout. An include that leads to a cycle or to nothing is one of them. */
  faultsOf(name: string): readonly LinkFault[] {
    return this.summarize(name).faults;
  }

  /** Why the layout cannot be included, with the chain that leads there, or null. */
  includeFault(name: string): string | null {
    const { broken } = this.summarize(name);
    return broken ? `${broken.reason} (${broken.chain.join(" → ")})` : null;
  }

  private summarize(name: string): Summary {
    const known = this.summaries.get(name);
    if (known) return known;
    const layout = this.layouts.get(name);
    const broken = (kind: LinkFaultKind, reason: string): Summary => ({
      faults: [],
      nodes: 1,
      depth: 1,
      broken: { kind, reason, chain: [name] },
    });
    if (!layout) {
      if (this.layouts.has?.(name)) return { faults: [], nodes: 1, depth: 1 };
      return broken(
        "missing",
        `There is no layout "${name}".${didYouMean(name, this.layouts.keys())}`,
      );
    }
    if (this.open.includes(name)) return broken("cycle", "The includes form a cycle.");
    if (this.open.length > MAX_DEPTH) return broken("limit", TOO_DEEP);
    this.open.push(name);
    const summary = this.walk(name, layout);
    this.open.pop();
    // A cycle's chain depends on where the walk began, so a broken result is kept for one walk only.
    this.summaries.set(name, summary);
    if (!this.open.length) {
      for (const [other, it] of this.summaries) if (it.broken) this.summaries.delete(other);
    }
    return summary;
  }

  private walk(name: string, layout: Layout): Summary {
    const faults: LinkFault[] = [];
    let broken: Summary["broken"];
    let nodes = 0;
    let deepest = 0;
    const report = (
      { key }: LayoutNode,
      kind: LinkFaultKind,
      path: JsonPath,
      message: string,
      atKey = false,
    ): void => {
      faults.push({ kind, key, path: [...pathOf(layout, key), ...path], message, atKey });
    };

    const visit = (node: LayoutNode, depth: number): void => {
      if (node.designOnly && !this.design) return;
      const inner = node.include === undefined ? undefined : this.summarize(node.include);
      const [nodesBefore, depthBefore] = [nodes, deepest];
      nodes += inner?.nodes ?? 1;
      deepest = Math.max(deepest, depth + (inner?.depth ?? 1));
      const tooMany = nodesBefore <= MAX_NODES && nodes > MAX_NODES;
      const tooDeep = depthBefore <= MAX_DEPTH && deepest > MAX_DEPTH;
      if (inner?.broken) {
        const { kind, reason } = inner.broken;
        const chain = [name, ...inner.broken.chain];
        report(node, kind, ["include"], `${reason} (${chain.join(" → ")})`);
        broken ??= { kind, reason, chain };
      } else if (tooMany || tooDeep) {
        const reason = `${(tooMany ? TOO_MANY : TOO_DEEP).slice(0, -1)}, with includes expanded.`;
        report(node, "limit", [], reason);
        broken ??= { kind: "limit", reason, chain: [name] };
      }
      this.checkRefs(layout, node, (path, message, atKey) =>
        report(node, "reference", path, message, atKey),
      );
      checkData(layout, node, (path, message) => report(node, "data", path, message));
      for (const place of placesIn(node)) visit(place.node, depth + 1);
    };
    for (const { node } of topPlaces(layout)) visit(node, 0);
    return { faults, nodes, depth: deepest, broken };
  }

  private checkRefs(
    layout: Layout,
    node: LayoutNode,
    report: (path: JsonPath, message: string, atKey?: boolean) => void,
  ): void {
    const check = (target: string, path: JsonPath): void => {
      const fault = this.refFault(layout, target, node);
      if (fault) report([...path, "ref"], fault);
    };
    forEachValue(node, (value, path) => {
      if (isRef(value)) check(value.ref, path);
    });
    for (const [property, { ref }] of Object.entries(node.bindings ?? {})) {
      if (ref !== undefined) check(ref, ["bindings", property]);
    }
    const included = node.include === undefined ? undefined : this.layouts.get(node.include);
    for (const id of included ? Object.keys(node.overrides ?? {}) : []) {
      const fault = this.innerFault(node.include!, included!, id);
      if (fault) report(["overrides", id], fault, true);
    }
    if (node.args && needsItself(layout, node)) {
      report(["args"], "These constructor arguments need the object that they construct.");
    }
  }

  /** `from` holds the reference. It is null for a node of an including layout. */
  private refFault(
    layout: Layout,
    target: string,
    from: LayoutNode | null,
    where = "",
  ): string | null {
    const [id, inner] = splitRef(target);
    const ids = nodesById(layout);
    const node = ids.get(id);
    if (!node) return `There is no code ID "${id}"${where}.${didYouMean(id, ids.keys())}`;
    if (isDesignOnly(layout, node.key) && !(from && isDesignOnly(layout, from.key))) {
      return `"${id}"${where} is design-only, so the application does not have it.`;
    }
    const repeated = repeatAround(layout, node);
    if (repeated && !(from && isWithin(layout, from.key, repeated.key))) {
      return `"${id}"${where} is repeated, so only what is in the same copy can refer to it.`;
    }
    if (inner === undefined) return null;
    if (node.include === undefined) return `"${id}" is not an include, so it has no "${inner}".`;
    const included = this.layouts.get(node.include);
    return included ? this.innerFault(node.include, included, inner) : null;
  }

  private innerFault(name: string, included: Layout, target: string): string | null {
    return included.root.id === splitRef(target)[0]
      ? `"${included.root.id}" is the root of "${name}": use the include itself.`
      : this.refFault(included, target, null, ` in "${name}"`);
  }
}

function needsItself(layout: Layout, start: LayoutNode): boolean {
  const seen = new Set<LayoutNode>();
  const visit = (node: LayoutNode | undefined): void => {
    if (!node || seen.has(node)) return;
    seen.add(node);
    visitArgs(node);
  };
  // A node in an argument is built whole, so all in it is needed too.
  const visitWhole = (node: LayoutNode): void => {
    visit(node);
    for (const place of placesIn(node)) visitWhole(place.node);
  };
  const visitArgs = (node: LayoutNode): void =>
    forEachValue(node, (value, path) => {
      if (path[0] !== "args") return;
      if (isNode(value)) visitWhole(value);
      else if (isRef(value)) visit(nodesById(layout).get(splitRef(value.ref)[0]));
    });
  visitArgs(start);
  return seen.has(start);
}
