/** Bound and repeated layouts against `bind` and a controller, and what the embedded code weighs. */
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { transform } from "esbuild";
import { printEmbedded } from "../../editor/codegen/embedding";
import * as parts from "../../editor/embedded/parts";
import { installation } from "../../fileservice/settings/installation";
import { DATA_LAYOUTS, FIELDS, ROWS } from "./dataWorkloads";
import { sideBySide, type Row } from "./measure";
import { withSpeedPage } from "./runtimeBuild";

const ROUNDS = Number(process.env.ROUNDS ?? 15);
const INSERTIONS = 5;

/** Runs in the page. The model is made outside the timing. */
async function show({ way, name, text, count, insertions }) {
  const modelOf = (data) => qx.data.marshal.Json.createModel(data);
  const line = (index) => ({ name: `Line ${index}`, note: `Value ${index}` });
  const lines = Array.from({ length: count }, (_, index) => line(index));
  const fields = Object.fromEntries(lines.map(({ note }, index) => [`field${index}`, note]));
  const model = modelOf(insertions ? { lines } : fields);
  let source, root;
  const time = await timed(async () => {
    if (way === "json") {
      source = new qxlayout.Source(new qxlayout.provider.Memory({ [name]: text }));
      await source.load(name);
    }
    root =
      way === "hand" ? hand[name](model) : qxlayout.Loader.getInstance().getLayout(name, { model });
    qx.core.Init.getApplication().getRoot().add(root, { edge: 0 });
  });
  let insertion = 0;
  for (let index = 0; index < insertions; index++) {
    const item = modelOf(line(count + index));
    insertion += (await timed(() => model.getLines().insertAt(count / 2, item))) / insertions;
  }
  const inputs = [...root.getContentElement().getDomElement().querySelectorAll("input")];
  if (inputs.filter((it) => it.value.startsWith("Value")).length !== count + insertions) {
    throw new Error(`${name} does not show its model.`);
  }
  source?.dispose();
  root.destroy();
  await painted();
  return insertions ? { time, insertion } : { time };
}

async function speed(page): Promise<Row[]> {
  const session = await page.context().newCDPSession(page);
  const compare = (name, count, insertions) =>
    sideBySide(
      ROUNDS,
      ["hand", "baked", "json"].map((way) => async () => {
        await session.send("HeapProfiler.collectGarbage");
        const text = JSON.stringify(DATA_LAYOUTS[name], null, 2);
        return page.evaluate(show, { way, name, text, count, insertions });
      }),
    );
  const rowsOf = (title, [hand, baked, json], key, target) =>
    Object.entries({ baked, JSON: json }).map(([way, times]) => ({
      name: `${title}, ${way}`,
      measured: times[key],
      floor: hand[key],
      unit: "ms",
      target,
    }));
  const form = await compare("boundForm", FIELDS, 0);
  const rows = await compare("repeatedRows", ROWS, INSERTIONS);
  return [
    ...rowsOf("Bound form of 200 fields", form, "time", 1.1),
    ...rowsOf("1,000 repeated rows", rows, "time", 1.1),
    ...rowsOf("One insertion among 1,000 rows", rows, "insertion", 1.25),
  ];
}

/** The kilobytes of what a baked class carries for the functions `names`, minified and gzipped. */
async function embeddedSize(title, names, withInto = false): Promise<Row> {
  const functions = JSON.parse(readFileSync(installation.embedded, "utf8"));
  const printed = printEmbedded(functions, { parts: names, ordered: [], withInto }, "a");
  const { code } = await transform(printed, { minify: true });
  const measured = gzipSync(code, { level: 9 }).length / 1000;
  return { name: `Embedded code, gzipped: ${title}`, measured, unit: "kB", target: 6 };
}

export async function measure(): Promise<Row[]> {
  return [
    ...(await withSpeedPage(speed)),
    await embeddedSize("no bindings", []),
    await embeddedSize("into", [], true),
    await embeddedSize("plain bindings", ["bind"]),
    await embeddedSize(
      "every data feature",
      Object.keys(parts).filter((it) => it !== "keepTabOrder"),
    ),
    await embeddedSize("with the tab order and into", Object.keys(parts), true),
  ];
}
