import { messageOf } from "../document/fault";

/** Throws for a class whose file threw while it loaded. The compiled stage notes those by path. */
export function checkLoaded(className: string): void {
  if (qx.Class.getByName(className)) return;
  const errors: Record<string, unknown> = Reflect.get(qx, "$$loadErrors") ?? {};
  const cause = errors[`../transpiled/${className.replaceAll(".", "/")}.js`];
  if (cause) {
    throw new Error(`The class ${className} threw while it loaded: ${messageOf(cause)}`, { cause });
  }
}
