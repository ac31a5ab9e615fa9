/** The editor's stage, without the editor, in a headless browser. */
import { setTimeout } from "node:timers/promises";
import type { Page, Request } from "playwright-core";
import type { Layout } from "../../editor/document/layout";
import { textsOf } from "../../editor/document/texts";
import { indexOf } from "../../editor/document/tree";
import type { Translations } from "../../editor/providers/project";
import { PSEUDO_LOCALE, pseudoTexts } from "../../editor/checks/pseudo";
import type { Finding, StageFault } from "../../editor/stage/api";
import { WrongCall } from "../cli/command";
import type { Settings } from "../settings/settings";
import { findChromium, launchChromium } from "./chromium";
import { serveStage } from "./stageServer";
import type { View } from "./view";

/** An image or font on a host that does not answer must not hold the command up. */
const LOADING_MS = 10_000;

export class HeadlessStage {
  private url = "";
  private readonly loading = new Set<Request>();

  constructor(
    private readonly page: Page,
    private readonly settings: Pick<Settings, "allow" | "class">,
    private readonly view: View,
    readonly translations: Translations,
  ) {
    page.on("request", (request) => this.loading.add(request));
    page.on("requestfinished", (request) => this.loading.delete(request));
    page.on("requestfailed", (request) => this.loading.delete(request));
  }

  async open(url: string): Promise<void> {
    const { page } = this;
    const { theme: wanted, locale = "en" } = this.view;
    const locales = [...Object.keys(this.translations), PSEUDO_LOCALE];
    if (this.view.locale && !locales.includes(locale)) {
      throw new WrongCall(`There is no locale "${locale}". There are ${locales.join(", ")}.`);
    }
    const errors: string[] = [];
    page.on("pageerror", ({ message }) => errors.push(message));
    await page.goto((this.url = url));
    const notStarted = (reasons: readonly string[], cause?: unknown): Error =>
      new Error(["The project does not start.", ...reasons].join("\n"), { cause });
    await page
      .waitForFunction("window.qxlayoutStage || window.qxlayoutStartFault")
      .catch((cause: unknown) => {
        throw notStarted(errors, cause);
      });
    const faults = await page.evaluate(
      () => window.qxlayoutStage?.startFaults ?? [window.qxlayoutStartFault!],
    );
    if (faults.length) throw notStarted(faults);

    const themes = await page.evaluate(() => window.qxlayoutStage!.themes());
    const theme = wanted && themes.find((name) => `.${name}`.endsWith(`.${wanted}`));
    if (wanted && !theme) {
      throw new WrongCall(`There is no theme "${wanted}". There are ${themes.join(", ")}.`);
    }
    const refusal = await page.evaluate(
      (look) => {
        try {
          if (look.theme) window.qxlayoutStage!.setTheme(look.theme);
          return void window.qxlayoutStage!.setLocale(look.locale);
        } catch (error) {
          // Playwright would add its own name and a stack.
          return (error as Error).message;
        }
      },
      { theme, locale },
    );
    if (refusal) throw new Error(refusal);
  }

  /** Gives what the stage finds, once the layout's images and fonts have arrived. */
  async show(
    name: string,
    layout: Layout,
    included: ReadonlyMap<string, Layout>,
    preview: boolean,
    barred: readonly StageFault[] = [],
  ): Promise<Finding[]> {
    if (this.view.locale === PSEUDO_LOCALE) {
      const texts = pseudoTexts([
        ...textsOf(layout, included).map(({ msgid }) => msgid),
        ...Object.values(this.translations).flatMap((it) => Object.keys(it)),
      ]);
      await this.page.evaluate(
        (given) => window.qxlayoutStage!.setTranslations(given.locale, given.texts),
        { locale: PSEUDO_LOCALE, texts },
      );
    }
    // As text, which crosses much faster than a large tree does.
    const { allow, class: bakedClass } = this.settings;
    const showing = JSON.stringify({
      name,
      layout,
      included: [...included],
      preview,
      allow,
      bakedClass,
      barred,
    });
    await this.page.evaluate((text) => {
      const given = JSON.parse(text);
      window.qxlayoutStage!.show({ ...given, included: new Map(given.included) });
    }, showing);
    await this.waitForLoading();
    const crash = await this.page.evaluate(() => window.qxlayoutStage!.crash());
    if (!crash) return this.page.evaluate(() => [...window.qxlayoutStage!.audit()].flat());
    await this.open(this.url);
    const { key, message } = crash;
    const isNew = key !== null && indexOf(layout).has(key) && !barred.some((it) => it.key === key);
    return isNew
      ? this.show(name, layout, included, preview, [...barred, { key, message }])
      : [{ key: layout.root.key, kind: "fault", path: [], message }];
  }

  /** The layouts that the classes on the stage have asked for. */
  layoutsAsked(): Promise<string[]> {
    return this.page.evaluate(() => window.qxlayoutStage!.layoutsAsked());
  }

  screenshot(): Promise<Buffer> {
    return this.page.screenshot({ animations: "disabled" });
  }

  private async waitForLoading(): Promise<void> {
    const deadline = Date.now() + LOADING_MS;
    for (let quietFrames = 0; quietFrames < 3 && Date.now() < deadline;) {
      await this.page.evaluate(() => new Promise(requestAnimationFrame));
      quietFrames = this.loading.size ? 0 : quietFrames + 1;
      if (!quietFrames) await setTimeout(20);
    }
    this.loading.clear();
  }
}

/** Starts a browser and a server for `use`, and stops both after it. */
export async function withHeadlessStage<T>(
  settings: Settings,
  view: View,
  use: (stage: HeadlessStage) => Promise<T>,
): Promise<T> {
  // Before a compile, which may take a minute.
  const executable = findChromium();
  const server = await serveStage(settings);
  try {
    const browser = await launchChromium(executable);
    try {
      const page = await browser.newPage({ viewport: view.size, locale: "en-US" });
      const stage = new HeadlessStage(page, settings, view, server.translations);
      await stage.open(server.url);
      return await use(stage);
    } finally {
      await browser.close();
    }
  } finally {
    await server.close();
  }
}
