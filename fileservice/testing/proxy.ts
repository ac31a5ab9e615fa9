/** nginx or Apache on loopback, set up with the lines that docs/service.md gives for it. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { installation } from "../settings/installation";
import { providePackages } from "./debianPackages";
import { Workspace } from "./workspace";

export type ProxyKind = "nginx" | "apache";

const PACKAGES = { nginx: "usr/sbin/nginx", "apache2-bin": "usr/sbin/apache2" };
const MODULES = "mpm_event authz_core alias filter deflate proxy proxy_http".split(" ");

function documentedLines(kind: ProxyKind, serviceUrl: string) {
  const docs = fs.readFileSync(join(installation.root, "docs", "service.md"), "utf8");
  const lines = docs.split(`\`\`\`${kind}\n`)[1].split("```")[0];
  if (!lines.includes("http://127.0.0.1:8642")) throw new Error("The docs name another address.");
  return lines.replaceAll("http://127.0.0.1:8642", serviceUrl);
}

/** Both compress every answer, the event stream too. */
const PROXIES = {
  nginx: (find, folder, port, lines) => ({
    command: [find("usr/sbin/nginx"), "-p", folder, "-e", "stderr", "-c", "proxy.conf"],
    settings: `daemon off; master_process off; pid pid; events {}
      http {
        access_log off;
        ${["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((it) => `${it}_temp_path ${it};`).join(" ")}
        gzip on; gzip_types *; gzip_min_length 0;
        server { listen 127.0.0.1:${port}; ${lines} }
      }`,
  }),
  apache: (find, folder, port, lines) => ({
    command: [find("usr/sbin/apache2"), "-X", "-d", folder, "-f", "proxy.conf"],
    settings: `${MODULES.map((it) => `LoadModule ${it}_module "${find(`usr/lib/apache2/modules/mod_${it}.so`)}"`).join("\n")}
      ServerName 127.0.0.1
      Listen 127.0.0.1:${port}
      PidFile pid
      DefaultRuntimeDir .
      ErrorLog errors
      User #65534
      Group #65534
      SetOutputFilter DEFLATE
      ${lines}`,
  }),
};

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** `url` ends in the path prefix, with no slash. */
export async function startProxy(kind: ProxyKind, serviceUrl: string) {
  const { find, env } = providePackages("proxies", PACKAGES);
  const folder = new Workspace();
  const port = await freePort();
  const { command, settings } = PROXIES[kind](
    find,
    folder.root,
    port,
    documentedLines(kind, serviceUrl),
  );
  folder.write({ "proxy.conf": settings });
  const child = spawn(command[0], command.slice(1), { env });
  const closed = once(child, "close");
  let output = "";
  child.stderr.on("data", (text) => (output += text));

  // Each writes this file once it has its port.
  while (!fs.existsSync(folder.path("pid"))) {
    if (child.exitCode !== null || child.signalCode) throw new Error(`${kind} stopped:\n${output}`);
    await setTimeout(10);
  }
  return {
    url: `http://127.0.0.1:${port}/layouts`,
    async stop() {
      child.kill("SIGKILL");
      await closed;
      folder.remove();
    },
  };
}
