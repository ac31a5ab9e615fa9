/** Takes the compiled project from its first script to a stage, whatever its code does meanwhile. */
import { messageOf } from "../document/fault";
import { didYouMean } from "../document/didYouMean";
import { STAGE_FAILED, STAGE_READY } from "./api";
import { watchCallbacks, watchTimers } from "./guests/callbacks";
import { Guests } from "./guests/guests";
import { intercept } from "./guests/intercept";
import { keepPage } from "./guests/page";
import { guardQueues } from "./guests/queues";
import { holdRequests } from "./guests/requests";
import { mendDisposal } from "./mendDisposal";
import { allClasses } from "./reflection/internals";
import { createStage } from "./stage";
import { themeLoadFault } from "./themes";

/** The keys of qxlayout.json that concern the stage. */
export interface StageSettings {
  readonly setUp: string | null;
  readonly allowRequests: boolean;
}

/** What qooxdoo's boot script leaves on `qx` before any class is loaded. */
interface Boot {
  readonly $$appRoot: string;
  readonly $$environment: Record<string, unknown>;
  readonly $$loader: {
    readonly urisBefore: string[];
    decodeUris(uris: string[], kind: string): string[];
  };
}

const SPARE_THEME = "qx.theme.Simple";
const SET_UP_MS = 10_000;
/** A set-up whose request is held back most likely waits for it. */
const SET_UP_AFTER_HOLD_MS = 1000;

export class StartUp {
  private readonly guests = new Guests();
  /** What went wrong and did not stop the start. */
  private readonly faults: string[] = [];
  private onHeld: ((request: string) => void) | null = null;

  constructor(private readonly settings: StageSettings) {}

  /** Call it before the project's boot script. */
  begin(): void {
    watchTimers(this.guests);
    keepPage(this.guests);
    const onScript = (): void => {
      const boot: Boot | undefined = Reflect.get(Object(window), "qx");
      if (!boot?.$$loader) return;
      document.removeEventListener("load", onScript, true);
      this.beforeClasses(boot);
    };
    document.addEventListener("load", onScript, true);
    window.qxlayoutMain = (application) => void this.finish(application).catch(fail);
  }

  private beforeClasses({ $$appRoot, $$environment, $$loader }: Boot): void {
    $$environment["qxlayout.designTime"] = true;
    if (!this.settings.allowRequests) {
      const home = new URL("..", $$appRoot).href;
      const declared = $$loader
        .decodeUris($$loader.urisBefore, "resourceUri")
        .map((uri) => new URL(uri, document.baseURI).href);
      holdRequests({
        isOwnFile: ({ href }) => href.startsWith(home) || declared.includes(href),
        onHeld: (request) => {
          const deed = `made a request that the canvas held back: ${request}`;
          this.guests.note(this.guests.current, "request", deed);
          this.onHeld?.(request);
        },
      });
    }
    intercept($$loader, "signalStartup", (proceed) => {
      try {
        this.beforeApplication();
        proceed();
      } catch (error) {
        fail(error);
      }
    });
  }

  private beforeApplication(): void {
    if (!qx.Class) throw new Error("Its compiled classes did not load.");
    watchCallbacks(this.guests);
    guardQueues(this.guests);
    mendDisposal();
    for (const clazz of allClasses()) {
      intercept(clazz, "$$pendingDefer", (proceed) => {
        try {
          proceed();
        } catch (error) {
          this.report(`The "defer" of ${clazz.classname} threw`, error);
        }
      });
    }
    const themes = qx.theme.manager.Meta.prototype;
    intercept<qx.theme.manager.Meta>(themes, "initialize", (proceed, manager) => {
      try {
        proceed();
      } catch (error) {
        console.error(error);
        this.faults.push(themeLoadFault(String(qx.core.Environment.get("qx.theme")), error));
        manager.setTheme(qx.Theme.getByName(SPARE_THEME) as qx.Theme);
      }
    });
    // The browser may call this later, from an event of its own.
    intercept(qx.application.AbstractGui.prototype, "main", (proceed) => {
      try {
        proceed();
      } catch (error) {
        fail(error);
      }
    });
  }

  private report(what: string, error: unknown): void {
    console.error(error);
    this.faults.push(`${what}: ${messageOf(error)}`);
  }

  private async finish(application: qx.application.Standalone): Promise<void> {
    const { setUp } = this.settings;
    if (setUp) {
      await this.runSetUp(setUp).catch((error) => this.report(`${setUp}.setUp() failed`, error));
    }
    if (window.qxlayoutStartFault) return;
    this.guests.endStart();
    const root = application.getRoot() as qx.ui.root.Application;
    window.qxlayoutStage = createStage(root, this.guests, this.faults);
    window.frameElement?.dispatchEvent(new Event(STAGE_READY));
  }

  private async runSetUp(className: string): Promise<void> {
    const clazz = qx.Class.getByName(className);
    if (!clazz) {
      const hint = didYouMean(className, Object.keys(qx.Bootstrap.$$registry as object));
      throw new Error(`The project has no such class. Check "setUp" in qxlayout.json.${hint}`);
    }
    const setUp: unknown = Reflect.get(clazz, "setUp");
    if (typeof setUp !== "function") throw new Error("The class has no such static method.");
    const tooLate = new Promise((_resolve, reject) => {
      const giveUp = (ms: number, why: string): void =>
        void setTimeout(() => reject(new Error(why)), ms);
      giveUp(SET_UP_MS, `It did not finish in ${SET_UP_MS / 1000} seconds.`);
      this.onHeld = (request) =>
        giveUp(
          SET_UP_AFTER_HOLD_MS,
          `It waits for ${request}, which is held back. "allowRequests" in qxlayout.json lets it through.`,
        );
    });
    await Promise.race([tooLate, Promise.resolve().then(() => setUp.call(clazz))]).finally(
      () => (this.onHeld = null),
    );
  }
}

function fail(error: unknown): void {
  console.error(error);
  window.qxlayoutStartFault ??= messageOf(error);
  window.frameElement?.dispatchEvent(new Event(STAGE_FAILED));
}
