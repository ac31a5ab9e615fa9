/** The options that say in which theme, locale and size layouts are shown. */
import { WrongCall, type Call, type Option } from "../cli/command";

export interface View {
  /** Undefined for the project's own. */
  readonly theme?: string;
  readonly locale?: string;
  readonly size: { readonly width: number; readonly height: number };
}

const DEFAULT_SIZE = "1280x720";
const MAX_SIDE = 10_000;

export const VIEW_OPTIONS: Readonly<Record<string, Option>> = {
  theme: { value: "NAME", description: "A theme of the project or of qooxdoo, such as Indigo" },
  locale: { value: "CODE", description: "One of the project's locales, or en_XA for longer texts" },
  size: { value: "WxH", description: `The viewport in pixels; ${DEFAULT_SIZE} by default` },
};

export function viewOf(call: Call): View {
  const size = call.option("size") ?? DEFAULT_SIZE;
  const [width = 0, height = 0] = /^(\d+)x(\d+)$/i.exec(size)?.slice(1).map(Number) ?? [];
  if (![width, height].every((side) => side > 0 && side <= MAX_SIDE)) {
    throw new WrongCall(
      `--size takes a size such as 800x600, up to ${MAX_SIDE} a side: not "${size}".`,
    );
  }
  return { theme: call.option("theme"), locale: call.option("locale"), size: { width, height } };
}
