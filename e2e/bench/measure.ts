import { chromium } from "playwright-core";
import { launchOptions } from "../support/chromium";

/** One line of the result: `measured` against `floor`, in `unit`. */
export interface Row {
  name: string;
  measured: number;
  /** Without one, `target` is in the unit itself. */
  floor?: number;
  unit: string;
  /** The most that the ratio may be. */
  target: number;
}

export function median(values: number[]) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

const mean = (values: number[]) => values.reduce((sum, it) => sum + it) / values.length;

/** The mean of the middle half. It is steadier than a median where times come in whole frames. */
function middleMean(values: number[]) {
  const cut = Math.floor((values.length + 1) / 4);
  return mean(values.toSorted((a, b) => a - b).slice(cut, values.length - cut));
}

/**
 * One typical figure for each series. A shared machine's pace drifts by a third within a minute, so
 * each sample is first set against the others of its round, and the result scaled to a typical round.
 */
function typical(series: number[][]) {
  const logs = series.map((it) => it.map(Math.log));
  const paces = logs[0].map((_, round) => mean(logs.map((it) => it[round])));
  return logs.map((it) =>
    Math.exp(middleMean(it.map((log, round) => log - paces[round])) + median(paces)),
  );
}

/**
 * Runs the contenders in turn, round after round, so that a slow moment of the machine hits all
 * alike, and another one leads each round. Each gives its times by name. The first round only
 * warms up. Returns the `typical` times.
 */
export async function sideBySide(
  rounds: number,
  contenders: (() => Promise<Record<string, number>>)[],
) {
  const samples = contenders.map(() => ({}));
  for (let round = 0; round <= rounds; round++) {
    for (const turn of contenders.keys()) {
      const index = (round + turn) % contenders.length;
      for (const [name, time] of Object.entries(await contenders[index]())) {
        if (round) (samples[index][name] ??= []).push(time);
      }
    }
  }
  const results = contenders.map(() => ({}));
  for (const name of new Set(samples.flatMap(Object.keys))) {
    const having = [...contenders.keys()].filter((index) => name in samples[index]);
    const figures = typical(having.map((index) => samples[index][name]));
    having.forEach((index, at) => (results[index][name] = figures[at]));
  }
  return results;
}

/** Defines `painted()` and `timed(work)` in each page: the time from a painted frame to the one that shows the work. */
const CLOCK = `
  window.__name = (it) => it; // tsx names the functions that are sent to a page.
  window.painted = () => new Promise((done) => requestAnimationFrame(() => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = done;
    port2.postMessage(0);
  }));
  window.timed = async (work) => {
    for (let frame = 0; frame < 4; frame++) await painted();
    const start = performance.now();
    await work();
    await painted();
    return performance.now() - start;
  };
`;

/** Gives `use` a way to open pages, each in a browser context of its own. */
export async function withBrowser(use) {
  const browser = await chromium.launch(await launchOptions());
  try {
    return await use(async () => {
      const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
      page.setDefaultTimeout(120_000);
      page.on("pageerror", (error) => {
        console.error(error);
        process.exitCode = 1;
      });
      await page.addInitScript(CLOCK);
      return page;
    });
  } finally {
    await browser.close();
  }
}
