/** Counts tests from the JSON reports of the two runners. */
import type { JSONReport } from "@playwright/test/reporter";
import type { JsonTestResults } from "vitest/node";

export interface Total {
  readonly passed: number;
  readonly failed: number;
}

/** A file that fails outside its tests, as when it does not load, counts as one failure. */
export function vitestTotal(text: string): Total | null {
  const report = parse<JsonTestResults>(text);
  if (!report) return null;
  const brokenFiles = report.testResults.filter(
    (file) => hasFailed(file) && !file.assertionResults.some(hasFailed),
  );
  return { passed: report.numPassedTests, failed: report.numFailedTests + brokenFiles.length };
}

/** A test that passed only on a second try has failed, and so has each error outside a test. */
export function playwrightTotal(text: string): Total | null {
  const report = parse<JSONReport>(text);
  if (!report) return null;
  const { expected, unexpected, flaky } = report.stats;
  return { passed: expected, failed: unexpected + flaky + report.errors.length };
}

/** A run that ended badly or left no report has at least one failure, whatever it reported. */
export function runTotal(hasSucceeded: boolean, reported: Total | null): Total {
  if (!reported) return { passed: 0, failed: 1 };
  return hasSucceeded ? reported : { ...reported, failed: Math.max(1, reported.failed) };
}

function hasFailed({ status }: { status: string }): boolean {
  return status === "failed";
}

/** Null for a report that is missing or cut off. */
function parse<Report>(text: string): Report | null {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}
