import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { test as base } from "@playwright/test";
import { installation } from "../../fileservice/settings/installation";
import { LayoutFolder } from "../../fileservice/files/layoutFolder";
import { readSettings } from "../../fileservice/settings/settings";
import {
  runService,
  type RunningService,
  type RunOptions,
} from "../../fileservice/testing/runningService";
import { SharedTab } from "./sharedTab";

export { expect } from "@playwright/test";

const example = readSettings(installation.root);

/** The example with more classes, in the namespace `fixture`, and more layouts. Any spec may add some. */
export const FIXTURE_PROJECT = join(installation.root, "e2e", "fixtures", "project");

/** A real `qxlayout serve` on the example project, with its own copy of the layouts. */
export interface Service extends RunningService {
  /** Its working folder, which holds its qxlayout.json. */
  root: string;
  /** The folder of its layout files. */
  layouts: string;
  bakedFile: string;
  /** The text of a layout's file, or null if there is none. */
  read(name: string): string | null;
  /** Writes a layout's file as a text editor would. */
  write(name: string, content: string | object): void;
  /** Puts the example's layouts back, and waits until the service has seen them. */
  reset(): Promise<void>;
  /** Starts the process again after `stop`, on the same port and files. */
  restart(): Promise<void>;
  /** Stops the process and removes its files. */
  dispose(): Promise<void>;
}

export interface ServiceOptions extends RunOptions {
  /** Replaces keys of qxlayout.json. `{ project: undefined }` serves the stock widgets. */
  settings?: Record<string, unknown>;
  /** Serves the fixture project in place of the example. */
  withFixtures?: boolean;
}

/** For a test that stops its service or needs other settings. Resolves when the stage is ready. */
export async function startService(options: ServiceOptions = {}): Promise<Service> {
  const root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "qxlayout-")));
  const layouts = join(root, "layouts");
  const bakedFile = join(root, "baked", "Layouts.js");
  const settings = {
    project: example.project ?? undefined,
    class: example.class,
    allow: example.allow,
    out: bakedFile,
    ...(options.withFixtures && { project: FIXTURE_PROJECT }),
    ...options.settings,
  };
  fs.writeFileSync(join(root, "qxlayout.json"), JSON.stringify(settings));

  const pathOf = (name: string) => join(layouts, `${name}.json`);
  const read = (name: string) =>
    fs.existsSync(pathOf(name)) ? fs.readFileSync(pathOf(name), "utf8") : null;
  const write = (name: string, content: string | object) => {
    fs.mkdirSync(dirname(pathOf(name)), { recursive: true });
    const text = typeof content === "string" ? content : `${JSON.stringify(content, null, 2)}\n`;
    fs.writeFileSync(pathOf(name), text);
  };
  const restore = () => {
    const folders = [
      example.layouts,
      ...(options.withFixtures ? [join(FIXTURE_PROJECT, "layouts")] : []),
    ];
    const originals = folders.flatMap((folder) => new LayoutFolder(folder).files());
    for (const { name, path } of new LayoutFolder(layouts).files()) {
      if (path !== pathOf(name) || !originals.some((it) => it.name === name)) fs.rmSync(path);
    }
    for (const { name, path } of originals) {
      const text = fs.readFileSync(path, "utf8");
      if (read(name) !== text) write(name, text);
    }
  };
  fs.mkdirSync(layouts);
  restore();

  const service: Service = {
    ...(await runService(root, options)),
    root,
    layouts,
    bakedFile,
    read,
    write,
    async reset() {
      restore();
      await (await service.fetch("/api/layouts")).json();
    },
    async restart() {
      Object.assign(service, await runService(root, { ...options, port: service.port }));
      await service.stage();
    },
    async dispose() {
      await service.stop();
      fs.rmSync(root, { recursive: true, force: true });
    },
  };
  await service.stage().catch(async (error) => {
    await service.dispose();
    throw error;
  });
  return service;
}

/**
 * `service` is one process for each worker. `page.goto("/")` opens it, on fresh layouts. `page` is
 * the worker's shared tab; a test that needs a cold cache takes `browser.newPage()`.
 */
export const test = base.extend<
  object,
  { service: Service; sharedTab: SharedTab; withFixtures: boolean }
>({
  withFixtures: [false, { scope: "worker", option: true }],
  service: [
    async ({ withFixtures }, use) => {
      const service = await startService({ withFixtures });
      await use(service);
      await service.dispose();
    },
    { scope: "worker", timeout: 300_000 },
  ],
  baseURL: async ({ service }, use) => {
    await service.reset();
    await use(service.url);
  },
  sharedTab: [
    async ({ browser, service }, use) => {
      const tab = new SharedTab(browser, service.url);
      await use(tab);
      await tab.close();
    },
    { scope: "worker" },
  ],
  // A spec that sets another option with `test.use` adds it here.
  async context(
    {
      sharedTab,
      baseURL,
      colorScheme,
      contextOptions,
      deviceScaleFactor,
      hasTouch,
      locale,
      permissions,
      timezoneId,
      viewport,
    },
    use,
  ) {
    const screen = { colorScheme, deviceScaleFactor, hasTouch, viewport };
    await use(
      await sharedTab.take({
        ...contextOptions,
        ...screen,
        baseURL,
        locale,
        permissions,
        timezoneId,
      }),
    );
    await sharedTab.giveBack();
  },
  page: ({ context }, use) => use(context.pages()[0]),
});
