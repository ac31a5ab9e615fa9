import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { installation } from "../../fileservice/settings/installation";
import { writeIfChanged } from "../bundles";

const { root, runtimeTypes } = installation;

const SOURCES = {
  [runtimeTypes]: join(root, "scripts/publicTypes/runtime.d.ts"),
  [join(root, "dist/extension.d.ts")]: join(root, "editor/shell/extensions/api.d.ts"),
};

function stampOf(files: readonly string[]): string {
  return files.map((file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs).join();
}

/** Writes the types that users compile against. TypeScript is loaded only if a source changed. */
export async function buildPublicTypes(): Promise<void> {
  const receipt = join(root, ".qxlayout", "publicTypes.json");
  const last: { root: string; files: string[]; stamp: string } | null = existsSync(receipt)
    ? JSON.parse(readFileSync(receipt, "utf8"))
    : null;
  if (last?.root === root && last.stamp === stampOf(last.files)) return;

  const { standAlone } = await import("./standAlone");
  const files = ["build.ts", "standAlone.ts"].map((it) =>
    fileURLToPath(new URL(it, import.meta.url)),
  );
  for (const [output, source] of Object.entries(SOURCES)) {
    const { text, inputs } = standAlone(source);
    await writeIfChanged(output, Buffer.from(text));
    files.push(output, ...inputs);
  }
  await writeIfChanged(
    receipt,
    Buffer.from(JSON.stringify({ root, files, stamp: stampOf(files) })),
  );
}
