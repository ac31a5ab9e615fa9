import { describe, expect, test } from "vitest";
import { readLayout } from "../read";
import { chooseSide } from "../testing/markers";
import { Random, randomEdits, randomLayout, TOKEN } from "../testing/random";
import { childIndex, indexOf, nodesById } from "../tree";
import { nodeToJson, writeLayout } from "../write";
import { mergeBothWays, mergeFromTwoBases } from "./bothWays";
import { withConflictMarkers, withoutConflictMarkers } from "./markers";
import { mergeLayouts } from "./merge";

const SEEDS = Number(process.env.MERGE_SEEDS ?? 250);
const reread = (layout) => readLayout(writeLayout(layout), "random.json");
const tokensIn = (text) => new Set(text.match(TOKEN));

function* editPairs(ids, kinds?) {
  for (let seed = 1; seed <= SEEDS; seed++) {
    const random = new Random(seed);
    const options = { ids, include: "part", kinds };
    const start = randomLayout(random, 3 + random.below(20), options);
    const base = randomEdits(random, start, random.below(8), { ids, include: "part" });
    const [ours, theirs] = [0, 1].map(() =>
      randomEdits(random, base, 1 + random.below(4), options),
    );
    yield { seed: `seed ${seed}`, random, base, ours, theirs };
  }
}

/** What a layout says about each node, by its key. Written apart from the merge's own view. */
function facts(layout) {
  const found = new Map();
  const add = (name, data) => {
    if (typeof data !== "object" || data === null) return found.set(name, data);
    if (data.ref) return found.set(name, nodesById(layout).get(data.ref).key);
    if (data.class && !name.endsWith(".layout")) return;
    for (const [part, it] of Object.entries(data)) add(`${name}.${part}`, it);
  };
  for (const { node, parent, path } of indexOf(layout).values()) {
    found.set(`${node.key}`, `${parent?.key} ${path[0]}`);
    const fields = nodeToJson({ ...node, children: [], columns: [], sample: [] });
    for (const [name, data] of Object.entries(fields)) add(`${node.key}.${name}`, data);
  }
  return found;
}

/** Whether keys tell the whole story: no new node can stand for a removed one, or for an equal addition. */
function isPlain(base, ours, theirs) {
  const onlyIn = (a, b) =>
    [...indexOf(a).values()].flatMap(({ node }) => (indexOf(b).has(node.key) ? [] : node.class));
  const added = [ours, theirs].map((side) => onlyIn(side, base));
  const removed = [ours, theirs].flatMap((side) => onlyIn(base, side));
  return (
    !added[0].some((it) => added[1].includes(it)) &&
    !removed.some((it) => added.flat().includes(it))
  );
}

describe.each([1, 0.5, 0])("random edit pairs, with IDs on a share of %d", (ids) => {
  test("a clean merge holds every change that either side made to a node", () => {
    let clean = 0;
    for (const { seed, base, ours, theirs } of editPairs(ids)) {
      const { layout, conflicts } = mergeLayouts(base, ours, theirs);
      if (conflicts.length) continue;
      clean++;
      const [before, merged] = [facts(base), facts(layout)];
      const tokens = tokensIn(writeLayout(layout));
      for (const side of isPlain(base, ours, theirs) ? [ours, theirs] : []) {
        const after = facts(side);
        for (const name of new Set([...before.keys(), ...after.keys()])) {
          if (before.get(name) === after.get(name)) continue;
          expect(merged.get(name), `${seed}: ${name}`).toBe(after.get(name));
        }
      }
      const old = tokensIn(writeLayout(base));
      const [mine, yours] = [ours, theirs].map((side) => tokensIn(writeLayout(side)));
      const wanted = [...mine, ...yours].filter(
        (it) => !old.has(it) || (mine.has(it) && yours.has(it)),
      );
      expect(tokens, seed).toEqual(new Set(wanted));
    }
    expect(clean).toBeGreaterThan(SEEDS * 0.6);
  });

  test("from files, no edit is dropped: it is in the result or between the markers", () => {
    let agreeing = 0;
    for (const { seed, base, ours, theirs } of editPairs(ids)) {
      const files = [base, ours, theirs].map(reread);
      const [mine, yours] = ["ours", "theirs"].map((side) => mergeLayouts(...files, side));
      const [myText, yourText] = [mine, yours].map(({ layout }) => writeLayout(layout));
      expect(yours.conflicts.length > 0, seed).toBe(mine.conflicts.length > 0);
      if (!mine.conflicts.length) expect(yourText, seed).toBe(myText);
      for (const { message } of [...mine.conflicts, ...yours.conflicts]) {
        expect(message, seed).not.toMatch(/invalid|undefined|#\d+"/);
      }

      const marked = withConflictMarkers(myText, yourText);
      expect(chooseSide(marked, "ours"), seed).toBe(myText);
      expect(chooseSide(marked, "theirs"), seed).toBe(yourText);

      const [old, found] = [tokensIn(writeLayout(base)), tokensIn(marked)];
      for (const side of [ours, theirs]) {
        const tokens = tokensIn(writeLayout(side));
        const lost = [...tokens].filter((it) => !old.has(it) && !found.has(it));
        expect(lost, seed).toEqual([]);
        const back = [...old].filter((it) => !tokens.has(it) && found.has(it));
        if (!mine.conflicts.length) expect(back, seed).toEqual([]);
      }
      for (const text of [myText, yourText]) {
        for (const [, id] of text.matchAll(/"ref": (".*")/g))
          expect(text, seed).toContain(`"id": ${id}`);
      }
      const known = mergeLayouts(base, ours, theirs);
      if (
        writeLayout(known.layout) === myText &&
        !known.conflicts.length === !mine.conflicts.length
      )
        agreeing++;
    }
    // Files do not always tell which of two equal widgets was edited, or which of two moved.
    expect(agreeing).toBeGreaterThan(SEEDS * 0.95);
    if (process.env.MERGE_SEEDS) console.log(`As with known identities: ${agreeing} of ${SEEDS}`);
  });

  test("from a base with conflict markers, sides that each kept their half conflict again", () => {
    for (const { seed, base, ours, theirs } of editPairs(ids)) {
      const { layout, theirWay, conflicts } = mergeBothWays(...[base, ours, theirs].map(reread));
      const texts = [layout, theirWay].map(writeLayout);
      if (!conflicts.length || texts[0] === texts[1]) continue;
      expect(withoutConflictMarkers(withConflictMarkers(...texts)), seed).toEqual(texts);
      const again = mergeFromTwoBases(
        [layout, theirWay].map(reread),
        reread(layout),
        reread(theirWay),
      );
      expect([again.layout, again.theirWay].map(writeLayout), seed).toEqual(texts);
      expect(again.conflicts, seed).not.toEqual([]);
    }
  });

  test("the same edits on both sides are made once", () => {
    for (const { seed, base, ours } of editPairs(ids)) {
      const { layout, conflicts } = mergeLayouts(reread(base), reread(ours), reread(ours));
      expect(conflicts, seed).toEqual([]);
      expect(writeLayout(layout), seed).toBe(writeLayout(ours));
    }
  });
});

test("insertions and edits never disturb the order that the other side made", () => {
  const order = (layout, keys) =>
    [...indexOf(layout).values()]
      .filter((it) => childIndex(it) !== null && keys.has(it.node.key))
      .map(({ node }) => node.key);
  for (const { seed, random, base, ours } of editPairs(0.5, ["reorder", "move"])) {
    const theirs = randomEdits(random, base, 3, { ids: 0, kinds: ["insert", "property"] });
    for (const sides of [
      [ours, theirs],
      [theirs, ours],
    ]) {
      const { layout } = mergeLayouts(base, ...sides);
      expect(order(layout, indexOf(base)), seed).toEqual(order(ours, indexOf(base)));
    }
  }
});
