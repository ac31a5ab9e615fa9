import { existsSync, readFileSync } from "node:fs";
import { relative, resolve } from "node:path";
import type { FastifyInstance } from "fastify";
import { messageOf } from "../../editor/document/fault";
import type { TranslationEdit, Translations } from "../../editor/providers/project";
import { replaceFile } from "../files/replaceFile";
import type { Stage } from "../stage/stage";
import { newPoFile, readMessages, withMessage } from "./poFile";
import { Refusal } from "./refusal";

export function translationRoutes(
  app: FastifyInstance,
  project: string | null,
  stage: Stage,
): void {
  const pathOf = (locale: string): string | null => {
    const folder = stage.parts.libraries[0]?.translations;
    return project && folder ? resolve(project, folder, `${locale}.po`) : null;
  };

  /** The project's `.po` files: `{ "de": { "Save": "Speichern" } }`. */
  app.get("/api/translations", (): Translations => {
    const messages = stage.parts.locales.map((locale) => {
      const path = pathOf(locale);
      return [locale, path ? readPo(path, locale).messages : {}];
    });
    return Object.fromEntries(messages);
  });

  // Each edit reads the file that the one before it wrote.
  let queue: Promise<unknown> = Promise.resolve();
  /** Sets `{ msgid, msgstr }`, and leaves the rest of the file as it is. */
  app.put<{ Params: { locale: string }; Body: Buffer | undefined }>(
    "/api/translations/:locale",
    async (request, reply) => {
      const { locale } = request.params;
      const { locales } = stage.parts;
      const path = pathOf(locale);
      if (!path) throw new Refusal(409, "There is no project with a folder for translations.");
      if (!locales.includes(locale)) {
        throw new Refusal(404, `The project's locales are ${locales.join(", ")}, not "${locale}".`);
      }
      const { msgid, msgstr } = parseEdit(request.body);
      const written = queue.then(() =>
        replaceFile(path, withMessage(readPo(path, locale).text, msgid, msgstr)),
      );
      queue = Promise.allSettled([written]);
      await written;
      return reply.code(204).send();
    },
  );
}

/** qooxdoo reads every .po file as UTF-8, whatever its header says. */
function readPo(path: string, locale: string): { text: string; messages: Record<string, string> } {
  const bytes = existsSync(path) ? readFileSync(path) : Buffer.from(newPoFile(locale));
  try {
    const text = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
    return { text, messages: readMessages(text) };
  } catch (error) {
    throw new Refusal(422, `${relative("", path)} cannot be read: ${messageOf(error)}`);
  }
}

function parseEdit(body: Buffer | undefined): TranslationEdit {
  const expected = 'Expected JSON such as { "msgid": "Save", "msgstr": "Speichern" }.';
  try {
    const { msgid, msgstr } = JSON.parse(String(body));
    if (typeof msgid === "string" && msgid && typeof msgstr === "string") return { msgid, msgstr };
  } catch (error) {
    throw new Refusal(400, `${expected} ${messageOf(error)}`);
  }
  throw new Refusal(400, expected);
}
