import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { json } from "node:stream/consumers";

export async function listenOnLoopback(listener: RequestListener) {
  const server = createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  return {
    url: `http://127.0.0.1:${port}`,
    async stop() {
      server.close();
      server.closeAllConnections();
      await once(server, "close");
    },
  };
}

const FAILURES_BEFORE_LOCKOUT = 5;
export const SESSION_COOKIE = "AuthSession=designer";

/** What a test may set and observe of the server on loopback. */
function defaultConditions() {
  return {
    /** Each as its method and URL, without preflights. */
    requests: [],
    failedLogins: 0,
    /** Only a server admin may create a database. */
    isAdmin: true,
    maxDocumentSize: 8_000_000,
  };
}

/**
 * express-pouchdb behind what CouchDB 3.4 adds: CORS, basic and cookie authentication, the lockout
 * after failed logins, and the size limit, which refuses a whole `_bulk_docs` for one document.
 */
async function startPeer(authorization: string, conditions) {
  const folder = mkdtempSync(join(tmpdir(), "qxlayout-couch-"));
  const { default: expressPouch } = await import("express-pouchdb");
  const { default: PouchDB } = await import("pouchdb");
  const peer = expressPouch(PouchDB.defaults({ prefix: `${folder}/` }), {
    mode: "minimumForPouchDB",
    overrideMode: { include: ["validation"] },
  });
  const refusalOf = async (request) => {
    const { method, url, headers } = request;
    if (headers.authorization && conditions.failedLogins >= FAILURES_BEFORE_LOCKOUT) {
      const reason = "Account is temporarily locked due to multiple authentication failures";
      return [403, "forbidden", reason];
    }
    if (headers.authorization && headers.authorization !== authorization) {
      conditions.failedLogins++;
      return [401, "unauthorized", "Name or password is incorrect."];
    }
    if (!headers.authorization && headers.cookie !== SESSION_COOKIE)
      return [401, "unauthorized", "You are not authorized to access this db."];
    if (method === "PUT" && /^\/[^/]+\/?$/.test(url) && !conditions.isAdmin)
      return [401, "unauthorized", "You are not a server admin."];
    if (!url.endsWith("/_bulk_docs")) return null;
    // The peer's own parser passes over a body that is marked as read.
    Object.assign(request, { body: await json(request), _body: true });
    const isTooLarge = (it) => Buffer.byteLength(JSON.stringify(it)) > conditions.maxDocumentSize;
    return request.body.docs.some(isTooLarge) ? [413, "document_too_large", ""] : null;
  };
  const server = await listenOnLoopback(async (request, response) => {
    response.setHeader("Access-Control-Allow-Origin", request.headers.origin ?? "*");
    response.setHeader("Access-Control-Allow-Credentials", "true");
    response.setHeader("Access-Control-Allow-Headers", "authorization, content-type");
    response.setHeader("Access-Control-Allow-Methods", "GET, PUT, POST, DELETE");
    response.setHeader("Access-Control-Max-Age", "600");
    if (request.method === "OPTIONS") return response.writeHead(204).end();
    conditions.requests.push(`${request.method} ${request.url}`);
    const refusal = await refusalOf(request).catch(() => [400, "bad_request", "invalid JSON"]);
    if (!refusal) return peer(request, response);
    const [status, error, reason] = refusal;
    response.writeHead(status).end(JSON.stringify({ error, reason }));
  });
  return {
    url: server.url,
    async stop() {
      await server.stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

/**
 * A server that speaks CouchDB's protocol: express-pouchdb on loopback, or the one at
 * `COUCHDB_URL`, which needs an admin's credentials in it and CORS for any origin.
 */
export async function startCouch(realUrl = process.env.COUCHDB_URL) {
  const real = realUrl ? new URL(realUrl) : undefined;
  const username = real ? decodeURIComponent(real.username) : "designer";
  const password = real ? decodeURIComponent(real.password) : "sésame/ouvre@toi";
  const authorization = `Basic ${Buffer.from(`${username}:${password}`).toString("base64")}`;
  const conditions = defaultConditions();
  const server = real
    ? { url: real.origin + real.pathname.replace(/\/$/, ""), stop: async () => {} }
    : await startPeer(authorization, conditions);
  const headers = {
    Authorization: authorization,
    Accept: "application/json",
    "Content-Type": "application/json",
  };
  return {
    stop: server.stop,
    conditions,
    /** Also puts the conditions back. */
    async createDatabase() {
      Object.assign(conditions, defaultConditions());
      const url = `${server.url}/qxlayout-test-${randomUUID()}`;
      const ask = async (path: string, method = "GET", body?: object) =>
        (await fetch(url + path, { method, headers, body: JSON.stringify(body) })).json();
      await ask("", "PUT");
      return { options: { url, username, password }, ask };
    },
  };
}

export type CouchServer = Awaited<ReturnType<typeof startCouch>>;
export type CouchDatabase = Awaited<ReturnType<CouchServer["createDatabase"]>>;
