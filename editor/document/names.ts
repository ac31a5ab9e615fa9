/** The rules for names and dates. Each `…Fault` function gives the reason to refuse one, or null. */

export const LAYOUT_NAME = /^[\w-]+(\/[\w-]+)*$/;
export const ID = /^[\p{L}\p{N}_$-]+$/u;
export const CHILD_CONTROL = /^[^\s/]+(\/[^\s/]+)*$/;
export const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;
export const CLASS_NAME = /^[A-Za-z_$][\w$]*(\.[A-Za-z_$][\w$]*)+$/;
export const BINDING_PATH =
  /^(\.|\/?[A-Za-z_$][\w$]*(\[(\d+|last)\])?(\.[A-Za-z_$][\w$]*(\[(\d+|last)\])?)*)$/;
export const EVENT = /^[A-Za-z][\w:.-]*$/;
export const ISO_DATE = /^(\d{4}-\d\d-\d\d)(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?$/;

const quote = JSON.stringify;

function isBuiltIn(name: string): boolean {
  return name in Object.prototype;
}

export function layoutNameFault(name: string): string | null {
  return LAYOUT_NAME.test(name)
    ? null
    : `${quote(name)} is not a layout name: use letters, digits, "_" and "-", with "/" for folders.`;
}

export function idFault(id: string): string | null {
  if (!ID.test(id)) {
    return `${quote(id)} is not a code ID: use letters, digits, "_" and "-".`;
  }
  // qooxdoo keeps owned objects in a plain object.
  return isBuiltIn(id) ? `${quote(id)} cannot be a code ID: every object has that name.` : null;
}

/** For IDs joined by `/`, which lead through includes. */
export function idPathFault(path: string): string | null {
  return path.split("/").reduce<string | null>((fault, id) => fault ?? idFault(id), null);
}

/** For child control IDs joined by `/`. A class chooses its own IDs, so nearly any text is one. */
export function childControlFault(path: string): string | null {
  return CHILD_CONTROL.test(path) && !path.split("/").some(isBuiltIn)
    ? null
    : `${quote(path)} is not a child control ID such as "legend" or "legend/icon".`;
}

/** For the name of a property or a handler. */
export function identifierFault(name: string): string | null {
  return IDENTIFIER.test(name) && !isBuiltIn(name)
    ? null
    : `${quote(name)} cannot be the name of a property or handler.`;
}

export function eventFault(name: string): string | null {
  return EVENT.test(name) && !isBuiltIn(name)
    ? null
    : `${quote(name)} cannot be the name of an event.`;
}

export function classNameFault(name: string): string | null {
  return CLASS_NAME.test(name) && !name.split(".").some(isBuiltIn)
    ? null
    : `${quote(name)} is not a qooxdoo class name such as "qx.ui.form.Button".`;
}

export function bindingPathFault(path: string): string | null {
  return BINDING_PATH.test(path) && !path.split(/[/.[]/).some(isBuiltIn)
    ? null
    : `${quote(path)} is not a property path such as "customer.name" or "selection[0].label".`;
}

export function dateFault(text: string): string | null {
  const day = ISO_DATE.exec(text)?.[1];
  // The round trip catches the 30th of February, which `Date` would roll over.
  const valid = day && !isNaN(Date.parse(text)) && new Date(day).toISOString().startsWith(day);
  return valid ? null : `${quote(text)} is not a date such as "2026-12-31".`;
}

/** `qx.ui.form.Button` gives `Button`. */
export function shortName(className: string): string {
  return className.slice(className.lastIndexOf(".") + 1);
}
