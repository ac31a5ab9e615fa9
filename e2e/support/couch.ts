import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";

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

/** express-pouchdb behind CouchDB's CORS and basic authentication. */
async function startPeer(username: string, password: string) {
  const folder = mkdtempSync(join(tmpdir(), "qxlayout-couch-"));
  const { default: expressPouch } = await import("express-pouchdb");
  const { default: PouchDB } = await import("pouchdb");
  const peer = expressPouch(PouchDB.defaults({ prefix: `${folder}/` }), {
    mode: "minimumForPouchDB",
    overrideMode: { include: ["validation"] },
  });
  const authorization = `Basic ${Buffer.from(`${username}:${password}`).toString("base64")}`;
  const server = await listenOnLoopback((request, response) => {
    response.setHeader("Access-Control-Allow-Origin", request.headers.origin ?? "*");
    response.setHeader("Access-Control-Allow-Credentials", "true");
    response.setHeader("Access-Control-Allow-Headers", "authorization, content-type");
    response.setHeader("Access-Control-Allow-Methods", "GET, PUT, POST, DELETE");
    response.setHeader("Access-Control-Max-Age", "600");
    if (request.method === "OPTIONS") response.writeHead(204).end();
    else if (request.headers.authorization === authorization) peer(request, response);
    else response.writeHead(401).end('{"error":"unauthorized"}');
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
export async function startCouch() {
  const real = process.env.COUCHDB_URL ? new URL(process.env.COUCHDB_URL) : undefined;
  const username = real ? decodeURIComponent(real.username) : "designer";
  const password = real ? decodeURIComponent(real.password) : "sésame/ouvre@toi";
  const server = real
    ? { url: real.origin + real.pathname.replace(/\/$/, ""), stop: async () => {} }
    : await startPeer(username, password);
  const headers = {
    Authorization: `Basic ${Buffer.from(`${username}:${password}`).toString("base64")}`,
    Accept: "application/json",
    "Content-Type": "application/json",
  };
  return {
    stop: server.stop,
    async createDatabase() {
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
