import { messageOf } from "../document/fault";

/** Throws for a class whose file threw while it loaded. The compiled stage notes those by path. */
export function checkLoaded(className: string): void {
  const errors: Record<string, unknown> = Reflect.get(qx, "$$loadErrors") ?? {};
  const cause = errors[`../transpiled/${className.replaceAll(".", "/")}.js`];
  if (cause && !qx.Class.getByName(className)) {
    throw new Error(`The class ${className} threw while it loaded: ${messageOf(cause)}`, { cause });
  }
}
