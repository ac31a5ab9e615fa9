/** Baked and JSON layouts against hand-written code in one build, and what the runtime weighs. */
import { gzipSync } from "node:zlib";
import fastifyStatic from "@fastify/static";
import fastify from "fastify";
import { sideBySide, withBrowser, type Row } from "./measure";
import { compileRuntimeProject } from "./runtimeBuild";
import { LAYOUTS } from "./workloads";

const ROUNDS = Number(process.env.ROUNDS ?? 9);

/** Runs in the page. A new Source each time keeps reading and checking the text inside the timing. */
async function show([way, name]) {
  const loader = qxlayout.Loader.getInstance();
  let source, root;
  const time = await timed(async () => {
    if (way === "json") {
      source = new qxlayout.Source(new qxlayout.provider.Memory({ [name]: texts[name] }));
      await source.load(name);
    }
    root = way === "hand" ? hand[name](1000) : loader.getLayout(name);
    qx.core.Init.getApplication().getRoot().add(root, { edge: 0 });
  });
  const fields = root.getContentElement().getDomElement()?.querySelectorAll("input").length;
  if (fields !== (name === "grid" ? 333 : 250)) throw new Error(`${name} was not painted whole.`);
  source?.dispose();
  root.destroy();
  await painted();
  return { time };
}

async function speed(page, url): Promise<Row[]> {
  await page.goto(`${url}/Speed/`);
  await page.waitForFunction("window.hand");
  const texts = Object.fromEntries(
    Object.entries(LAYOUTS).map(([name, make]) => [name, JSON.stringify(make(1000), null, 2)]),
  );
  await page.evaluate((texts) => void (window.texts = texts), texts);
  const session = await page.context().newCDPSession(page);
  const rows: Row[] = [];
  for (const name in LAYOUTS) {
    const [hand, baked, json] = await sideBySide(
      ROUNDS,
      ["hand", "baked", "json"].map((way) => async () => {
        // Otherwise each would pay for the garbage of the one before it.
        await session.send("HeapProfiler.collectGarbage");
        return page.evaluate(show, [way, name]);
      }),
    );
    const against = { floor: hand.time, unit: "ms" };
    rows.push(
      { name: `Baked layout, ${name}`, measured: baked.time, ...against, target: 1.05 },
      { name: `JSON layout, ${name}`, measured: json.time, ...against, target: 1.15 },
    );
  }
  return rows;
}

/** The kilobytes of all scripts that an application loads, each gzipped by itself. */
async function weigh(page, url) {
  const scripts = [];
  page.on("response", (response) => {
    if (response.request().resourceType() === "script") scripts.push(response.body());
  });
  await page.goto(url);
  await page.waitForFunction("window.qx?.core?.Init?.getApplication()");
  const bodies = await Promise.all(scripts);
  await page.close();
  return bodies.reduce((sum, body) => sum + gzipSync(body, { level: 9 }).length, 0) / 1000;
}

export async function measure(): Promise<Row[]> {
  const server = fastify({ forceCloseConnections: true });
  server.register(fastifyStatic, { root: await compileRuntimeProject() });
  server.get("/api/layouts", () => []);
  server.get("/api/events", () => "");
  const url = await server.listen({ host: "127.0.0.1", port: 0 });
  try {
    return await withBrowser(async (newPage) => {
      const sizeOf = async (name) => weigh(await newPage(), `${url}/${name}/`);
      const bare = await sizeOf("Bare");
      const added = async (application, name, target) => ({
        name: `Runtime added, gzipped: ${name}`,
        measured: (await sizeOf(application)) - bare,
        unit: "kB",
        target,
      });
      const sizes = [
        await added("Baked", "baked only", 5),
        await added("Json", "with JSON loading from the file service", 15),
      ];
      return [...(await speed(await newPage(), url)), ...sizes];
    });
  } finally {
    await server.close();
  }
}
