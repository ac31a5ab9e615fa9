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
  let mine: Layout | null | undefined = read(sides[0]!.text);
  for (const [index, side] of sides.entries()) {
    if (index === 0) continue;
    const isFirst = index === 1;
    const [base, theirs] = [read(isFirst ? conflict.base : (side.base ?? null)), read(side.text)];
    const titles = !isFirst
      ? (["your choice", `version ${index + 1}`] as const)
      : sides[0]!.mine
        ? undefined
        : (["the first", "the second"] as const);
    const title =
      sides.length > 2
        ? `${sides.length} versions of "${name}": step ${index} of ${sides.length - 1}`
        : undefined;
    if (mine || theirs) mine = await chooseVersion({ name, base, mine, theirs, titles, title });
    if (mine === undefined) return;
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
