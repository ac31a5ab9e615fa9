import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { HAS_APT, providePackages } from "../../fileservice/testing/debianPackages";
import { onPath } from "./onPath";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

const DISABLED_FEATURES = [
  // Even headless, each new window spends over a second on loading its address bar's popups.
  "WebUIOmniboxPopup WebUIOmniboxAimPopup",
  // This list replaces Playwright's own, which keeps the browser predictable and off the network.
  "AimEnabled AvoidCorsURLLoaderRestartOnRedirect AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose HttpsFirstBalancedModeAutoEnable HttpsUpgrades LensOverlay",
  "MediaRouter NetworkTimeServiceQuerying OptimizationHints PaintHolding PreconnectToSearch",
  "ThirdPartyStoragePartitioning",
].flatMap((names) => names.split(" "));

/** A test's page is gone before optimizing its code or collecting its garbage early would pay. */
const SHORT_RUN_FLAGS = `--no-turbofan --no-maglev --no-flush-bytecode --single-threaded-gc
  --min-semi-space-size=32 --initial-old-space-size=512`.split(/\s+/);

/** A browser as users have it, for the benchmark. */
export async function launchOptions() {
  const args = [`--disable-features=${DISABLED_FEATURES.join()}`];
  return { executablePath: await provideChromium(COMMANDS), args };
}

/** A browser that takes as little processor time as it can. */
export async function testLaunchOptions() {
  // A streamed script is parsed again even if the tab has it compiled.
  const features = [...DISABLED_FEATURES, "ScriptStreaming"];
  return {
    executablePath: await provideChromium(["chromium-headless-shell", ...COMMANDS]),
    args: [`--disable-features=${features.join()}`, `--js-flags=${SHORT_RUN_FLAGS.join(" ")}`],
  };
}

/**
 * The Chromium that QXLAYOUT_CHROMIUM names, one on PATH, or Playwright's own; failing those, it
 * gets one. The variable is set to the result, for workers and for the commands that tests run.
 */
async function provideChromium(commands: string[]): Promise<string> {
  const named = process.env.QXLAYOUT_CHROMIUM;
  if (named && !existsSync(named)) throw new Error(`QXLAYOUT_CHROMIUM: there is no ${named}.`);
  const found = named || onPath(...commands) || [chromium.executablePath()].find(existsSync);
  return (process.env.QXLAYOUT_CHROMIUM = found ?? (isDebian() ? unpack() : download()));
}

/** Ubuntu has `apt` too, but no such package. */
function isDebian(): boolean {
  return HAS_APT && /^ID=debian$/m.test(readFileSync("/etc/os-release", "utf8"));
}

/** Debian's build, behind a script that points it to the libraries and fonts that came with it. */
function unpack(): string {
  const program = "usr/lib/chromium/chromium-headless-shell";
  const fonts = "usr/share/fonts/truetype/dejavu";
  const packages = { "chromium-headless-shell": program, "fonts-dejavu-core": fonts };
  const { folder, find, env } = providePackages("chromium", packages);
  const [script, fontSettings] = [join(folder, "run"), join(folder, "fonts.conf")];
  const rules = `<include>${find("etc/fonts/fonts.conf")}</include>`;
  const folders = `<dir>${find(fonts)}</dir><cachedir>${folder}/font-cache</cachedir>`;
  mkdirSync(folder, { recursive: true });
  writeFileSync(fontSettings, `<fontconfig>${folders}${rules}</fontconfig>`);
  const variables = `LD_LIBRARY_PATH="${env.LD_LIBRARY_PATH}" FONTCONFIG_FILE="${fontSettings}"`;
  writeFileSync(script, `#!/bin/sh\n${variables} exec "${find(program)}" "$@"\n`, { mode: 0o755 });
  return script;
}

/** Playwright's own build. */
function download(): string {
  const cli = createRequire(import.meta.url).resolve("@playwright/test/cli");
  execFileSync(process.execPath, [cli, "install", "chromium"], { stdio: "inherit" });
  return chromium.executablePath();
}
