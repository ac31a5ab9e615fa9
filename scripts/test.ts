/** Runs the unit tests and then the browser tests, and ends with one total over both. */
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { installation } from "../fileservice/settings/installation";
import { playwrightTotal, runTotal, vitestTotal, type Total } from "./testTotal";

const reports = mkdtempSync(join(tmpdir(), "qxlayout-reports-"));
const [unitReport, browserReport] = [join(reports, "unit.json"), join(reports, "browser.json")];

function succeeds(args: string[], env: NodeJS.ProcessEnv = {}): boolean {
  const { status } = spawnSync(process.execPath, args, {
    cwd: installation.root,
    env: { ...process.env, ...env },
    stdio: "inherit",
  });
  return status === 0;
}

function readReport(path: string): string {
  return existsSync(path) ? readFileSync(path, "utf8") : "";
}

function unitTests(): Total {
  const reporters = ["--reporter=default", "--reporter=json", `--outputFile.json=${unitReport}`];
  const hasSucceeded = succeeds(["node_modules/vitest/vitest.mjs", "run", ...reporters]);
  return runTotal(hasSucceeded, vitestTotal(readReport(unitReport)));
}

function browserTests(): Total {
  const hasSucceeded = succeeds(
    ["node_modules/@playwright/test/cli.js", "test", "--reporter=list,json"],
    { PLAYWRIGHT_JSON_OUTPUT_FILE: browserReport },
  );
  return runTotal(hasSucceeded, playwrightTotal(readReport(browserReport)));
}

const totals = succeeds(["--import", "tsx", "scripts/build.ts"])
  ? [unitTests(), browserTests()]
  : [runTotal(false, null)];
rmSync(reports, { recursive: true });
const sum = (key: keyof Total): number => totals.reduce((count, total) => count + total[key], 0);
console.log(`\n${sum("passed")} passed, ${sum("failed")} failed`);
process.exitCode = sum("failed") > 0 ? 1 : 0;
