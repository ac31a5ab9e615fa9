/** The command line and the file service: large folders, large layouts, and input past a limit. */
import { rmSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { readLayout } from "../../editor/document/read";
import { writeLayout } from "../../editor/document/write";
import { installation } from "../../fileservice/settings/installation";
import { PAST_LIMITS } from "../../fileservice/testing/pastLimits";
import { runService } from "../../fileservice/testing/runningService";
import { Workspace } from "../../fileservice/testing/workspace";
import { ui, within } from "../support/nodes";
import { sideBySide, type Row } from "./measure";
import { runNode } from "./processes";
import { LAYOUTS } from "./workloads";

const ROUNDS = Number(process.env.ROUNDS ?? 3);
const SETTINGS = { layouts: "layouts", out: "baked/Layouts.js", class: "bench.Layouts" };
const READ_AND_PARSE = `const fs = require("node:fs");
  for (const name of fs.readdirSync("layouts")) JSON.parse(fs.readFileSync("layouts/" + name, "utf8"));`;

const folders: Workspace[] = [];
const textOf = (layout) => writeLayout(readLayout(JSON.stringify(layout), "workload"));

function folderOf(files) {
  folders.push(new Workspace({ "qxlayout.json": SETTINGS, ...files }));
  return folders.at(-1);
}

function layoutFolder(count, widgets) {
  const text = textOf(LAYOUTS.rows(widgets));
  const files = Array.from({ length: count }, (_, index) => [
    `layouts/form_${index}.json`,
    text.replaceAll('"Label ', `"Label ${index}.`),
  ]);
  return folderOf(Object.fromEntries(files));
}

/** Rows that nothing but their place tells apart. */
function equalRows(widgets) {
  const row = () =>
    within("HBox", null, [
      ui("basic.Label", null, { properties: { value: "Label" } }),
      ui("form.TextField", null),
      ui("form.Button", null, { properties: { label: "Go" } }),
    ]);
  return { format: 1, root: within("VBox", null, Array.from({ length: widgets / 4 }, row)) };
}

/** Each side changes the label of one row in fifty. */
function versions(make, widgets) {
  const side = (first, value) => {
    const layout = make(widgets);
    layout.root.children.forEach((row, index) => {
      if (index % 50 === first) row.children[0].properties.value = `${value} ${index}`;
    });
    return textOf(layout);
  };
  return folderOf({ base: textOf(make(widgets)), ours: side(0, "Our"), theirs: side(25, "Their") });
}

const qxlayout = (folder, ...args) => runNode(folder.root, [installation.cli, ...args]);
const COMMANDS = {
  bake(folder) {
    rmSync(folder.path("baked"), { recursive: true, force: true });
    return qxlayout(folder, "bake");
  },
  check: (folder) => qxlayout(folder, "check"),
  diff: (folder) => qxlayout(folder, "diff", "base", "ours"),
  merge(folder) {
    folder.write({ merged: folder.read("ours") });
    return qxlayout(folder, "merge", "base", "merged", "theirs");
  },
};

async function bakeAgainstReading(): Promise<Row[]> {
  const folder = layoutFolder(1000, 100);
  const [bake, floor] = await sideBySide(2 * ROUNDS + 1, [
    async () => COMMANDS.bake(folder),
    async () => runNode(folder.root, ["--eval", READ_AND_PARSE]),
  ]);
  const name = "Bake 1,000 layouts of 100 widgets";
  return [{ name, measured: bake.time, floor: floor.time, unit: "ms", target: 10 }];
}

/** The answer to a PUT comes once the file is stored and the class is baked. */
async function saves(): Promise<Row[]> {
  const services = [];
  const saving = async (count) => {
    const folder = layoutFolder(count, 100);
    const service = await runService(folder.root);
    services.push(service);
    const path = "/api/layouts/form_5";
    const stored = await service.fetch(path);
    const text = await stored.text();
    let [revision, saved] = [stored.headers.get("ETag"), 0];
    return async () => {
      const body = text.replace('"Go"', `"Save ${++saved}"`);
      const start = performance.now();
      const headers = { "If-Match": revision };
      const response = await service.fetch(path, { method: "PUT", headers, body });
      const answer = await response.text();
      const time = performance.now() - start;
      if (!folder.read(SETTINGS.out).includes(`"Save ${saved}"`)) {
        throw new Error(`A save was not baked: ${answer}`);
      }
      revision = response.headers.get("ETag");
      // The service's watcher sees the save too, and that should not fall into the other's time.
      await setTimeout(150);
      return { time };
    };
  };
  try {
    const [few, many] = await sideBySide(7 * ROUNDS, [await saving(10), await saving(1000)]);
    const name = "One save among 1,000 layouts against 10";
    return [{ name, measured: many.time, floor: few.time, unit: "ms", target: 3 }];
  } finally {
    await Promise.all(services.map((service) => service.stop()));
  }
}

/** What a command takes for one row is subtracted from both sizes, or start-up would hide growth. */
async function growth(): Promise<Row[]> {
  const sized = (make) => [4, 1800, 18_000].map(make);
  const inputs = [
    [
      "1,000 layouts",
      ["bake", "check"],
      [layoutFolder(1, 4), layoutFolder(100, 100), layoutFolder(1000, 100)],
    ],
    ["18,000 widgets", ["bake", "check"], sized((size) => layoutFolder(1, size))],
    ["18,000 widgets", ["diff", "merge"], sized((size) => versions(LAYOUTS.rows, size))],
    ["18,000 without IDs", ["diff", "merge"], sized((size) => versions(equalRows, size))],
  ];
  const rows: Row[] = [];
  for (const [input, commands, sizes] of inputs) {
    for (const command of commands) {
      const contenders = sizes.map((folder) => async () => COMMANDS[command](folder));
      const [idle, tenth, whole] = await sideBySide(ROUNDS, contenders);
      for (const [key, unit] of Object.entries({ time: "ms", memory: "MB" })) {
        const name = `Ten times the size, ${command} of ${input}: ${key}`;
        const [measured, floor] = [whole[key] - idle[key], tenth[key] - idle[key]];
        rows.push({ name, measured, floor, unit, target: 12 });
      }
    }
  }
  return rows;
}

async function refusals(): Promise<Row[]> {
  const cases = Object.entries(PAST_LIMITS);
  const args = ["--max-old-space-size=512", installation.cli, "bake"];
  const results = await sideBySide(
    ROUNDS,
    cases.map(([, [limit, files]]) => {
      const { root } = folderOf(files());
      return async () => runNode(root, args, { status: 1, prints: limit });
    }),
  );
  return cases.map(([name], index) => ({
    name: `Refuse ${name}`,
    measured: results[index].time,
    unit: "ms",
    target: 1000,
  }));
}

export async function measure(): Promise<Row[]> {
  const rows: Row[] = [];
  try {
    for (const [name, run] of Object.entries({ bakeAgainstReading, saves, growth, refusals })) {
      if ((process.env.ONLY ?? name) === name) rows.push(...(await run()));
    }
    return rows;
  } finally {
    for (const folder of folders) folder.remove();
  }
}
