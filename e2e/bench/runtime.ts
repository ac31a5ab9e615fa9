/** Baked and JSON layouts against hand-written code in one build, and what the runtime weighs. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { transform } from "esbuild";
import { installation } from "../../fileservice/settings/installation";
import { sideBySide, type Row } from "./measure";
import { compileRuntimeProject, withSpeedPage } from "./runtimeBuild";
import { LAYOUTS } from "./workloads";

const ROUNDS = Number(process.env.ROUNDS ?? 90);

/** Runs in the page. A new Source each time keeps reading and checking the text inside the timing. */
async function show([way, name]) {
  const loader = qxlayout.Loader.getInstance();
  let source, root;
  const time = await timed(async () => {
    if (way === "json") {
      source = new qxlayout.Source(new qxlayout.provider.Memory({ [name]: texts[name] }));
      await source.load(name);
    }
    root = way.startsWith("hand") ? hand[name](1000) : loader.getLayout(name);
    if (way === "handWithIds") {
      root.getChildren().forEach((row, index) => {
        root.addOwnedQxObject(row, `row_${index}`);
        ["label", "field", "button"].forEach((kind, at) =>
          root.addOwnedQxObject(row.getChildren()[at], `${kind}_${index}`),
        );
      });
    }
    qx.core.Init.getApplication().getRoot().add(root, { edge: 0 });
  });
  const fields = root.getContentElement().getDomElement()?.querySelectorAll("input").length;
  if (fields !== (name === "grid" ? 333 : 250)) throw new Error(`${name} was not painted whole.`);
  source?.dispose();
  root.destroy();
  await painted();
  return { time };
}

async function speed(page): Promise<Row[]> {
  const texts = Object.fromEntries(
    Object.entries(LAYOUTS).map(([name, make]) => [name, JSON.stringify(make(1000), null, 2)]),
  );
  await page.evaluate((texts) => void (window.texts = texts), texts);
  const session = await page.context().newCDPSession(page);
  const rows: Row[] = [];
  for (const name in LAYOUTS) {
    const [hand, baked, json, withIds] = await sideBySide(
      ROUNDS,
      ["hand", "baked", "json", ...(name === "rows" ? ["handWithIds"] : [])].map(
        (way) => async () => {
          // Otherwise each would pay for the garbage of the one before it.
          await session.send("HeapProfiler.collectGarbage");
          return page.evaluate(show, [way, name]);
        },
      ),
    );
    const against = { floor: hand.time, unit: "ms" };
    rows.push(
      { name: `Baked layout, ${name}`, measured: baked.time, ...against, target: 1.03 },
      { name: `JSON layout, ${name}`, measured: json.time, ...against, target: 1.1 },
    );
    if (withIds) {
      const title = "Baked layout, rows, against hand-written code with the same code IDs";
      rows.push({
        name: title,
        measured: baked.time,
        floor: withIds.time,
        unit: "ms",
        target: 1.03,
      });
    }
  }
  return rows;
}

/**
 * The kilobytes of the classes and scripts that an application has and the bare one lacks. They are
 * weighed alone: between two whole builds, the minifier's choice of names moves more than a kilobyte.
 */
async function added(output, application) {
  const read = (...path) => readFileSync(join(output, ...path), "utf8");
  const classesOf = (name) =>
    JSON.parse(read(name, "index.js.map")).sources.map((path) => path.split(/.*\/class\//)[1]);
  const bare = new Set(classesOf("Bare"));
  const files = classesOf(application).filter((it) => !bare.has(it) && !it.startsWith("bench/"));
  if (!files.includes("qxlayout/Loader.js")) throw new Error(`${application} has no Loader.`);
  const scripts = files
    .map((file) => join(installation.library, "resource", file))
    .filter((path) => existsSync(path))
    .map((path) => readFileSync(path, "utf8"));
  const classes = files.map((file) => read("transpiled", file)).join("\n");
  const { code } = await transform(classes, { minify: true });
  return gzipSync(scripts.join("") + code, { level: 9 }).length / 1000;
}

export async function measure(): Promise<Row[]> {
  const output = await compileRuntimeProject();
  const size = async (application, name, target) => ({
    name: `Runtime added, gzipped: ${name}`,
    measured: await added(output, application),
    unit: "kB",
    target,
  });
  return [
    ...(await withSpeedPage(speed)),
    await size("Baked", "baked only", 5),
    await size("Json", "with JSON loading from the file service", 20),
  ];
}
