/** What a call that builds a layout gives it. */
import type { Node } from "@babel/types";
import type { Position } from "../../editor/document/fault";
import { entriesOf } from "../files/classSource";
import type { ClassOutline } from "./classOutlines";
import type { Script } from "./script";

/** Its position is that of the layout's name. */
export interface CodeBuild extends Position {
  readonly file: string;
  readonly name: string;
  /** The names that the wiring gives, or the class whose methods serve. Null if they are unknown. */
  readonly handlers: readonly string[] | ClassOutline | null;
  /** The class that builds the layout whenever it is constructed. */
  readonly byClass: string | null;
}

/** The expression that the wiring gives as `into`. */
export function intoOf(script: Script, wiring: Node | undefined): Node | undefined {
  const object = wiring && script.valueOf(wiring);
  return entriesOf(object ?? undefined).find(({ name }) => name === "into")?.value;
}

export function handlersOf(script: Script, wiring: Node | undefined): CodeBuild["handlers"] {
  if (!wiring) return [];
  const entries = script.entriesOf(wiring);
  if (!entries) return null;
  const given = entries.get("handlers");
  const holder = given ?? entries.get("into");
  if (!holder) return [];
  const listed = given && script.entriesOf(given);
  return listed ? [...listed.keys()] : script.classOf(holder);
}
