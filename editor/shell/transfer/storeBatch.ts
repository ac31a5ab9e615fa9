/** Putting layouts into a provider. Nothing there is replaced without asking. */
import { messageOf } from "../../document/fault";
import type { Layout } from "../../document/layout";
import { readLayout } from "../../document/read";
import { counted } from "../../document/wording";
import { writeLayout } from "../../document/write";
import type { Provider } from "../../providers/provider";
import { isBroken } from "../state/library";
import { column } from "../widgets/controls";
import { ask } from "../widgets/dialog";
import { headed, sentences } from "../widgets/sentences";
import { toast } from "../widgets/toast";

/** Layouts to be stored together, by name. */
export interface Batch {
  readonly layouts: Map<string, Layout>;
  /** Why something could not be read. */
  readonly faults: string[];
  /** What was lost or changed on reading. */
  readonly notes: string[];
}

interface Item {
  readonly name: string;
  readonly text: string;
  /** Of the layout that it would replace. */
  readonly revision: string | null;
}

async function hasSameLayout(target: Provider, name: string, text: string): Promise<boolean> {
  try {
    const stored = await target.load(name);
    return !!stored && writeLayout(readLayout(stored.text, name)) === text;
  } catch (error) {
    if (isBroken(error)) return false;
    throw error;
  }
}

/** Resolves to the names of the layouts that were saved, or were there already and the same. */
export async function storeBatch(
  { layouts, faults, notes }: Batch,
  target: Provider,
  verb: "Copy" | "Upload",
  where: string,
): Promise<string[]> {
  const revisions = new Map((await target.list()).map((it) => [it.name, it.revision]));
  const [added, differing, same]: [Item[], Item[], Item[]] = [[], [], []];
  for (const [name, layout] of layouts) {
    const item = { name, text: writeLayout(layout), revision: revisions.get(name) ?? null };
    if (item.revision === null) added.push(item);
    else ((await hasSameLayout(target, name, item.text)) ? same : differing).push(item);
  }

  const namesOf = (items: Item[]): string[] =>
    items.length ? [items.map(({ name }) => name).join(", ")] : [];
  const groups: [string, string[]][] = [
    ["New", namesOf(added)],
    ["Already there, but different", namesOf(differing)],
    ["Already there, and the same", namesOf(same)],
    ["Cannot be read", faults],
    ["Changed on the way", notes],
  ];
  const shown = groups.filter(([, texts]) => texts.length);
  const height = Math.floor(420 / Math.max(2, shown.length)) - 45;
  const [addNew, replace] = [differing.length ? `${verb} only the new` : verb, "Replace"];
  const answers = [...(differing.length ? [replace] : []), ...(added.length ? [addNew] : [])];
  const needsNoQuestion = verb === "Upload" && !differing.length && !faults.length && !notes.length;
  const answer = needsNoQuestion
    ? addNew
    : await ask({
        title: `${verb} to ${where}`,
        message: shown.length ? undefined : "There are no layouts yet.",
        content: column(8, ...shown.map(([title, it]) => headed(title, sentences(it, height)))),
        width: 600,
        cancel: answers.length ? "Cancel" : "Close",
        answers,
      });
  if (!answer) return [];

  const [done, failures]: [string[], string[]] = [[], []];
  for (const { name, text, revision } of answer === replace ? [...added, ...differing] : added) {
    await target.save(name, text, revision).then(
      () => done.push(name),
      (error: unknown) => failures.push(`"${name}" was not saved. ${messageOf(error)}`),
    );
  }
  const summary = `Saved ${counted(done.length, "layout")} to ${where}.`;
  if (!failures.length) toast("info", done.length ? summary : `${where} has the same already.`);
  else {
    const content = sentences(failures, 320).set({ textColor: "danger" });
    const title = `${counted(failures.length, "layout")} could not be saved`;
    await ask({ title, message: summary, content, width: 600, cancel: "Close", answers: [] });
  }
  return [...done, ...same.map(({ name }) => name)];
}
