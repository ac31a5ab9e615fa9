import { defineConfig } from "vitest/config";

/** These need the build in `dist/` or a server, or try many random cases. */
const SLOW = [
  "fileservice/**/*.test.ts",
  "editor/shell/extensions/api.test.ts",
  "scripts/notices/notices.test.ts",
  "editor/providers/pouch/{sync,conflicts,silence}.test.ts",
  "editor/**/*.random.test.ts",
];

const testTimeout = 60_000;

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: "quick",
          include: ["{editor,scripts}/**/*.test.ts"],
          exclude: SLOW,
          // They keep no state between tests, so one process can load each module once.
          isolate: false,
          testTimeout,
        },
      },
      { test: { name: "slow", include: SLOW, testTimeout } },
    ],
  },
});
