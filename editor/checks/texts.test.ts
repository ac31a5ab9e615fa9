import { expect, test } from "vitest";
import { missingIn, sourceLanguage } from "./locales";
import { pseudoText } from "./pseudo";

test("a pseudo text keeps markup, entities and arguments", () => {
  expect(pseudoText('<a href="one">one</a> &amp; %1')).toBe('[<a href="one">öñé</a> &amp; %1 ~~]');
});

test("the keys are in the first language, unless that is translated and English is not", () => {
  expect(sourceLanguage({ de: {}, en: { Stadt: "City" } })).toBe("de");
  expect(sourceLanguage({ de: { City: "Stadt" }, en: { City: "" } })).toBe("en");
  expect(sourceLanguage({ en_GB: {}, fr: {} })).toBe("en");
});

test("a region falls back to its language, and the keys' language lacks nothing", () => {
  const missing = missingIn({
    en: {},
    en_GB: {},
    de: { City: "Stadt" },
    de_AT: {},
    fr: { City: "" },
  });
  expect(missing("City")).toEqual(["fr"]);
  expect(missing("constructor")).toEqual(["de", "de_AT", "fr"]);
});
