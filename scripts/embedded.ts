/** Turns `editor/embedded` into the JavaScript functions that the bake copies into a class. */
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import type { EmbeddedFunction } from "../editor/codegen/embedding";
import { installation } from "../fileservice/settings/installation";
import { writeIfChanged } from "./bundles";

const FOLDER = join(installation.root, "editor", "embedded");

function sourceFiles(): string[] {
  return readdirSync(FOLDER)
    .filter((name) => /^\w+\.ts$/.test(name))
    .sort()
    .map((name) => join(FOLDER, name));
}

/** The functions of one file. `needs` holds every name in their code, for the caller to narrow. */
export async function functionsIn(file: string, source: string): Promise<EmbeddedFunction[]> {
  const { default: ts } = await import("typescript");
  const { format } = await import("prettier");
  // Unlike esbuild, TypeScript keeps the comments.
  const { outputText } = ts.transpileModule(source, {
    compilerOptions: { target: ts.ScriptTarget.ES2020, module: ts.ModuleKind.ESNext },
  });
  const formatted = await format(outputText, { parser: "babel", printWidth: 94 });
  // The compiler of qooxdoo 7.5 cannot read a `catch` without a name: see `QOOXDOO_SYNTAX`.
  const text = formatted.replaceAll("} catch {", "} catch (ignored) {");
  const { statements } = ts.createSourceFile(file, text, ts.ScriptTarget.ES2020, true);

  return statements.flatMap((statement) => {
    if (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)) {
      const renamed = /\w as \w|\* as/.exec(statement.getText());
      if (renamed) throw new Error(`${file}: an embedded function cannot be imported as another.`);
      return [];
    }
    if (!ts.isFunctionDeclaration(statement) || !statement.name) {
      throw new Error(`${file}: only functions can be embedded, not "${statement.getText()}".`);
    }
    const names = new Set<string>();
    const visit = (node: import("typescript").Node): void => {
      const { parent } = node;
      const isKey =
        (ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent)) &&
        parent.name === node;
      if (ts.isIdentifier(node) && !isKey) names.add(node.text);
      node.forEachChild(visit);
    };
    visit(statement);
    // The comment of the function itself, and not that of its file.
    const own = source.includes(`*/\n${statement.getText().split("(")[0]}`);
    const comment = own ? ts.getLeadingCommentRanges(text, statement.pos)?.at(-1) : undefined;
    const head = comment ? `${text.slice(comment.pos, comment.end)}\n` : "";
    const code = head + statement.getText().replace(/^export /, "");
    return { name: statement.name.text, code, needs: [...names] };
  });
}

async function embeddedFunctions(): Promise<EmbeddedFunction[]> {
  const found: EmbeddedFunction[] = [];
  for (const file of sourceFiles()) {
    found.push(...(await functionsIn(file, readFileSync(file, "utf8"))));
  }
  const names = new Set<string>();
  for (const { name } of found) {
    if (names.has(name)) throw new Error(`Two files in editor/embedded have a function "${name}".`);
    names.add(name);
  }
  return found.map((it) => ({
    ...it,
    needs: it.needs.filter((name) => name !== it.name && names.has(name)).sort(),
  }));
}

export async function buildEmbedded(): Promise<void> {
  const receipt = join(installation.root, ".qxlayout", "embedded.json");
  const inputs = [...sourceFiles(), join(installation.root, "scripts", "embedded.ts")];
  const stamp = (): string =>
    JSON.stringify(
      [...inputs, installation.embedded].map(
        (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs,
      ),
    );
  if (existsSync(receipt) && readFileSync(receipt, "utf8") === stamp()) return;
  const text = `${JSON.stringify(await embeddedFunctions(), null, 2)}\n`;
  await writeIfChanged(installation.embedded, Buffer.from(text));
  await writeIfChanged(receipt, Buffer.from(stamp()));
}
