/** The fields in which the root's class keeps its widgets. Its methods need them after the import. */
import type { CaptureRun, Subject } from "./captureRun";
import { hasStockControl, projectFields } from "./internals";
import { isPlainObject } from "./values";

export interface HeldField {
  /** As the class's source writes it. */
  readonly name: string;
  /** The code ID of what it holds, or for a map of widgets the ID under each key. */
  readonly holds: string | Readonly<Record<string, string>>;
}

/** An element that has no code ID gets the name of its field, without underscores in front. */
export function nameHeldElements(run: CaptureRun): HeldField[] {
  const elementOf = (value: unknown): Subject | undefined =>
    value === run.root ? undefined : run.subjects.get(value as qx.core.Object);
  const idFor = (subject: Subject, name: string): string => {
    const plain = name.replace(/^_+(?=.)/, "");
    return run.refTo(subject, hasStockControl(run.root, plain) ? `${plain}_2` : plain).ref;
  };
  return projectFields(run.root).flatMap(([name, value]): HeldField[] => {
    const element = elementOf(value);
    if (element) return [{ name, holds: idFor(element, name) }];
    const entries = isPlainObject(value) ? Object.entries(value) : [];
    if (!entries.length || !entries.every(([, item]) => elementOf(item))) return [];
    const ids = entries.map(([key, item]) => [key, idFor(elementOf(item)!, key)]);
    return [{ name, holds: Object.fromEntries(ids) }];
  });
}
