/** After a save, updates the stored layouts that override or refer to a code ID that it renamed. */
import { messageOf } from "../../document/fault";
import { followRenames, type IdRenames } from "../../document/innerIds";
import { writeLayout } from "../../document/write";
import type { Library } from "../state/library";
import { ask } from "../widgets/dialog";
import { toast } from "../widgets/toast";
import { quotedNames } from "./includers";

/**
 * Shows what it did and what failed, and never throws. `updated` names the layouts that have
 * followed already: after a swap of two IDs, following twice would undo it.
 */
export async function followRenamedIds(
  library: Library,
  renames: IdRenames,
  updated = new Set<string>(),
): Promise<void> {
  if (!renames.ids.size) return;
  const { provider } = library;
  const what = `the renamed code ${renames.ids.size > 1 ? "IDs" : "ID"} in "${renames.name}"`;
  const fail = (who: string, error: unknown): void => {
    const run = (): void => {
      if (library.provider === provider) void followRenamedIds(library, renames, updated);
      else fail(who, new Error("Go back to the provider that has them."));
    };
    const message = `${who} did not follow ${what}. ${messageOf(error)}`;
    toast("error", message, { title: "Try again", run });
  };

  const stored = await library.loadAll().catch((error: unknown) => fail("Other layouts", error));
  if (!stored) return;
  const layouts = new Map(stored.map(({ name, layout }) => [name, layout]));
  const hosts = stored
    .filter(({ name }) => name !== renames.name && !updated.has(name))
    .map((host) => ({ ...host, layout: followRenames(host.layout, layouts, renames) }))
    .filter(({ name, layout }) => layout !== layouts.get(name));
  const commented = hosts.filter(({ hasComments }) => hasComments);
  const dropsComments =
    commented.length > 0 &&
    (await ask({
      title: "Drop the comments?",
      message: `${quotedNames(commented)} must follow ${what}, and a saved layout cannot keep its comments.`,
      cancel: "I will edit by hand",
      answers: ["Update without them"],
    }));

  const failures = new Map<(typeof hosts)[number], unknown>();
  for (const host of hosts.filter(({ hasComments }) => dropsComments || !hasComments)) {
    await provider.save(host.name, writeLayout(host.layout), host.revision).then(
      () => updated.add(host.name),
      (error: unknown) => failures.set(host, error),
    );
  }
  const done = hosts.filter(({ name }) => updated.has(name));
  if (done.length) toast("info", `Updated ${quotedNames(done)} for ${what}.`);
  if (failures.size) fail(quotedNames([...failures.keys()]), [...failures.values()][0]);
}
