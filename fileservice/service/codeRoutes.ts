import { readFile } from "node:fs/promises";
import { relative, resolve } from "node:path";
import type { FastifyInstance } from "fastify";
import { decodeText } from "../../editor/document/decode";
import { formatFault, messageOf } from "../../editor/document/fault";
import { isRecord } from "../../editor/document/jsonReader";
import type { IdUse } from "../../editor/providers/project";
import type { Settings } from "../settings/settings";
import { Refusal } from "./refusal";

/** A browser's `import` does not say where a syntax error is. */
async function checkSyntax(source: string, file: string): Promise<void> {
  const { parse } = await import("@babel/parser");
  try {
    parse(source, { sourceType: "module" });
  } catch (error) {
    if (!isRecord(error) || !isRecord(error.loc)) throw error;
    const position = { line: Number(error.loc.line), column: Number(error.loc.column) + 1 };
    const message = messageOf(error).replace(/ \(\d+:\d+\)$/, "");
    throw new Refusal(422, formatFault(file, { ...position, message }));
  }
}

/** What the editor takes from the project's code: its uses of code IDs, and its extension. */
export function codeRoutes(app: FastifyInstance, settings: Settings): void {
  /** Where the project's code asks for code IDs: `[{ name, id, file, line }]`. */
  app.get("/api/uses", async (): Promise<IdUse[]> => {
    const { scanProject } = await import("../check/scan");
    const home = settings.project ?? settings.root;
    return scanProject(settings).uses.flatMap(({ name, id, file, line }) =>
      id === null ? [] : { name, id, file: relative(home, resolve(file)), line },
    );
  });

  /** The project's extension of the editor. */
  app.get("/extension.js", async (_request, reply) => {
    const file = settings.editor.extension;
    if (!file) throw new Refusal(404, "The settings name no extension.");
    const bytes = await readFile(resolve(settings.root, file)).catch((error: unknown) => {
      throw new Refusal(404, `${file} cannot be read: ${messageOf(error)}`);
    });
    const source = decodeText(bytes, file);
    await checkSyntax(source, file);
    return reply.type("text/javascript; charset=utf-8").send(source);
  });
}
