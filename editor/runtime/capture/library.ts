/** `qxlayout.Capture`: take widgets out of a running application. */
import { shortName, layoutNameFault } from "../../document/names";
import { FileServiceProvider } from "../../providers/fileService";
import { serviceUrl, type FileServiceOptions } from "../../providers/service/client";
import { StaleRevision } from "../../providers/provider";
import { capture } from "./capture";
import { pickWidget } from "./pick";

export interface CaptureResult {
  /** The layout's file. */
  readonly text: string;
  /** What the layout does not carry. */
  readonly report: readonly { readonly place: string; readonly message: string }[];
}

export interface NamedCapture extends CaptureResult {
  readonly name: string;
}

export interface ReadOptions {
  /** Copies the first rows of tables and virtual lists into the layout, for the editor to show. */
  readonly sample?: boolean;
}

export interface CaptureOptions extends ReadOptions {
  /** What to capture. Without one, the person picks it with a click. */
  readonly widget?: qx.ui.core.Widget;
  /** The layout's name. The default comes from the widget's ID or class. */
  readonly name?: string;
}

function read(widget: qx.ui.core.Widget, { sample = false }: ReadOptions = {}): CaptureResult {
  const { text, losses } = capture(widget, { takesSamples: sample, isForClass: false });
  return { text, report: losses.map(({ place, message }) => ({ place, message })) };
}

async function take(options: CaptureOptions): Promise<NamedCapture | null> {
  if (options instanceof qx.core.Object) throw new Error("Pass the widget as { widget }.");
  const fault = options.name !== undefined && layoutNameFault(options.name);
  if (fault) throw new Error(fault);
  const widget = "widget" in options ? options.widget! : await pickWidget();
  if (widget === null && !("widget" in options)) return null;
  const result = read(widget!, options);
  const usual = widget!.getQxObjectId() ?? shortName(widget!.classname).toLowerCase();
  return { ...result, name: options.name ?? String(usual).replace(/[^\w-]/g, "_") };
}

function announce({ report }: CaptureResult, outcome: string): void {
  console.info([outcome, ...report.map(({ place, message }) => `${place}: ${message}`)].join("\n"));
}

async function saveAsNew(
  service: FileServiceProvider,
  wanted: string,
  text: string,
): Promise<string> {
  // Names that differ only in case are one file on some systems.
  const taken = new Set((await service.list()).map(({ name }) => name.toLowerCase()));
  for (let count = 1, races = 0; ; count++) {
    const name = count > 1 ? `${wanted}_${count}` : wanted;
    if (taken.has(name.toLowerCase())) continue;
    try {
      await service.save(name, text, null);
      return name;
    } catch (error) {
      if (!(error instanceof StaleRevision) || ++races > 10) throw error;
    }
  }
}

export const Capture = {
  read,

  /** Stores a new layout in the file service, under a free name. Null if the pick was cancelled. */
  async send(options: CaptureOptions & FileServiceOptions = {}): Promise<NamedCapture | null> {
    const taken = await take(options);
    if (!taken) return null;
    const name = await saveAsNew(new FileServiceProvider(options), taken.name, taken.text);
    announce(taken, `Captured as ${new URL(`${serviceUrl(options)}/#${name}`, location.href)}`);
    return { ...taken, name };
  },

  /** Has the browser save the layout's file. Null if the pick was cancelled. */
  async download(options: CaptureOptions = {}): Promise<NamedCapture | null> {
    const taken = await take(options);
    if (!taken) return null;
    const href = URL.createObjectURL(new Blob([taken.text], { type: "application/json" }));
    const download = `${taken.name.split("/").at(-1)}.json`;
    Object.assign(document.createElement("a"), { href, download }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    announce(taken, `Captured as ${download}`);
    return taken;
  },
};
