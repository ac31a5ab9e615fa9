/**
 * One tab for all the tests of a worker. It keeps the downloaded and compiled scripts, so the editor
 * opens in it in less than half the time. A test finds it as a new one: blank, with nothing stored.
 */
import type { Browser, BrowserContext, BrowserContextOptions, Page } from "@playwright/test";

/** What these do is not undone. The test after one that calls them gets a new tab. */
const LASTING_METHODS = `addInitScript addLocatorHandler emulateMedia exposeBinding exposeFunction
  newCDPSession newPage routeFromHAR routeWebSocket setDefaultNavigationTimeout setDefaultTimeout
  setExtraHTTPHeaders setGeolocation setOffline setStorageState setViewportSize
  fastForward install pauseAt resume runFor setFixedTime setSystemTime`.split(/\s+/);

const EVENTS = `console dialog domcontentloaded download filechooser frameattached framedetached
  framenavigated load page pageerror popup request requestfailed requestfinished response weberror
  websocket worker`.split(/\s+/);

export class SharedTab {
  private tab;

  /** `home` is the one origin whose storage is cleared. A visit to another ends the sharing. */
  constructor(
    private readonly browser: Browser,
    private readonly home: string,
  ) {}

  async take({ permissions, ...options }: BrowserContextOptions): Promise<BrowserContext> {
    if (this.tab?.options !== JSON.stringify(options)) {
      await this.close();
      this.tab = await this.open(options);
    }
    const { tab } = this;
    tab.page.on("framenavigated", (frame) => {
      const url = frame.url();
      if (!url.startsWith("about:") && !url.startsWith(`${this.home}/`)) tab.isSpent = true;
    });
    await tab.context.clearPermissions();
    if (permissions) await tab.context.grantPermissions(permissions);
    return tab.context;
  }

  async giveBack() {
    const { context, page, devTools, isSpent } = this.tab;
    if (isSpent || page.isClosed() || context.pages().length > 1) return this.close();
    for (const target of [page, context]) {
      for (const event of EVENTS) target.removeAllListeners(event);
      await target.unrouteAll({ behavior: "ignoreErrors" });
    }
    // The editor stores its draft as it is left, so the clearing has to follow on another page.
    await page.goto(`${this.home}/api/project`);
    await page.evaluate(() => [sessionStorage, localStorage].forEach((store) => store.clear()));
    await page.goto("about:blank");
    await page.mouse.move(-1, -1);
    await devTools.send("Storage.clearDataForOrigin", { origin: this.home, storageTypes: "all" });
    await devTools.send("Page.resetNavigationHistory");
  }

  async close() {
    await this.tab?.context.close();
    this.tab = undefined;
  }

  private async open(options: BrowserContextOptions) {
    const context = await this.browser.newContext(options);
    const page: Page = await context.newPage();
    const devTools = await context.newCDPSession(page);
    const tab = { context, page, devTools, options: JSON.stringify(options), isSpent: false };
    for (const target of [context, page, context.clock]) {
      for (const name of LASTING_METHODS.filter((it) => it in target)) {
        const method = target[name].bind(target);
        target[name] = (...args) => {
          tab.isSpent = true;
          return method(...args);
        };
      }
    }
    return tab;
  }
}
