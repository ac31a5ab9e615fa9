import { shortName, classNameFault } from "../names";
import { capitalised } from "../wording";

/** The class that a layout names for a Blueprint class. It may well not exist. */
export function classFor(objectClass: string): string {
  // qooxdoo's mobile widgets are no layout items.
  const name = objectClass.replace(/^blueprint\.ui\.(?!mobile\.)/, "qx.ui.");
  const isUsable =
    !classNameFault(name) && /\.[A-Z]\w*$/.test(name) && !/^qx\.(?!ui\.(?!mobile))/.test(name);
  if (isUsable) return name;
  const last = shortName(name).replace(/^[\W\d_]+|\W/g, "") || "Widget";
  return `unknown.${capitalised(last)}`;
}

/** Their contents are the items of their menu. */
export const MENU_HOLDER = /\.(menu\.Button|menubar\.Button|(form|toolbar)\.(Menu|Split)Button)$/;
