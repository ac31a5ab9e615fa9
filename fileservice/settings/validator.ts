/**
 * Loading ajv and compiling a schema takes longer than a small bake. So the build replaces this
 * module with the code that ajv generates: see `scripts/settingsSchema.ts`.
 */
import { Ajv, type Options } from "ajv";
import { FORMATS, SETTINGS_SCHEMA } from "./schema";

export const AJV_OPTIONS: Options = {
  allErrors: true,
  formats: FORMATS,
  keywords: ["errorMessage", "allowComments", "allowTrailingCommas"],
  // Counting code points would make the generated code need a part of ajv.
  unicode: false,
  logger: false,
};

export const validate = new Ajv(AJV_OPTIONS).compile(SETTINGS_SCHEMA);
