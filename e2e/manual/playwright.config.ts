/** `npm run docs:editor` makes what the manual takes from the running editor. `-- -g NAME` picks. */
import { defineConfig } from "@playwright/test";
import tests from "../../playwright.config";

export default defineConfig({
  ...tests,
  testDir: ".",
  testMatch: "*.make.ts",
  globalSetup: "../support/serviceSetup.ts",
  outputDir: "../../test-results",
  workers: 1,
  timeout: 600_000,
  use: { ...tests.use, actionTimeout: 15_000, permissions: ["clipboard-read", "clipboard-write"] },
});
