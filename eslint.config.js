import js from "@eslint/js";
import checkFile from "eslint-plugin-check-file";
import { defineConfig, includeIgnoreFile } from "eslint/config";
import { fileURLToPath, URL } from "node:url";
import typescript from "typescript-eslint";

/** What each folder of `editor/` may import. Imports point one way, toward `document`. */
const layers = {
  document: [],
  embedded: [],
  plan: ["document", "embedded"],
  codegen: ["document", "plan"],
  providers: ["document"],
  runtime: ["document", "embedded", "plan", "providers"],
  stage: ["document", "embedded", "plan", "runtime"],
  checks: ["document", "plan", "providers", "stage"],
  shell: ["document", "plan", "codegen", "providers", "stage", "checks"],
};

/** Only these may know the whole editor. */
const assembly = ["editor/shell/{main,workbench}.ts"];

const importRules = Object.entries(layers).map(([layer, allowed]) => ({
  files: [`editor/${layer}/**/*.ts`],
  ignores: ["**/*.test.ts", "**/testing/**"],
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          { regex: "^node:", message: "Code in editor/ runs in the browser." },
          ...[...Object.keys(layers), "fileservice"]
            .filter((other) => other !== layer && !allowed.includes(other))
            .map((other) => ({
              regex: `^(\\.\\./)+${other}/`,
              message: `${layer} may not import ${other}.`,
            })),
        ],
      },
    ],
  },
}));

export default defineConfig(
  includeIgnoreFile(fileURLToPath(new URL(".gitignore", import.meta.url))),
  { ignores: ["e2e/fixtures/released/"] },
  js.configs.recommended,
  typescript.configs.recommended,
  importRules,
  {
    files: ["editor/shell/**/*.ts"],
    ignores: assembly,
    rules: {
      // The variant of the rule that `importRules` does not use, so that both apply.
      "@typescript-eslint/no-restricted-imports": [
        "error",
        {
          patterns: [
            {
              regex: "^(\\.\\.?/)+(shell/)?(editor|workbench)$",
              message: "Declare the few things that this part uses as a type of its own.",
            },
          ],
        },
      ],
    },
  },
  {
    files: ["**/*.{ts,js}"],
    // qooxdoo names a class's file after the class.
    ignores: ["**/source/**", "e2e/fixtures/project/class/**"],
    plugins: { "check-file": checkFile },
    rules: {
      "check-file/filename-naming-convention": [
        "error",
        { "**/*": "CAMEL_CASE" },
        { ignoreMiddleExtensions: true },
      ],
    },
  },
  {
    files: ["fileservice/**/*.ts"],
    rules: {
      "no-restricted-imports": [
        "error",
        { patterns: [{ regex: "/editor/shell/", message: "fileservice may not import shell." }] },
      ],
    },
  },
  {
    files: ["editor/{document,plan,codegen,checks}/**/*.ts"],
    rules: { "no-restricted-globals": ["error", "qx", "window", "document"] },
  },
  {
    files: ["{editor,fileservice,scripts}/**/*.ts"],
    ignores: ["**/*.test.ts", "**/testing/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  // Classes for qooxdoo's compiler, which reports unknown globals itself.
  {
    files: ["**/source/**/*.js", "e2e/fixtures/project/class/**/*.js"],
    rules: { "no-undef": "off" },
  },
);
