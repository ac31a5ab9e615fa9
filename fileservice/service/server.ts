import { basename } from "node:path";
import fastify, { type FastifyInstance } from "fastify";
import type { ProjectInfo, ServiceEvent } from "../../editor/providers/project";
import { withoutCodingSuffixes } from "../../editor/providers/service/entityTag";
import { installation } from "../settings/installation";
import type { Settings } from "../settings/settings";
import { ProjectStage } from "../stage/projectStage";
import { stageWithoutProject, type Stage } from "../stage/stage";
import { guard } from "./access";
import { readBody } from "./body";
import { codeRoutes } from "./codeRoutes";
import { EventStreams, STREAM_HEADERS } from "./events";
import { layoutRoutes } from "./layoutRoutes";
import { LiveFolder } from "./liveFolder";
import { pageRoutes } from "./pageRoutes";
import { SECURITY_HEADERS } from "./policy";
import { answerError, Refusal } from "./refusal";
import { translationRoutes } from "./translationRoutes";

export interface ServiceOptions {
  /** Null lets in every program on this machine, so it is only for loopback. */
  readonly token: string | null;
  /** Hears all that `GET /api/events` sends. */
  readonly onEvent?: (event: ServiceEvent) => void;
}

/** The file service, watching and compiling but not yet listening. `close` stops all of it. */
export async function createService(
  settings: Settings,
  { token, onEvent }: ServiceOptions,
): Promise<FastifyInstance> {
  const streams = new EventStreams();
  const announce = (event: ServiceEvent): void => {
    streams.send(event);
    onEvent?.(event);
  };
  const { project } = settings;
  const layouts = new LiveFolder(settings, announce);
  const stage = project
    ? new ProjectStage(project, settings, (status) => {
        if (status.state !== "compiling") layouts.codeChanged();
        announce({ type: "stage", stage: status });
      })
    : stageWithoutProject();

  const app = fastify({ forceCloseConnections: true });
  app.addHook("onClose", async () => void (await Promise.all([layouts.close(), stage.close()])));
  app.addHook("onRequest", async ({ headers }, reply) => {
    reply.headers({ ...SECURITY_HEADERS, "Cache-Control": "no-cache" });
    // Otherwise a browser behind Apache would download every script at each start.
    headers["if-none-match"] &&= withoutCodingSuffixes(headers["if-none-match"]);
  });
  guard(app, token, settings.origins);
  app.removeAllContentTypeParsers();
  app.addContentTypeParser("*", readBody);
  app.setErrorHandler(answerError);
  app.setNotFoundHandler(() => {
    throw new Refusal(404, "There is nothing at this address.");
  });

  /** The project's name, namespaces, locales and baked class, and the state of its compile. */
  app.get("/api/project", () => describeProject(settings, stage));
  /** The doc comments of a class, its properties, events and constructor, as plain text. */
  app.get<{ Params: { name: string } }>("/api/docs/:name", async ({ params }) => {
    const { classDocs } = await import("./docs");
    const docs = classDocs(stage.compiled?.folder ?? installation.stock, params.name);
    if (!docs) throw new Refusal(404, `The stage has no class "${params.name}".`);
    return docs;
  });
  /** Server-sent events of the types `layout`, `baked` and `stage`. */
  app.get("/api/events", { exposeHeadRoute: false }, (_request, reply) => {
    const { faults } = layouts;
    const standing: ServiceEvent[] = faults.length > 0 ? [{ type: "baked", faults }] : [];
    // The stage comes last: by it, a client knows that it has heard how things stand.
    return reply
      .headers(STREAM_HEADERS)
      .send(streams.open([...standing, { type: "stage", stage: stage.status }]));
  });
  layoutRoutes(app, layouts);
  codeRoutes(app, settings);
  translationRoutes(app, project, stage);
  await pageRoutes(app, settings, stage, layouts);
  return app;
}

function describeProject(settings: Settings, { parts, status }: Stage): ProjectInfo {
  return {
    name: parts.libraries[0]?.name ?? basename(settings.root),
    namespaces: parts.libraries.map((library) => library.namespace),
    locales: parts.locales,
    bakedClass: settings.class,
    allow: settings.allow,
    applicationUrl: settings.project ? "/app/" : null,
    editor: settings.editor,
    stage: status,
  };
}
