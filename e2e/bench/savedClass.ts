/** A saved class's way to the canvas in a large project, against `qx compile --watch` and a reload. */
import { spawn } from "node:child_process";
import { on, once } from "node:events";
import { join } from "node:path";
import fastifyStatic from "@fastify/static";
import fastify from "fastify";
import { runService } from "../../fileservice/testing/runningService";
import { Workspace } from "../../fileservice/testing/workspace";
import { framework } from "../../scripts/toolchain";
import { EditorPage } from "../support/editor";
import { CLASS_COUNT, largeProject, withTitle } from "./largeProject";
import { sideBySide, withBrowser, type Row } from "./measure";
import { processorTime, residentMemory } from "./processes";

const ROUNDS = Number(process.env.ROUNDS ?? 7);
const EDITS = 50;

/** Starts the watching compiler. `compiled` waits for its next output. */
async function startWatch(project: Workspace) {
  const qx = join(framework, "bin", "deploy", "qx");
  const child = spawn(process.execPath, [qx, "compile", "--watch", "--feedback=false"], {
    cwd: project.root,
    env: { ...process.env, NO_UPDATE_NOTIFIER: "1" },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const closed = once(child, "close");
  const output = on(child.stdout.setEncoding("utf8"), "data", { close: ["close"] });
  const printed = async (pattern: RegExp) => {
    for (let text = ""; !pattern.test(text);) {
      const { value, done } = await output.next();
      if (done) throw new Error(`qx compile --watch stopped:\n${text}`);
      text += value[0];
    }
  };
  await printed(/Start watching/);
  return {
    compiled: () => printed(/Compiled \d+ class/),
    async stop() {
      child.kill("SIGKILL");
      await closed;
    },
  };
}

/** Saves the class with a new title, and waits until `shows` has seen it. */
function editing(project: Workspace, shows: (title: string) => Promise<void>) {
  let count = 0;
  return async () => {
    const title = `Edit ${++count}.`;
    const [used, start] = [processorTime(), performance.now()];
    project.write(withTitle(title));
    await shows(title);
    const time = performance.now() - start;
    return { time, processor: processorTime() - used };
  };
}

/** Gives `use` an edit that goes through the watching compiler and a reload of the application. */
async function withWatchedApplication(page, use) {
  const project = new Workspace(largeProject());
  const server = fastify({ forceCloseConnections: true });
  const watch = await startWatch(project);
  try {
    await server.register(fastifyStatic, { root: project.path("compiled/source") });
    await page.goto(`${await server.listen({ host: "127.0.0.1", port: 0 })}/large/index.html`);
    const edit = editing(project, async (title) => {
      await watch.compiled();
      await page.reload();
      await page.waitForFunction((text) => document.body.innerText.includes(text), title);
      await page.evaluate(() => painted());
    });
    return await use(edit);
  } finally {
    await Promise.all([watch.stop(), server.close(), page.close()]);
    project.remove();
  }
}

/** Gives `use` an edit that goes to the canvas, and a way to ask for the memory in use. */
async function withEditor(page, use) {
  const project = new Workspace(largeProject());
  const service = await runService(project.root);
  try {
    await service.stage();
    await new EditorPage(page, service).open("screen");
    const edit = editing(project, async (title) => {
      await page.waitForFunction(
        (text) => qxlayoutEditor.link.window.document.body.innerText.includes(text),
        title,
      );
      await page.evaluate(() => painted());
    });
    const session = await page.context().newCDPSession(page);
    const heap = async () => {
      await session.send("HeapProfiler.collectGarbage");
      return (await session.send("Runtime.getHeapUsage")).usedSize / 1e6;
    };
    return await use(edit, { service: () => residentMemory(service.pid), heap });
  } finally {
    await service.stop();
    project.remove();
  }
}

export function measure(): Promise<Row[]> {
  return withBrowser(async (newPage) =>
    withEditor(await newPage(), async (edit, memory) => {
      const resident: number[] = [];
      const heaps: number[] = [];
      const recordedEdit = async () => {
        const times = await edit();
        resident.push(memory.service());
        if (resident.length % (EDITS / 2) === 0) heaps.push(await memory.heap());
        return times;
      };
      const [ours, floor] = await withWatchedApplication(await newPage(), (watchedEdit) =>
        sideBySide(ROUNDS, [recordedEdit, watchedEdit]),
      );
      while (resident.length < EDITS) await recordedEdit();

      const row = (name, measured, against, unit, target) => ({
        name,
        measured,
        floor: against,
        unit,
        target,
      });
      const saved = `A saved class among ${CLASS_COUNT}`;
      const later = `Edit ${EDITS} against edit ${EDITS / 2}`;
      const peak = (edits: number) => Math.max(...resident.slice(0, edits));
      return [
        row(`${saved}: time`, ours.time, floor.time, "ms", 1.5),
        ...(floor.processor
          ? [row(`${saved}: processor time`, ours.processor, floor.processor, "ms", 1.5)]
          : []),
        row(`${later}: service and compiler`, peak(EDITS), peak(EDITS / 2), "MB", 1.1),
        row(`${later}: the editor's heap`, heaps[1], heaps[0], "MB", 1.1),
      ];
    }),
  );
}
