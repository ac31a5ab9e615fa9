/** Finds which nodes of two versions of a layout are the same, from sure signs to weak ones. */
import type { Axis } from "../grid";
import type { Layout, NodeKey } from "../layout";
import { fingerprints, type Fingerprint, type Fingerprints } from "./fingerprint";
import { CHILDREN, childrenOf, flatten, innerKeys, TOP } from "./flat";
import {
  holdsMostOf,
  idsDiffer,
  isAlike,
  isDistinctive,
  isPlainlySame,
  score,
} from "./resemblance";
import { align, groupBy, unmoved } from "./sequence";
import { extentOf, predictTracks, shiftsOf } from "./tracks";

type Print = Fingerprint;
type Sign = (print: Print) => string | number | undefined;

const startOf = ({ flat }: Print, axis: Axis): number | undefined =>
  extentOf(flat.node, axis)?.start;

const haveCells = (...prints: Print[]): boolean =>
  prints.every((it) => startOf(it, "rows") !== undefined);

/** The order of a Grid's children says little, so there it pairs only widgets that are alike. */
function scoreInOrder(a: Print, b: Print): number {
  return haveCells(a, b) && isDistinctive(a) && !isAlike(a, b) ? 0 : score(a, b);
}

class Matching {
  /** From the key after to the key before. */
  readonly pairs = new Map<NodeKey, NodeKey>();
  /** The nodes before that are paired, or known to be removed. */
  private readonly taken = new Set<NodeKey>();

  constructor(
    private readonly before: Fingerprints,
    private readonly after: Fingerprints,
  ) {}

  run(): void {
    for (const [key, print] of this.after) {
      if (this.before.has(key)) this.pair(this.before.get(key)!, print, true);
    }
    this.pairEverywhere(({ flat }) => flat.node.id);
    this.pairEverywhere((print) => (isDistinctive(print) ? print.content : undefined));
    this.pairByChildren(isPlainlySame);
    this.descend((before, after) => this.pairByOwnFields(before, after));
    this.pairEverywhere(({ flat, type }) => (flat.slot === "root" ? type : undefined));
    this.descend((before, after) => this.pairByOwnFields(before, after));
    this.pairByChildren(holdsMostOf);
    this.pairEverywhere(({ flat }) => (flat.slot === "root" ? flat.slot : undefined));
    this.descend((before, after) => this.pairInOrder(before, after));
    this.pairEverywhere(({ flat, content }) => (flat.slot === CHILDREN ? content : undefined));
    this.pairByFeatures();
    this.descend((before, after) => this.pairInOrder(before, after));
  }

  private isFree = ({ flat }: Print): boolean => !this.taken.has(flat.key);
  private isNew = ({ flat }: Print): boolean => !this.pairs.has(flat.key);

  private partnerOf(key: NodeKey): Print | undefined {
    return this.before.get(this.pairs.get(key) ?? NaN);
  }

  private pair(before: Print, after: Print, isSure = false): void {
    if (!this.isFree(before) || !this.isNew(after)) return;
    // A form is full of bare fields. One with another ID in another cell is another field.
    if (!isSure && idsDiffer(before, after) && !isDistinctive(before) && haveCells(before, after))
      return;
    this.pairs.set(after.flat.key, before.flat.key);
    this.taken.add(before.flat.key);
  }

  private pairEverywhere(sign: Sign): void {
    this.pairUnique([...this.before.values()], [...this.after.values()], sign);
  }

  /** Pairs the nodes whose sign no other unpaired node has. */
  private pairUnique(before: Print[], after: Print[], sign: Sign, fits?: typeof isAlike): void {
    const candidates = groupBy(before.filter(this.isFree), sign);
    for (const [value, group] of groupBy(after.filter(this.isNew), sign)) {
      const found = candidates.get(value);
      if (value !== undefined && group.length === 1 && found?.length === 1) {
        if (fits?.(found[0]!, group[0]!) ?? true) this.pair(found[0]!, group[0]!);
      }
    }
  }

  /** Visits each slot of each paired node, parents first, if it has unpaired nodes on both sides. */
  private descend(visit: (before: Print[], after: Print[]) => void): void {
    for (const { flat } of this.after.values()) {
      const partner = this.partnerOf(flat.key);
      for (const [slot, keys] of partner ? flat.slots : []) {
        const before = (partner!.flat.slots.get(slot) ?? []).map((key) => this.before.get(key)!);
        const after = keys.map((key) => this.after.get(key)!);
        if (before.some(this.isFree) && after.some(this.isNew)) visit(before, after);
      }
    }
  }

  /** Also looks into a container with one child, which may have been put around it or taken away. */
  private pairByOwnFields(before: Print[], after: Print[]): void {
    const onlyChild = ({ flat }: Print, prints: Fingerprints): Print[] =>
      childrenOf(flat).length === 1 ? [prints.get(childrenOf(flat)[0]!)!] : [];
    // If a node's only child is like the node, it is the child that the other side has inside.
    const isNested = (print: Print, prints: Fingerprints): boolean =>
      onlyChild(print, prints)[0]?.own === print.own;
    const sign: Sign = ({ own }) => own;
    this.pairUnique(before, after, sign);
    const wrapped = after.filter(this.isNew).flatMap((it) => onlyChild(it, this.after));
    this.pairUnique(before, [...after, ...wrapped], sign, (old) => !isNested(old, this.before));
    const unwrapped = before.filter(this.isFree).flatMap((it) => onlyChild(it, this.before));
    this.pairUnique([...before, ...unwrapped], after, sign, (_, it) => !isNested(it, this.after));
  }

  /** A container is the one that its contents came from, if `fits` agrees. */
  private pairByChildren(fits: (origin: Print, print: Print, votes: number) => boolean): void {
    for (const print of [...this.after.values()].reverse()) {
      if (!this.isNew(print)) continue;
      const olds = innerKeys(print.flat).flatMap((key) => this.partnerOf(key) ?? []);
      const parent = this.after.get(print.flat.parent)!;
      const origins = [...groupBy(olds, ({ flat }) => flat.parent)];
      for (const [key, votes] of origins.sort((a, b) => b[1].length - a[1].length)) {
        const origin = this.before.get(key)!;
        const isWrapper =
          this.isNew(parent) && parent.own === origin.own && print.own !== origin.own;
        if (!isWrapper && this.isFree(origin) && fits(origin, print, votes.length)) {
          this.pair(origin, print);
        }
      }
    }
  }

  /** In a Grid, a widget is the one that lay in its column beside the same widgets. */
  private pairByCell(before: Print[], after: Print[]): void {
    const siblings = new Set(before);
    const known = after.flatMap((print) => {
      const old = this.partnerOf(print.flat.key);
      return old && siblings.has(old) ? [[old.flat.node, print.flat.node] as const] : [];
    });
    const rowShifts = shiftsOf(known, "rows");
    if (!before.some((print) => haveCells(print))) return;
    const [rowNow, columnNow] = [
      predictTracks(rowShifts),
      predictTracks(shiftsOf(known, "columns")),
    ];
    const cellNow: Sign = (print) => {
      let [row, column] = [startOf(print, "rows"), startOf(print, "columns")];
      if (row === undefined || column === undefined) return undefined;
      if (siblings.has(print)) [row, column] = [rowNow(row), columnNow(column)];
      return row === undefined || column === undefined ? undefined : `${row} ${column}`;
    };
    const candidates = groupBy(before.filter(this.isFree), cellNow);
    for (const print of after.filter(this.isNew)) {
      const cell = cellNow(print);
      const old = cell === undefined ? undefined : candidates.get(cell)?.[0];
      if (old && score(old, print) > 0) this.pair(old, print, true);
    }
    // If a caption was removed with its row, so was its field. A field like it in a new row is new.
    for (const [row, prints] of groupBy(before, (print) => startOf(print, "rows"))) {
      if (row === undefined || rowNow(row) !== undefined) continue;
      if (!prints.some(isDistinctive) || !prints.every(this.isFree)) continue;
      for (const print of prints) if (!isDistinctive(print)) this.taken.add(print.flat.key);
    }
  }

  /** Aligns what lies between the same paired neighbours, then finds equal siblings that moved. */
  private pairInOrder(before: Print[], after: Print[]): void {
    this.pairByCell(before, after);
    const keyBefore = ({ flat }: Print): NodeKey => flat.key;
    const keyAfter = ({ flat }: Print): NodeKey => this.pairs.get(flat.key) ?? TOP;
    const anchors = unmoved(before.map(keyBefore), after.map(keyAfter));
    const gaps = (list: Print[], keyOf: typeof keyBefore): Map<NodeKey, Print[]> => {
      let anchor = TOP;
      return groupBy(list, (print) =>
        anchors.has(keyOf(print)) ? (anchor = keyOf(print)) : anchor,
      );
    };
    const gapsBefore = gaps(before, keyBefore);
    for (const [anchor, gap] of gaps(after, keyAfter)) {
      const free = gapsBefore.get(anchor)?.filter(this.isFree) ?? [];
      const pairs = align(
        free,
        gap.filter(this.isNew),
        (a, b) => a.exact === b.exact,
        scoreInOrder,
      );
      for (const [old, print] of pairs) this.pair(old, print);
    }
    const left = groupBy(before.filter(this.isFree).reverse(), ({ content }) => content);
    for (const print of after.filter(this.isNew)) {
      const old = left.get(print.content)?.pop();
      if (old) this.pair(old, print);
    }
    this.pairUnique(before, after, ({ type }) => type, isAlike);
  }

  /** Finds a node that was both moved and edited, by something that only it has. */
  private pairByFeatures(): void {
    const owners = (prints: Print[]): Map<number, [number, Print][]> =>
      groupBy(
        prints
          .filter(isDistinctive)
          .flatMap((print) => print.features.map((feature): [number, Print] => [feature, print])),
        ([feature]) => feature,
      );
    const before = owners([...this.before.values()].filter(this.isFree));
    const tried = new Set<string>();
    for (const [feature, group] of owners([...this.after.values()].filter(this.isNew))) {
      const found = before.get(feature);
      if (group.length > 1 || found?.length !== 1) continue;
      const [old, print] = [found[0]![1], group[0]![1]];
      const both = `${old.flat.key} ${print.flat.key}`;
      if (tried.has(both)) continue;
      tried.add(both);
      if (isAlike(old, print)) this.pair(old, print);
    }
  }
}

/** For each node of `after` that `before` has too: the key that it has there. */
export function matchNodes(before: Layout, after: Layout): ReadonlyMap<NodeKey, NodeKey> {
  const matching = new Matching(...fingerprints(flatten(before), flatten(after)));
  matching.run();
  matching.pairs.delete(TOP);
  return matching.pairs;
}
