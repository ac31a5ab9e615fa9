/** The server that the sync tests talk to: CouchDB if `PATH` has it, and otherwise a stand-in. */
import { randomUUID } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { basicLogin, PASSWORD, USERNAME } from "./couch/backend";
import { startRealCouch } from "./couch/real";
import { startStandIn } from "./couch/standIn";
import { listenOnLoopback } from "./loopback";
import { onPath } from "./onPath";

const FAILURES_BEFORE_LOCKOUT = 5;
const LOCKED = "Account is temporarily locked due to multiple authentication failures";
const DEFAULT_MAX_DOCUMENT_SIZE = 8_000_000;

/** In front of the server, it notes what arrives, and adds the lockout that CouchDB has from 3.4 on. */
export async function startCouch() {
  const folder = mkdtempSync(join(tmpdir(), "qxlayout-couch-"));
  const program = onPath("couchdb");
  const backend = await (program ? startRealCouch(program, folder) : startStandIn(folder));
  const login = basicLogin(USERNAME, PASSWORD);
  const seen = {
    /** Each as its method and URL, without preflights. */
    requests: [],
    failedLogins: 0,
  };
  const front = await listenOnLoopback((request, response) => {
    const { method, url, headers } = request;
    if (method !== "OPTIONS") seen.requests.push(`${method} ${url}`);
    if (headers.authorization && seen.failedLogins >= FAILURES_BEFORE_LOCKOUT)
      return response.writeHead(403).end(JSON.stringify({ error: "forbidden", reason: LOCKED }));
    if (headers.authorization && headers.authorization !== login) seen.failedLogins++;
    backend.handle(request, response);
  });
  const headers = {
    Authorization: login,
    Accept: "application/json",
    "Content-Type": "application/json",
  };
  return {
    ...backend,
    seen,
    async stop() {
      await front.stop();
      await backend.stop();
      rmSync(folder, { recursive: true, force: true });
    },
    /** Also puts back all that a test may have set. */
    async createDatabase() {
      Object.assign(seen, { requests: [], failedLogins: 0 });
      await backend.setAdmin(true);
      await backend.setMaxDocumentSize(DEFAULT_MAX_DOCUMENT_SIZE);
      const url = `${front.url}/qxlayout-test-${randomUUID()}`;
      const ask = async (path: string, method = "GET", body?: object) =>
        (await fetch(url + path, { method, headers, body: JSON.stringify(body) })).json();
      await ask("", "PUT");
      return { options: { url, username: USERNAME, password: PASSWORD }, ask };
    },
  };
}

export type CouchServer = Awaited<ReturnType<typeof startCouch>>;
export type CouchDatabase = Awaited<ReturnType<CouchServer["createDatabase"]>>;
