import type { Layout } from "../../document/layout";
import { nodesById } from "../../document/tree";
import type { IdUse } from "../../providers/project";

export type Load = (name: string) => Promise<Layout | undefined>;

/** Which ID of the layout named `open` a use in code depends on, directly or through includes. */
export async function usedId(
  open: string,
  { name, id }: IdUse,
  load: Load,
): Promise<string | undefined> {
  let at = name ?? open;
  const roots = new Set<string>();
  for (const path = id.replace(/#.*/, "").split("/"); path.length;) {
    if (at === open) return path[0];
    const layout = await load(at);
    const node = layout && nodesById(layout).get(path[0]!);
    // A root that is an include has that layout's IDs too.
    const next = (node ?? layout?.root)?.include;
    if (!next || (!node && roots.has(at))) return;
    if (node) path.shift();
    else roots.add(at);
    at = next;
  }
}
