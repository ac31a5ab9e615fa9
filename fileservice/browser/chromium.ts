import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, type Browser } from "playwright-core";
import { messageOf } from "../../editor/document/fault";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const REMEDY =
  'Install Chrome or Chromium, run "npx playwright-core install chromium", or set QXLAYOUT_CHROMIUM to a browser\'s path.';

function installedPaths(): string[] {
  const { PATH = "", PROGRAMFILES, "PROGRAMFILES(X86)": programs32 } = process.env;
  const folders = PATH.split(delimiter).filter(Boolean);
  return [
    ...COMMANDS.flatMap((name) => folders.map((folder) => join(folder, name))),
    chromium.executablePath(),
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    ...(PROGRAMFILES ? [join(PROGRAMFILES, "Google/Chrome/Application/chrome.exe")] : []),
    ...(programs32 ? [join(programs32, "Microsoft/Edge/Application/msedge.exe")] : []),
  ];
}

/** The browser that QXLAYOUT_CHROMIUM names, or else an installed one. It never downloads one. */
export function findChromium(): string {
  const named = process.env.QXLAYOUT_CHROMIUM;
  if (named && !existsSync(named)) {
    throw new Error(`QXLAYOUT_CHROMIUM names ${named}, which does not exist.`);
  }
  const found = named || installedPaths().find((path) => existsSync(path));
  if (!found) throw new Error(`This needs Chromium, and none was found. ${REMEDY}`);
  return found;
}

export async function launchChromium(executablePath: string): Promise<Browser> {
  try {
    return await chromium.launch({ executablePath });
  } catch (cause) {
    const [reason] = messageOf(cause).split("\n");
    throw new Error(`${executablePath} does not start (${reason}). ${REMEDY}`, { cause });
  }
}
