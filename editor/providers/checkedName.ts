import { layoutNameFault } from "../document/names";

/** Throws for what is no layout name, before it becomes part of a key or a URL. */
export function checkedName(name: string): string {
  const fault = layoutNameFault(name);
  if (fault) throw new Error(fault);
  return name;
}
