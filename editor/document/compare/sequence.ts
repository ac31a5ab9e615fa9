/** Comparing two lists in about linear time. */

/** For each number, the length of the longest rising run (with gaps) that ends in it. */
function risingLengths(numbers: readonly number[]): number[] {
  const ends: number[] = [];
  return numbers.map((number) => {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (ends[middle]! < number) low = middle + 1;
      else high = middle;
    }
    ends[low] = number;
    return low + 1;
  });
}

function sharedRanks<T>(before: readonly T[], after: readonly T[]): [T[], number[]] {
  const ranks = new Map(before.map((item, index) => [item, index]));
  const shared = after.filter((item) => ranks.has(item));
  return [shared, shared.map((item) => ranks.get(item)!)];
}

const largest = (numbers: number[]): number => numbers.reduce((a, b) => Math.max(a, b), 0);

/** As many of the items in both lists as kept their order. The others count as moved. */
export function unmoved<T>(before: readonly T[], after: readonly T[]): Set<T> {
  const [shared, ranks] = sharedRanks(before, after);
  const lengths = risingLengths(ranks);
  const kept: T[] = [];
  for (let index = shared.length, wanted = largest(lengths); index--;) {
    if (lengths[index] !== wanted) continue;
    kept.push(shared[index]!);
    wanted--;
  }
  return new Set(kept.reverse());
}

/** The items that moved in every shortest explanation. Of two swapped neighbours, neither did. */
export function certainlyMoved<T>(before: readonly T[], after: readonly T[]): T[] {
  const [shared, ranks] = sharedRanks(before, after);
  const ending = risingLengths(ranks);
  const starting = risingLengths(ranks.map((rank) => -rank).reverse()).reverse();
  const longest = largest(ending);
  return shared.filter((_, index) => ending[index]! + starting[index]! - 1 < longest);
}

/** How far an alignment may stray from the diagonals that the two lengths allow. */
const SLACK = 8;
const MAX_BAND = 128;

/**
 * Pairs items without crossing, for the highest total score. A score of 0 forbids a pair.
 * Lists whose lengths differ by a lot are only paired where they start and end the same.
 */
export function align<T>(
  before: readonly T[],
  after: readonly T[],
  same: (a: T, b: T) => boolean,
  score: (a: T, b: T) => number,
): [T, T][] {
  let [start, rows, columns] = [0, before.length, after.length];
  const head: [T, T][] = [];
  const tail: [T, T][] = [];
  for (; start < rows && start < columns && same(before[start]!, after[start]!); start++) {
    head.push([before[start]!, after[start]!]);
  }
  while (start < rows && start < columns && same(before[rows - 1]!, after[columns - 1]!)) {
    tail.push([before[--rows]!, after[--columns]!]);
  }
  [rows, columns] = [rows - start, columns - start];
  const low = Math.min(0, columns - rows) - SLACK;
  const high = Math.max(0, columns - rows) + SLACK;
  const width = Math.min(high - low, columns) + 1;
  if (!rows || !columns || Math.min(width, rows) > MAX_BAND) return head.concat(tail.reverse());

  const totals = new Float64Array((rows + 1) * width);
  const first = (row: number): number => Math.max(0, row + low);
  const total = (row: number, column: number): number =>
    column < first(row) || column > row + high ? -1 : totals[row * width + column - first(row)]!;
  for (let row = 1; row <= rows; row++) {
    for (let column = Math.max(1, first(row)); column <= Math.min(columns, row + high); column++) {
      const paired = score(before[start + row - 1]!, after[start + column - 1]!);
      totals[row * width + column - first(row)] = Math.max(
        total(row - 1, column),
        total(row, column - 1),
        total(row - 1, column - 1) + paired,
      );
    }
  }
  while (rows && columns) {
    const here = total(rows, columns);
    if (here === total(rows - 1, columns)) rows--;
    else if (here === total(rows, columns - 1)) columns--;
    else tail.push([before[start + --rows]!, after[start + --columns]!]);
  }
  return head.concat(tail.reverse());
}

export function groupBy<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
