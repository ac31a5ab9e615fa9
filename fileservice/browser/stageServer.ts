/** Serves the stage to our own browser. Unlike the file service, it bakes nothing. */
import fastify from "fastify";
import type { Translations } from "../../editor/providers/project";
import { guard } from "../service/access";
import { pageRoutes } from "../service/pageRoutes";
import { answerError } from "../service/refusal";
import { translationRoutes } from "../service/translationRoutes";
import type { Settings } from "../settings/settings";
import { ProjectStage } from "../stage/projectStage";
import { stageWithoutProject, type Stage } from "../stage/stage";

export interface StageServer {
  readonly url: string;
  readonly translations: Translations;
  close(): Promise<void>;
}

/** Compiles only if the cache has no stage for the sources as they are. */
function compiledStage(settings: Settings): Promise<Stage> {
  const { project } = settings;
  if (!project) return Promise.resolve(stageWithoutProject());
  return new Promise((resolve, reject) => {
    const stage: Stage = new ProjectStage(project, settings, ({ state, message }) => {
      if (state === "compiling") console.error(`${message}…`);
      else if (state === "ready") resolve(stage);
      else {
        const fault = new Error(`The project does not compile:\n${message}`);
        stage.close().then(() => reject(fault), reject);
      }
    });
  });
}

async function readTranslations({ project }: Settings, stage: Stage): Promise<Translations> {
  // It never listens, so nothing can reach the route that writes.
  const app = fastify().setErrorHandler(answerError);
  translationRoutes(app, project, stage);
  const answer = await app.inject("/api/translations");
  if (answer.statusCode !== 200) throw new Error(answer.json().message);
  return answer.json();
}

export async function serveStage(settings: Settings): Promise<StageServer> {
  const stage = await compiledStage(settings);
  const app = fastify({ forceCloseConnections: true });
  const close = async (): Promise<void> => void (await Promise.all([app.close(), stage.close()]));
  try {
    const translations = await readTranslations(settings, stage);
    guard(app, null, []);
    await pageRoutes(app, { ...settings, project: null }, stage, { baked: Promise.resolve([]) });
    return {
      url: `${await app.listen({ host: "127.0.0.1", port: 0 })}/stage/`,
      translations,
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}
