/** Live values as a layout writes them. */
import { TRANSLATED, type Json, type Value } from "../../document/layout";
import { datePattern, isA, propertyNames, valuesOf } from "./internals";

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return !!value && Object.getPrototypeOf(value) === Object.prototype;
}

function isJson(value: unknown, within: readonly unknown[] = []): value is Json {
  if (value === null || typeof value === "string" || typeof value === "boolean") return true;
  if (typeof value === "number") return Number.isFinite(value);
  if (within.includes(value) || !(Array.isArray(value) || isPlainObject(value))) return false;
  return Object.values(value).every((item) => isJson(item, [...within, value]));
}

function isTranslated(value: unknown): value is qx.locale.LocalizedString {
  return isA(value, "qx.locale.LocalizedString");
}

/** Null where the key alone would not give the text, as with `tr("%1 files", count)`. */
function keyOf(text: qx.locale.LocalizedString): string | null {
  const key = String(text.getMessageId());
  const alone = qx.locale.Manager.getInstance().translate(key, []);
  return String(alone) === String(text.translate()) ? key : null;
}

export function losesItsKey(value: unknown): boolean {
  return isTranslated(value) && keyOf(value) === null;
}

function localIso(date: Date): string {
  const shifted = new Date(date.getTime() - date.getTimezoneOffset() * 60_000);
  return shifted.toISOString().replace(/(T00:00:00)?\.000Z$|Z$/, "");
}

/** Undefined for what is not data: functions, qooxdoo objects, and all that holds one. */
export function dataValue(value: unknown): Value | undefined {
  if (isTranslated(value)) {
    const key = keyOf(value);
    return key === null ? dataValue(String(value)) : TRANSLATED + key;
  }
  if (typeof value === "string") return value.startsWith(TRANSLATED) ? { literal: value } : value;
  if (value instanceof Date) return isNaN(value.getTime()) ? undefined : { date: localIso(value) };
  if (Array.isArray(value)) {
    const items = Array.from(value, dataValue);
    return items.every((item) => item !== undefined) ? items : undefined;
  }
  if (!isJson(value)) return undefined;
  return isPlainObject(value) ? { literal: JSON.parse(JSON.stringify(value)) } : (value as Value);
}

/** The constructor arguments of the stock classes that keep them in no property. */
export function argumentsOf(object: qx.core.Object): unknown[] {
  if (isA(object, "qx.util.format.DateFormat")) return [datePattern(object)];
  if (isA(object, "qx.data.Array")) return [[...(object as qx.data.Array).toArray()]];
  if (object.classname !== "qx.ui.treevirtual.TreeVirtual") return [];
  const model = (object as qx.ui.table.Table).getTableModel();
  return [Array.from({ length: model.getColumnCount() }, (_, at) => model.getColumnName(at))];
}

/** Whether a baseline's value stands for the original's. Objects are compared one level deep. */
export function isAlike(mine: unknown, theirs: unknown, deep = true): boolean {
  if (Object.is(mine, theirs)) return true;
  if (typeof mine === "function" || mine instanceof RegExp) return String(mine) === String(theirs);
  if (mine instanceof qx.core.Object) {
    if (!(theirs instanceof qx.core.Object) || mine.classname !== theirs.classname) return false;
    const hasAlike = (name: string): boolean =>
      isAlike(valuesOf(mine, name).user, valuesOf(theirs, name).user, false);
    return (
      !deep ||
      (propertyNames(mine).every(hasAlike) &&
        isAlike(argumentsOf(mine), argumentsOf(theirs), false))
    );
  }
  const data = dataValue(mine);
  if (data !== undefined) return JSON.stringify(data) === JSON.stringify(dataValue(theirs));
  const areLists = Array.isArray(mine) && Array.isArray(theirs);
  if (!areLists && !(isPlainObject(mine) && isPlainObject(theirs))) return false;
  const [own, other] = [mine, theirs].map((it) => Object.entries(it as object));
  return (
    !deep ||
    (own!.length === other!.length &&
      own!.every(
        ([key, item], at) => key === other![at]![0] && isAlike(item, other![at]![1], false),
      ))
  );
}

/** What a value is, for the report. */
export function kindOf(value: unknown): string {
  if (typeof value === "function") return "a function";
  if (isA(value, "qx.data.Array")) return "a list of the application's data";
  if (value instanceof qx.core.Object && value.classname.startsWith("qx.data.model.")) {
    return "the application's data";
  }
  if (value instanceof qx.core.Object) return `an object of the class ${value.classname}`;
  if (typeof value !== "object" || value instanceof Date) return String(value);
  const holdsFunction = Object.values(value ?? {}).some((it) => typeof it === "function");
  return holdsFunction ? "an object with functions" : "an object that is not plain data";
}
