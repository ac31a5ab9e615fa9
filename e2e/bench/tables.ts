/** A table that gets its `rows`, against `setDataAsMapArray` on the same rows. */
import { sideBySide, type Row } from "./measure";
import { withSpeedPage } from "./runtimeBuild";

const ROUNDS = Number(process.env.ROUNDS ?? 15);

/** Runs in the page. The rows and an empty table are made outside the timing. */
async function fill({ way, count }) {
  const modelOf = (data) => qx.data.marshal.Json.createModel(data);
  const line = (index) => ({ name: `Line ${index}`, note: `Value ${index}`, amount: index });
  const maps = ((window.maps ??= {})[count] ??= Array.from({ length: count }, (_, at) => line(at)));
  const items = ((window.items ??= {})[count] ??= modelOf(maps));
  const model = modelOf({ lines: null });
  const table =
    way === "hand" ? hand.table() : qxlayout.Loader.getInstance().getLayout("table", { model });
  qx.core.Init.getApplication().getRoot().add(table, { edge: 0 });
  const time = await timed(() =>
    way === "hand" ? table.getTableModel().setDataAsMapArray(maps) : model.setLines(items),
  );
  const isShown = table.getContentElement().getDomElement().textContent.includes("Value 9");
  if (!isShown || table.getTableModel().getRowCount() !== count) {
    throw new Error("The table does not show its rows.");
  }
  table.destroy();
  await painted();
  return { time };
}

export function measure(): Promise<Row[]> {
  return withSpeedPage(async (page) => {
    const [hand, many, few] = await sideBySide(
      ROUNDS,
      [
        { way: "hand", count: 100_000 },
        { way: "baked", count: 100_000 },
        { way: "baked", count: 10_000 },
      ].map((workload) => () => page.evaluate(fill, workload)),
    );
    const name = "Table of 100,000 items";
    return [
      { name, measured: many.time, floor: hand.time, unit: "ms", target: 1.25 },
      {
        name: `${name}, against 10,000`,
        measured: many.time,
        floor: few.time,
        unit: "ms",
        target: 10,
      },
    ];
  });
}
