/** Checks what an extension hands over. Each function throws the reason to refuse it. */
import { didYouMean } from "../../document/didYouMean";
import { isRecord } from "../../document/jsonReader";

export type Rule = readonly [wanted: string, test: (value: unknown) => boolean];

export const TEXT: Rule = ["a string", (it) => typeof it === "string" && it !== ""];
export const FUNCTION: Rule = ["a function", (it) => typeof it === "function"];
export const OBJECT: Rule = ["an object", isRecord];
export const COUNT: Rule = ["a whole number", (it) => Number.isInteger(it) && Number(it) >= 0];

export function optional([wanted, test]: Rule): Rule {
  return [wanted, (it) => it === undefined || test(it)];
}

export function checkMembers(data: unknown, rules: Readonly<Record<string, Rule>>): void {
  if (!isRecord(data)) throw new Error("Expected an object.");
  for (const [key, [wanted, test]] of Object.entries(rules)) {
    if (!test(data[key])) throw new Error(`"${key}" must be ${wanted}.`);
  }
}

/** Also refuses any key that has no rule. */
export function checkKeys(data: unknown, rules: Readonly<Record<string, Rule>>): void {
  checkMembers(data, rules);
  const known = Object.keys(rules);
  const stray = Object.keys(Object(data)).find((key) => !known.includes(key));
  if (stray) throw new Error(`There is no key "${stray}".${didYouMean(stray, known)}`);
}
