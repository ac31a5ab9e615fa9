import { defineConfig } from "vitest/config";

export default defineConfig({
  test: { include: ["{editor,fileservice,scripts}/**/*.test.ts"], testTimeout: 60_000 },
});
