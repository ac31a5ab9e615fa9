/** Draws a layout's picture on the canvas's own stage, which is idle under the start screen. */
import type { Snapshot } from "../../../stage/api";
import type { StageLink } from "../../state/stageLink";
import { abridge } from "./abridge";
import { Rasterizer } from "./rasterize";
import type { Sources } from "./sources";

/** The stage was needed for something else. The picture can be tried again. */
export const INTERRUPTED = Symbol("interrupted");

/** A web font that does not come must not hold up the other pictures. */
const FONTS_MS = 1500;

const nextFrame = (): Promise<unknown> => new Promise(requestAnimationFrame);

/** The last of a Table's rows and the sizes that come from fonts arrive after the build. */
async function settle(stageWindow: Window | null): Promise<void> {
  await nextFrame();
  const tooLate = new Promise((resolve) => setTimeout(resolve, FONTS_MS));
  await Promise.race([stageWindow?.document.fonts.ready, tooLate]);
  await nextFrame();
}

/**
 * Runs `work` with a mark in local storage, unless the mark is there already. Then the project's code
 * hung the page on this layout, and would do so at every start.
 */
function unlessItHung(key: string, hash: string, work: () => void): boolean {
  let isMarked = false;
  try {
    if (localStorage.getItem(key) === hash) return false;
    localStorage.setItem(key, hash);
    isMarked = true;
  } catch {
    // A full or blocked storage is reported for drafts.
  }
  try {
    work();
  } finally {
    if (isMarked) localStorage.removeItem(key);
  }
  return true;
}

export class Painter {
  private readonly rasterizer = new Rasterizer();

  /** `turn` resolves when a long step disturbs nobody, or with false when the stage is in use. */
  constructor(
    private readonly link: StageLink,
    private readonly scope: string,
    private readonly turn: () => Promise<boolean>,
  ) {}

  /** Null if the layout cannot be drawn. `sources` has it, and gains what its classes ask for. */
  async paint(name: string, sources: Sources): Promise<Blob | null | typeof INTERRUPTED> {
    const snapshot = await this.snapshotOf(name, sources).finally(() => this.link.takeBack());
    if (!snapshot || snapshot === INTERRUPTED) return snapshot;
    if (!(await this.turn())) return INTERRUPTED;
    return this.rasterizer.draw(snapshot).catch(() => null);
  }

  private async snapshotOf(
    name: string,
    sources: Sources,
  ): Promise<Snapshot | null | typeof INTERRUPTED> {
    const { link } = this;
    const stage = link.stage.value!;
    for (;;) {
      const abridged = abridge(sources.layouts.get(name)!, sources.layouts);
      if (!abridged) return null;
      if (!(await this.turn()) || stage !== link.stage.value) return INTERRUPTED;
      const [mark, hash] = [`${this.scope}:drawing:${name}`, sources.hashes.get(name)!];
      if (!unlessItHung(mark, hash, () => link.lend({ ...abridged, name }))) return null;
      // Which layouts the project's classes build shows only when they run.
      const asked = stage.layoutsAsked().filter((it) => !sources.hashes.has(it));
      await (asked.length ? sources.add(asked) : settle(link.window));
      if (stage.crash() && link.isLent) return null;
      if (!link.isLent) return INTERRUPTED;
      if (!asked.length) return stage.snapshot();
    }
  }
}
