/** Apache CouchDB on a free loopback port, with all its files in one folder. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { request as send } from "node:http";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { basicLogin, PASSWORD, USERNAME, type Backend } from "./backend";

/** With no node name Erlang opens no port of its own. The rest keeps it from spinning when idle. */
const ERLANG_FLAGS = "+Bd -noinput +S 1 +SDcpu 1 +sbwt none +sbwtdcpu none +sbwtdio none";

const settingsFor = (folder: string) => `
[couchdb]
single_node = true
default_security = everyone
database_dir = ${folder}/data
view_index_dir = ${folder}/data
uri_file = ${folder}/address
[cluster]
n = 1
q = 1
[chttpd]
bind_address = 127.0.0.1
port = 0
enable_cors = true
require_valid_user = true
[cors]
origins = *
credentials = true
[smoosh]
state_dir = ${folder}/data
[log]
level = error
writer = file
file = ${folder}/log
[admins]
root = root
`;

async function launch(program: string, folder: string) {
  const [flags, settings, address] = ["vm.args", "local.ini", "address"].map((it) =>
    join(folder, it),
  );
  writeFileSync(flags, ERLANG_FLAGS);
  writeFileSync(settings, settingsFor(folder));
  const defaults = join(realpathSync(program), "../../etc/default.ini");
  const env = {
    ...process.env,
    COUCHDB_ARGS_FILE: flags,
    COUCHDB_INI_FILES: `${defaults} ${settings}`,
    ERL_CRASH_DUMP_SECONDS: "0",
  };
  const child = spawn(program, { env, stdio: ["ignore", "ignore", "inherit"] });
  const ended = once(child, "exit");
  const kill = () => void child.kill("SIGKILL");
  process.once("exit", kill);
  const read = (file: string) => (existsSync(file) ? readFileSync(file, "utf8") : "");
  while (!read(address).endsWith("\n")) {
    if (child.exitCode !== null) throw new Error(`${program} stopped.\n${read(`${folder}/log`)}`);
    await pause(50);
  }
  return {
    url: read(address).trim().replace(/\/$/, ""),
    async stop() {
      process.off("exit", kill);
      kill();
      await ended;
    },
  };
}

export async function startRealCouch(program: string, folder: string): Promise<Backend> {
  const { url, stop } = await launch(program, folder);
  const headers = {
    Authorization: basicLogin("root", "root"),
    "Content-Type": "application/json",
  };
  const ask = async (method: string, path: string, body?: unknown) => {
    const response = await fetch(url + path, { method, headers, body: JSON.stringify(body) });
    if (!response.ok) throw new Error(`${path}: ${await response.text()}`);
    return response;
  };
  const config = "/_node/_local/_config";
  // A single node makes this database itself, just after it starts to listen.
  while (!(await fetch(`${url}/_users`, { method: "HEAD", headers })).ok) await pause(50);
  const user = { name: USERNAME, password: PASSWORD, roles: [], type: "user" };
  await ask("PUT", `/_users/org.couchdb.user:${USERNAME}`, user);
  return {
    handle(request, response) {
      const { method, headers } = request;
      const onward = send(url + request.url, { method, headers, agent: false }, (answer) =>
        answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
      );
      onward.on("error", () => response.destroy());
      response.on("close", () => onward.destroy());
      request.pipe(onward);
    },
    async setAdmin(isAdmin) {
      if (isAdmin) await ask("PUT", `${config}/admins/${USERNAME}`, PASSWORD);
      else await ask("DELETE", `${config}/admins/${USERNAME}`);
    },
    async setMaxDocumentSize(bytes) {
      await ask("PUT", `${config}/couchdb/max_document_size`, String(bytes));
    },
    async sessionCookie() {
      const { headers } = await ask("POST", "/_session", { name: USERNAME, password: PASSWORD });
      return headers.get("set-cookie").split(";")[0];
    },
    stop,
  };
}
