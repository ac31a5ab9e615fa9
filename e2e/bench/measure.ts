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

/**
 * Runs the contenders in turn, round after round, so that a slow moment of the machine hits all
 * alike, and another one leads each round. Each gives its times by name. The first round only
 * warms up. Returns the medians.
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
  return samples.map((it) =>
    Object.fromEntries(Object.entries(it).map(([name, times]) => [name, median(times)])),
  );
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
