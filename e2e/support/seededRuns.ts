/** Runs random steps in the page, once for each seed. `SEEDS=50` in the environment runs more. */
import { expect, testEachWay } from "./dataScreens";

const STEPS = 200;

/** Runs in the page. Defines `seeded`, which a run takes its choices from and logs its steps in. */
function startSeed(seed) {
  let state = seed * 7919;
  const below = (count) => (state = (state * 48271) % 2147483647) % count;
  const log = [];
  window.seeded = {
    seed,
    log,
    below,
    pick: (list) => list[below(list.length)],
    some: (list) => list.filter(() => below(2)),
    /** Disposes the root in one of the two usual ways, and then goes on changing the model. */
    disposeThen(modelSteps) {
      log.push("dispose");
      if (below(2)) root.destroy();
      else {
        root.getLayoutParent().remove(root);
        root.dispose();
      }
      flush();
      for (const step of modelSteps) step();
      flush();
    },
    checkLetGo(parts) {
      for (const part of parts) {
        const listeners = qx.event.Registration.getManager(part).serializeListeners(part);
        const heard = listeners.map((it) => `${it.type} by ${it.self}`);
        if (part.isDisposed()) throw new Error(`${part} is disposed.`);
        if (heard.length) throw new Error(`${part} is still heard: ${heard}`);
      }
    },
  };
}

/** `run` gets the count of steps, runs in the page, and throws at the first difference. */
export function testSeeds(title: string, seeds: number, run: (steps: number) => void) {
  testEachWay(title, async (page) => {
    const differences = [];
    for (let seed = 1; seed <= Number(process.env.SEEDS ?? seeds); seed++) {
      await page.evaluate(startSeed, seed);
      await page.evaluate(run, STEPS).catch(async ({ message }) => {
        const steps = await page.evaluate(() => seeded.log.slice(-6).join("; "));
        differences.push(`Seed ${seed}, after ${steps}: ${message.slice(0, 900)}`);
      });
    }
    expect(differences).toEqual([]);
  });
}
