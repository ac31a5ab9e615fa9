/** For machines without CouchDB: express-pouchdb, with CouchDB's CORS, logins and size limit added. */
import { json } from "node:stream/consumers";
import { basicLogin, PASSWORD, USERNAME, type Backend } from "./backend";

const COOKIE = "AuthSession=designer";

export async function startStandIn(folder: string): Promise<Backend> {
  const { default: expressPouch } = await import("express-pouchdb");
  const { default: PouchDB } = await import("pouchdb");
  const peer = expressPouch(PouchDB.defaults({ prefix: `${folder}/` }), {
    mode: "minimumForPouchDB",
    overrideMode: { include: ["validation"] },
  });
  const settings = { isAdmin: true, maxDocumentSize: Infinity };
  const refusalOf = async (request) => {
    const { method, url, headers } = request;
    if (headers.authorization && headers.authorization !== basicLogin(USERNAME, PASSWORD))
      return [401, "unauthorized", "Name or password is incorrect."];
    if (!headers.authorization && headers.cookie !== COOKIE)
      return [401, "unauthorized", "You are not authorized to access this db."];
    if (method === "PUT" && /^\/[^/]+\/?$/.test(url) && !settings.isAdmin)
      return [401, "unauthorized", "You are not a server admin."];
    if (!url.endsWith("/_bulk_docs")) return null;
    // The peer's own parser passes over a body that is marked as read.
    Object.assign(request, { body: await json(request), _body: true });
    const isTooLarge = (it) => Buffer.byteLength(JSON.stringify(it)) > settings.maxDocumentSize;
    return request.body.docs.some(isTooLarge) ? [413, "document_too_large", ""] : null;
  };
  return {
    async handle(request, response) {
      response.setHeader("Access-Control-Allow-Origin", request.headers.origin ?? "*");
      response.setHeader("Access-Control-Allow-Credentials", "true");
      response.setHeader("Access-Control-Allow-Headers", "authorization, content-type");
      response.setHeader("Access-Control-Allow-Methods", "GET, PUT, POST, DELETE");
      response.setHeader("Access-Control-Max-Age", "600");
      if (request.method === "OPTIONS") return response.writeHead(204).end();
      const refusal = await refusalOf(request).catch(() => [400, "bad_request", "invalid JSON"]);
      if (!refusal) return peer(request, response);
      const [status, error, reason] = refusal;
      response.writeHead(status).end(JSON.stringify({ error, reason }));
    },
    setAdmin: async (isAdmin) => void Object.assign(settings, { isAdmin }),
    setMaxDocumentSize: async (bytes) => void (settings.maxDocumentSize = bytes),
    sessionCookie: async () => COOKIE,
    stop: async () => {},
  };
}
