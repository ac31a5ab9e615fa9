import { expect, test } from "vitest";
import { playwrightTotal, runTotal, vitestTotal } from "./testTotal";

const file = (status, ...tests) => ({
  status,
  assertionResults: tests.map((status) => ({ status })),
});

test("a unit test file that does not load is a failure, and a failed test counts once", () => {
  const testResults = [
    file("passed", "passed"),
    file("failed", "passed", "failed"),
    file("failed"),
  ];
  const report = { numPassedTests: 2, numFailedTests: 1, testResults };
  expect(vitestTotal(JSON.stringify(report))).toEqual({ passed: 2, failed: 2 });
});

test("a second try and an error outside the browser tests are failures", () => {
  const report = { stats: { expected: 9, unexpected: 4, flaky: 2, skipped: 8 }, errors: [{}] };
  expect(playwrightTotal(JSON.stringify(report))).toEqual({ passed: 9, failed: 7 });
});

test("a runner that crashes has failed, with or without a report", () => {
  expect(runTotal(true, { passed: 3, failed: 0 })).toEqual({ passed: 3, failed: 0 });
  expect(runTotal(false, { passed: 3, failed: 0 })).toEqual({ passed: 3, failed: 1 });
  expect(runTotal(false, { passed: 3, failed: 2 })).toEqual({ passed: 3, failed: 2 });
  expect(runTotal(true, vitestTotal(""))).toEqual({ passed: 0, failed: 1 });
  expect(runTotal(false, playwrightTotal('{ "stats'))).toEqual({ passed: 0, failed: 1 });
});
