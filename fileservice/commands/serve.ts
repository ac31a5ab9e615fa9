import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { relative } from "node:path";
import type { FastifyInstance } from "fastify";
import type { ServiceEvent } from "../../editor/providers/project";
import { WrongCall, type Command, type ExitCode } from "../cli/command";
import { errorCode } from "../files/errorCode";
import { isLoopback } from "../service/access";
import { createService } from "../service/server";
import { refuseUnsupportedFramework } from "../stage/framework";

const DEFAULT_PORT = 8642;

export const command: Command = {
  summary: "Run the editor and the file service",
  options: {
    host: { value: "ADDRESS", description: "Where to listen; any but loopback needs a token" },
    token: { value: "SECRET", description: "Ask everyone for this; also read from QXLAYOUT_TOKEN" },
  },

  async run(call): Promise<ExitCode> {
    const settings = call.settings();
    const host = call.option("host") ?? "127.0.0.1";
    const token = call.option("token") ?? (process.env.QXLAYOUT_TOKEN || null);
    // The compiler runs the project's own scripts, which have no need of it.
    delete process.env.QXLAYOUT_TOKEN;
    if (token === null && !isLoopback(host)) {
      throw new WrongCall(
        `On ${host} other machines could change your files. Set QXLAYOUT_TOKEN or pass --token.`,
      );
    }
    if (settings.project) refuseUnsupportedFramework(settings.project);

    const stopped = Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);
    const service = await createService(settings, { token, onEvent: terminalLog() });
    try {
      const port = await listen(service, host, settings.port);
      const url = `http://${host.includes(":") ? `[${host}]` : host}:${port}/`;
      console.log(`qxlayout is running at ${url}`);
      console.log(`Layouts: ${relative("", settings.layouts) || "."}`);
      if (!settings.project) console.log("No qooxdoo project here: showing the stock widgets.");
      await stopped;
    } finally {
      await service.close();
    }
    return 0;
  },
};

/** A port that nobody asked for gives way to any free one. */
async function listen(
  service: FastifyInstance,
  host: string,
  port: number | null,
): Promise<number> {
  try {
    await service.listen({ host, port: port ?? DEFAULT_PORT });
  } catch (error) {
    if (errorCode(error) !== "EADDRINUSE") throw error;
    if (port === null) return listen(service, host, 0);
    throw new Error(`Port ${port} is in use. Pass another with --port, or 0 for a free one.`, {
      cause: error,
    });
  }
  return (service.server.address() as AddressInfo).port;
}

function terminalLog(): (event: ServiceEvent) => void {
  let lastFaults = "";
  return (event) => {
    if (event.type === "stage") {
      const { state, message } = event.stage;
      if (state === "failed") console.error(`The project does not compile:\n${message}`);
      else console.log(state === "ready" ? "The project's widgets are ready." : `${message}…`);
    } else if (event.type === "baked") {
      const faults = event.faults.join("\n");
      if (faults === lastFaults) return;
      if (faults) console.error(`Nothing was baked:\n${faults}`);
      else console.log("The layouts are baked again.");
      lastFaults = faults;
    }
  };
}
