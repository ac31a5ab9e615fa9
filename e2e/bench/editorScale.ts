/** How the editor's costs grow with the size of a layout, and with the time it has been in use. */
import { exampleLayouts } from "../support/widgetTree";
import { withEditor } from "./editor";
import { median, sideBySide, type Row } from "./measure";
import { LAYOUTS } from "./workloads";

const SIZES = [100, 500, 5000];

async function heapOf(page) {
  const session = await page.context().newCDPSession(page);
  for (let pass = 0; pass < 2; pass++) await session.send("HeapProfiler.collectGarbage");
  const { usedSize } = await session.send("Runtime.getHeapUsage");
  const { jsEventListeners } = await session.send("Memory.getDOMCounters");
  await session.detach();
  return { megabytes: usedSize / 1e6, jsEventListeners };
}

async function selectAndDrag(editor) {
  const { page } = editor;
  const selects = await page.evaluate(async () => {
    const keys = ["label_3", "field_4", "row_5", "button_2"].map(act.keyOf);
    const times = [];
    for (const key of keys) times.push(await timed(() => qxlayoutEditor.session.select([key])));
    return times;
  });
  const from = await editor.at("button_2");
  await editor.drag(from, { x: from.x, y: from.y + 70 }, { hold: true });
  const moves = await page.evaluate(async ({ x, y }) => {
    const before = [qxlayoutEditor.session.layout, qxlayoutEditor.link.moved.value];
    const times = [];
    for (let step = 0; step < 8; step++) {
      times.push(
        await timed(() =>
          dispatchEvent(
            new PointerEvent("pointermove", { clientX: x, clientY: y + 70 + step * 13 }),
          ),
        ),
      );
    }
    if (
      before[0] !== qxlayoutEditor.session.layout ||
      before[1] !== qxlayoutEditor.link.moved.value
    ) {
      throw new Error("The drag changed the document or ran a layout pass.");
    }
    return times;
  }, from);
  await page.keyboard.press("Escape");
  await page.mouse.up();
  return { select: median(selects), move: median(moves) };
}

async function scaling(openEditor): Promise<Row[]> {
  const [small, large] = [await openEditor(), await openEditor()];
  const opening = (size) => async () => {
    const before = await heapOf(large.page);
    const time = await large.page.evaluate((name) => timed(() => act.open(name)), `rows_${size}`);
    const memory = (await heapOf(large.page)).megabytes - before.megabytes;
    await large.page.evaluate(() => act.close());
    return { time, memory };
  };
  const [tenth, whole] = await sideBySide(3, [opening(500), opening(5000)]);
  await small.page.evaluate(() => act.open("rows_100"));
  await large.page.evaluate(() => act.open("rows_5000"));
  const [few, many] = await sideBySide(5, [() => selectAndDrag(small), () => selectAndDrag(large)]);
  await Promise.all([small, large].map(({ page }) => page.close()));
  return [
    {
      name: "Select, at 5,000 widgets against 100",
      measured: many.select,
      floor: few.select,
      unit: "ms",
      target: 1.5,
    },
    {
      name: "Drag move, at 5,000 widgets against 100",
      measured: many.move,
      floor: few.move,
      unit: "ms",
      target: 1.5,
    },
    {
      name: "Open, ten times the size: time",
      measured: whole.time,
      floor: tenth.time,
      unit: "ms",
      target: 12,
    },
    {
      name: "Open, ten times the size: memory",
      measured: whole.memory,
      floor: tenth.memory,
      unit: "MB",
      target: 12,
    },
  ];
}

/** Compares round 200 with round 100, by which the caches have filled. */
async function leaks({ page }): Promise<Row[]> {
  const session = await page.context().newCDPSession(page);
  const windows = [];
  session.on(
    "Runtime.executionContextCreated",
    ({ context }) => context.auxData.isDefault && windows.push(context.id),
  );
  await session.send("Runtime.enable");
  /** In the shell and in the stage. A query finds only the objects of the window that it runs in. */
  const liveObjects = async () => {
    let count = 0;
    for (const contextId of windows) {
      const objectGroup = "count";
      const { result } = await session.send("Runtime.evaluate", {
        expression: "qx.core.Object.prototype",
        contextId,
        objectGroup,
      });
      const { objects } = await session.send("Runtime.queryObjects", {
        prototypeObjectId: result.objectId,
        objectGroup,
      });
      count += Number(/\d+/.exec(objects.description)[0]);
      await session.send("Runtime.releaseObjectGroup", { objectGroup });
    }
    return count;
  };
  const after = async (rounds) => {
    await page.evaluate(async (rounds) => {
      for (let round = 0; round < rounds; round++) {
        await act.open("busy");
        act.select("menu_file");
        act.run("select.Right");
        await painted();
        act.select("articles");
        act.run("edit.duplicate");
        await painted();
        await act.close();
      }
    }, rounds);
    await page.waitForTimeout(2000);
    return {
      ...(await heapOf(page)),
      objects: await liveObjects(),
    };
  };
  const [half, all] = [await after(100), await after(100)];
  const row = (name, key, unit) => ({
    name: `Round 200 against round 100: ${name}`,
    measured: all[key],
    floor: half[key],
    unit,
    target: 1.02,
  });
  return [
    row("qooxdoo objects", "objects", ""),
    row("listeners", "jsEventListeners", ""),
    row("heap", "megabytes", "MB"),
  ];
}

export function measure(): Promise<Row[]> {
  const layouts = Object.fromEntries(SIZES.map((size) => [`rows_${size}`, LAYOUTS.rows(size)]));
  return withEditor({ ...layouts, busy: exampleLayouts.stock }, async ({ openEditor }) => [
    ...(await scaling(openEditor)),
    ...(await leaks(await openEditor())),
  ]);
}
