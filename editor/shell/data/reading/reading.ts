/** What reading pasted text gives. */
import type { Json } from "../../../document/layout";
import type { Schema } from "../schema";

/** A sample is stored in the layout's file, so a list keeps only this many items. */
export const MAX_ITEMS = 50;

export type Topic = "form" | "separator" | "headings" | "decimal" | "dateOrder";

/** The user's choices, each the `value` of an option. */
export type Answers = Readonly<Partial<Record<Topic, string>>>;

/** Something that the text leaves open. */
export interface Question {
  readonly topic: Topic;
  readonly text: string;
  readonly options: readonly { readonly value: string; readonly label: string }[];
  /** The user's, or else a safe one. While it is undefined, the reading must not be used. */
  readonly answer: string | undefined;
}

export interface Reading {
  readonly value: Json;
  readonly schema?: Schema;
  /** The text was a schema, and the value only illustrates it. */
  readonly isMadeUp?: boolean;
  /** What the text calls itself. */
  readonly title?: string;
  readonly questions: readonly Question[];
  /** What was left out, or read in a way that may surprise. */
  readonly notes: readonly string[];
}

/** Its message is for the designer, and names the place. */
export class UnreadableData extends Error {
  override readonly name = "UnreadableData";
}

/** An answer that is not among the options is for an earlier text, and does not count. */
export function question(
  topic: Topic,
  text: string,
  options: readonly (readonly [value: string, label: string])[],
  answers: Answers,
  assumed?: string,
): Question {
  const answer = options.some(([value]) => value === answers[topic]) ? answers[topic] : assumed;
  return { topic, text, options: options.map(([value, label]) => ({ value, label })), answer };
}
