/** `npm run bench [part…]` prints the table of docs/performance.md. Each file here with `measure` is a part. */
import { cpus, totalmem } from "node:os";
import type { Row } from "./measure";

const PARTS = {
  editor: () => import("./editor"),
  editorScale: () => import("./editorScale"),
  jsonView: () => import("./jsonView"),
  runtime: () => import("./runtime"),
  data: () => import("./data"),
  tables: () => import("./tables"),
  tools: () => import("./tools"),
  savedClass: () => import("./savedClass"),
  start: () => import("./start"),
};

const figure = (value: number) =>
  Number(value.toPrecision(value >= 1000 ? Math.ceil(Math.log10(value + 1)) : 3)).toLocaleString(
    "en",
  );

function lineOf({ name, measured, floor, unit, target }: Row) {
  const result = floor === undefined ? measured : measured / floor;
  const cells =
    floor === undefined
      ? ["", "", `${target} ${unit}`]
      : [`${figure(floor)} ${unit}`, `${result.toFixed(result < 0.1 ? 3 : 2)}×`, `${target}×`];
  return `| ${[name, `${figure(measured)} ${unit}`, ...cells, result <= target ? "yes" : "**no**"].join(" | ")} |`;
}

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = wanted.find((name) => !(name in PARTS));
if (unknown) {
  console.error(`There is no part "${unknown}". The parts are ${Object.keys(PARTS).join(", ")}.`);
  process.exit(2);
}
console.log(
  `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.version}\n`,
);
console.log(
  "| Measure | qxlayout | Against | Ratio | Target | Met |\n| --- | --- | --- | --- | --- | --- |",
);
for (const name of wanted) {
  for (const row of await (await PARTS[name]()).measure()) console.log(lineOf(row));
}
