/** What the build makes of the schema of qxlayout.json: a validator without ajv, and a file. */
import type { Plugin } from "esbuild";

/** Replaces `settings/validator.ts` with the code that ajv generates for the same schema. */
export const compiledSettingsValidator: Plugin = {
  name: "compiled-settings-validator",
  setup(build) {
    build.onLoad({ filter: /fileservice[\\/]settings[\\/]validator\.ts$/ }, async () => {
      const { Ajv, _ } = await import("ajv");
      const { default: standaloneCode } = await import("ajv/dist/standalone");
      const { SETTINGS_SCHEMA } = await import("../fileservice/settings/schema");
      const { AJV_OPTIONS } = await import("../fileservice/settings/validator");
      const ajv = new Ajv({
        ...AJV_OPTIONS,
        code: { source: true, esm: true, formats: _`FORMATS` },
      });
      const code = standaloneCode(ajv, ajv.compile(SETTINGS_SCHEMA));
      return { contents: `import { FORMATS } from "./schema";\n${code}` };
    });
  },
};

export async function settingsSchemaText(): Promise<string> {
  const { SETTINGS_SCHEMA } = await import("../fileservice/settings/schema");
  return `${JSON.stringify(SETTINGS_SCHEMA, null, 2)}\n`;
}
