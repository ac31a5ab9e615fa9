/**
 * Writes the declarations of the global `qx`, from the framework's sources and doc comments. Those
 * that `qx compile --typescript` writes take ten times as long, do not parse, and are mostly `any`.
 */
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { readDefinition } from "../../fileservice/files/classSource";
import { installation } from "../../fileservice/settings/installation";
import { writeIfChanged } from "../bundles";
import { framework } from "../toolchain";
import { printDeclarations } from "./declarations";

const NOT_FOR_DESKTOP = /^(test|tool|module|dev.unit|ui.mobile|ui.website)\b/;

const folder = join(framework, "source", "class", "qx");
const definitions = readdirSync(folder, { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".js") && !NOT_FOR_DESKTOP.test(file))
  .sort()
  .flatMap((file) => readDefinition(readFileSync(join(folder, file), "utf8")) ?? [])
  .filter(({ name }) => name.startsWith("qx."));

await writeIfChanged(installation.qooxdooTypes, Buffer.from(printDeclarations(definitions)));
