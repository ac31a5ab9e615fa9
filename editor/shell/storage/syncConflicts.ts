/** Lists the layouts that the sync could not merge, and has someone resolve them. */
import type { Layout } from "../../document/layout";
import { readLayout } from "../../document/read";
import { writeLayout } from "../../document/write";
import type { LayoutConflict, PouchProvider } from "../../providers/pouch";
import { pick } from "../widgets/picker";
import { toast } from "../widgets/toast";
import { chooseVersion } from "../comparison/chooseVersion";

/** With more than two sides, the version chosen so far is compared with each next one. */
async function resolve(pouch: PouchProvider, conflict: LayoutConflict): Promise<void> {
  const { name, sides } = conflict;
  const read = (text: string | null): Layout | null =>
    text === null ? null : readLayout(text, `${name}.json`);
  const titles = sides[0]!.mine ? undefined : (["the first", "the second"] as const);
  let base = read(conflict.base);
  let mine: Layout | null | undefined = read(sides[0]!.text);
  for (const { text } of sides.slice(1)) {
    const theirs = read(text);
    if (mine || theirs) mine = await chooseVersion({ name, base, mine, theirs, titles });
    if (mine === undefined) return;
    base = null;
  }
  await pouch.resolve(conflict, mine && writeLayout(mine));
  toast("info", `The conflict in "${name}" is resolved.`);
}

export async function resolveConflicts(pouch: PouchProvider): Promise<void> {
  const conflicts = await pouch.conflicts();
  const choices = conflicts.map((conflict) => ({
    value: conflict,
    label: conflict.name,
    icon: "git-compare" as const,
    detail: conflict.reasons[0],
  }));
  const name = "Layouts in conflict";
  const chosen =
    conflicts.length > 1 ? await pick({ name, placeholder: name, choices }) : conflicts[0];
  if (chosen) await resolve(pouch, chosen);
}
