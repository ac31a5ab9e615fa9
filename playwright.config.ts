import { availableParallelism } from "node:os";
import { defineConfig } from "@playwright/test";
import { testLaunchOptions } from "./e2e/support/chromium";

export default defineConfig({
  testDir: "e2e",
  testMatch: "**/*.spec.ts",
  globalSetup: "./e2e/support/serviceSetup.ts",
  forbidOnly: Boolean(process.env.CI),
  // Each worker has a browser and a service, and some compile.
  workers: Math.min(4, availableParallelism()),
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: {
    viewport: { width: 1280, height: 720 },
    screenshot: "only-on-failure",
    launchOptions: await testLaunchOptions(),
  },
});
