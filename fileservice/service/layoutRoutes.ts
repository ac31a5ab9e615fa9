import { Ajv, type ValidateFunction } from "ajv";
import type { FastifyInstance, FastifyRequest } from "fastify";
import { decodeText } from "../../editor/document/decode";
import { InvalidLayout } from "../../editor/document/fault";
import { layoutSchema } from "../../editor/document/format/schema";
import { layoutNameFault } from "../../editor/document/names";
import { readLayout } from "../../editor/document/read";
import { locateFaults, parseJson } from "../../editor/document/syntax";
import { writeLayout } from "../../editor/document/write";
import { MAX_BYTES, TOO_LARGE } from "../../editor/document/limits";
import { StaleRevision } from "../../editor/providers/provider";
import { revisionInTag } from "../../editor/providers/service/entityTag";
import { errorCode } from "../files/errorCode";
import type { LiveFolder } from "./liveFolder";
import { Refusal } from "./refusal";

type Route = { Params: { "*": string }; Body: Buffer | undefined };

let validate: ValidateFunction | undefined;

export function layoutRoutes(app: FastifyInstance, layouts: LiveFolder): void {
  const { folder } = layouts;

  /** `[{ name, revision }]`, sorted by name. */
  app.get("/api/layouts", () => layouts.list());

  /** The file as it is, in UTF-8. `ETag` is its revision. */
  app.get<Route>("/api/layouts/*", (request, reply) => {
    const name = nameIn(request);
    const file = folder.find(name);
    if (!file) throw noSuchLayout(name);
    try {
      // Also on a refusal, so that a file which cannot be read can still be replaced.
      reply.header("ETag", `"${folder.revision(file)}"`);
      const { text, revision } = folder.load(file);
      reply.header("ETag", `"${revision}"`);
      return reply.type("application/json; charset=utf-8").send(text);
    } catch (error) {
      if (errorCode(error) !== "ENOENT") throw error;
      // Another process has just removed it.
      reply.removeHeader("ETag");
      throw noSuchLayout(name);
    }
  });

  /** Stores the body in canonical form, and bakes: `{ revision, faults }`. */
  app.put<Route>("/api/layouts/*", async (request, reply) => {
    const name = nameIn(request);
    const text = canonical(request.body ?? Buffer.alloc(0), `${name}.json`);
    const replaced = precondition(request, name, folder.currentRevision(name));
    const answer = await layouts.save(name, text, replaced);
    reply.code(replaced === null ? 201 : 200).header("ETag", `"${answer.revision}"`);
    return answer;
  });

  /** Removes the file, and bakes. It answers as `PUT` does. */
  app.delete<Route>("/api/layouts/*", (request) => {
    const name = nameIn(request);
    const current = folder.currentRevision(name);
    if (current === null) throw noSuchLayout(name);
    precondition(request, name, current);
    return layouts.remove(name, current);
  });
}

/** The revision that the request may replace: null for a new layout. Throws if it may not. */
function precondition(
  request: FastifyRequest,
  name: string,
  current: string | null,
): string | null {
  const tags = request.headers["if-match"]?.split(",").map(revisionInTag);
  if (!tags && current === null) return null;
  if (!tags) {
    throw new Refusal(428, `The layout "${name}" exists: send its ETag as If-Match to change it.`);
  }
  if (current && (tags.includes(current) || tags.includes("*"))) return current;
  throw new StaleRevision(name);
}

function noSuchLayout(name: string): Refusal {
  return new Refusal(404, `There is no layout "${name}".`);
}

function nameIn(request: FastifyRequest<Route>): string {
  const name = request.params["*"];
  const fault = layoutNameFault(name);
  if (fault) throw new Refusal(400, fault);
  return name;
}

/** Reading goes first, since it says where and why; the schema then holds what others rely on. */
function canonical(body: Buffer, file: string): string {
  const source = decodeText(body, file);
  const text = writeLayout(readLayout(source, file));
  if (Buffer.byteLength(text) > MAX_BYTES) {
    throw new InvalidLayout(file, [{ line: 1, column: 1, message: TOO_LARGE }]);
  }
  validate ??= new Ajv({ strict: false }).compile(layoutSchema());
  if (validate(parseJson(source, file))) return text;
  const [error] = validate.errors ?? [];
  const path = (error?.instancePath ?? "")
    .split("/")
    .slice(1)
    .map((key) => (/^\d+$/.test(key) ? Number(key) : key));
  throw new InvalidLayout(
    file,
    locateFaults(source, [{ path, message: `This ${error?.message}.` }]),
  );
}
