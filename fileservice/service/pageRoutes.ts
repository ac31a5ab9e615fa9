import { randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import fastifyStatic from "@fastify/static";
import type { FastifyInstance, FastifyReply } from "fastify";
import { SERVICE_META } from "../../editor/providers/project";
import { installation } from "../settings/installation";
import type { Settings } from "../settings/settings";
import type { Stage } from "../stage/stage";
import { APPLICATION_FOLDER } from "../stage/stageConfig";
import type { LiveFolder } from "./liveFolder";
import { escapeHtml, sendHtml, sendNotice } from "./page";
import { APPLICATION_POLICY, contentPolicy } from "./policy";

type Files = { Params: { version: string; "*": string } };

/** The editor at `/`, the canvas's page at `/stage/`, and the project's application at `/app/`. */
export async function pageRoutes(
  app: FastifyInstance,
  settings: Settings,
  stage: Stage,
  layouts: Pick<LiveFolder, "baked">,
): Promise<void> {
  await app.register(fastifyStatic, { root: installation.web, cacheControl: false });

  app.get("/stage", (_request, reply) => reply.redirect("stage/"));
  /** The page that the editor shows as its canvas. */
  app.get("/stage/", (_request, reply) => {
    if (!stage.compiled) return sendProgress(reply, stage);
    const { folder, version, externalScripts } = stage.compiled;
    const home = folder === installation.stock ? "../qooxdoo" : version;
    const { setUp, allowRequests } = settings;
    // A JSONP request is a script from another host.
    const nonce = allowRequests ? randomUUID() : "";
    return sendHtml(
      reply.header("Content-Security-Policy", contentPolicy(externalScripts, nonce)),
      "qxlayout stage",
      `<link rel="preload" as="script" nonce="${nonce}" href="${home}/${APPLICATION_FOLDER}/classes.js">
<body>
<script src="../stage.js" nonce="${nonce}"
  data-set-up="${escapeHtml(setUp ?? "")}" data-allow-requests="${allowRequests}"></script>
<script nonce="${nonce}" src="${home}/index.js"></script>`,
    );
  });
  app.get<Files>("/stage/:version(^[0-9a-f]+$)/*", ({ params }, reply) =>
    reply
      .header("Cache-Control", "private, max-age=31536000, immutable")
      .sendFile(params["*"], stage.folderOf(params.version)),
  );

  if (!settings.project) return;
  app.get("/app", (_request, reply) => reply.redirect("app/"));
  app.get(`/app/${APPLICATION_FOLDER}/baked.js`, async (_request, reply) => {
    const faults = await layouts.baked;
    const complaint = ["The layouts could not be baked.", ...faults].join("\n");
    reply.type("text/javascript; charset=utf-8");
    return existsSync(settings.out)
      ? readFile(settings.out)
      : `console.error(${JSON.stringify(complaint)});`;
  });
  /** The project's application, with the layouts as last baked. */
  app.get<Files>("/app/*", async ({ params }, reply) => {
    const folder = stage.compiled?.folder;
    if (!folder || folder === installation.stock) return sendProgress(reply, stage);
    reply.header("Content-Security-Policy", APPLICATION_POLICY);
    const file = params["*"] || "index.html";
    if (file !== "index.html") return reply.sendFile(file, folder);
    // By this, `Live.connect()` finds the service under a proxy's path prefix.
    const meta = `<meta name="${SERVICE_META}" content="../">`;
    const page = await readFile(join(folder, file), "utf8");
    return reply.type("text/html; charset=utf-8").send(page.replace(/<\/head>|$/i, `${meta}$&`));
  });
}

function sendProgress(reply: FastifyReply, { status }: Stage): FastifyReply {
  const message = escapeHtml(status.message);
  reply.code(503).headers({ "Retry-After": 2, Refresh: 2 });
  return status.state === "failed"
    ? sendNotice(reply, "The project does not compile", `<pre role="alert">${message}</pre>`)
    : sendNotice(reply, "Compiling the project…", `<p>${message}</p>`);
}
