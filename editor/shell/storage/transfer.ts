/** Putting layouts into a provider. Nothing there is replaced without asking. */
import { messageOf } from "../../document/fault";
import type { Layout } from "../../document/layout";
import { readLayout } from "../../document/read";
import { writeLayout } from "../../document/write";
import type { Provider } from "../../providers/provider";
import type { Editor } from "../editor";
import { isBroken } from "../state/library";
import { column } from "../widgets/controls";
import { ask } from "../widgets/dialog";
import { toast } from "../widgets/toast";
import { askCouch } from "./couchForm";
import { COUCHDB, type Providers } from "./providers";
import { headed, sentences } from "../widgets/sentences";
import { pickProvider } from "./switching";

export interface Parcel {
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

async function holds(target: Provider, name: string, text: string): Promise<boolean> {
  try {
    const stored = await target.load(name);
    return !!stored && writeLayout(readLayout(stored.text, name)) === text;
  } catch (error) {
    if (isBroken(error)) return false;
    throw error;
  }
}

const counted = ({ length }: readonly unknown[]): string =>
  `${length} ${length === 1 ? "layout" : "layouts"}`;

/** Resolves to the names under which the target then has what the parcel holds. */
export async function deliver(
  { layouts, faults, notes }: Parcel,
  target: Provider,
  verb: "Copy" | "Upload",
  where: string,
): Promise<string[]> {
  const revisions = new Map((await target.list()).map((it) => [it.name, it.revision]));
  const [added, differing, same]: [Item[], Item[], Item[]] = [[], [], []];
  for (const [name, layout] of layouts) {
    const item = { name, text: writeLayout(layout), revision: revisions.get(name) ?? null };
    if (item.revision === null) added.push(item);
    else ((await holds(target, name, item.text)) ? same : differing).push(item);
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
  const isPlain = verb === "Upload" && !differing.length && !faults.length && !notes.length;
  const answer = isPlain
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
  const summary = `Saved ${counted(done)} to ${where}.`;
  if (!failures.length) toast("info", done.length ? summary : `${where} has the same already.`);
  else {
    const content = sentences(failures, 320).set({ textColor: "danger" });
    const title = `${counted(failures)} could not be saved`;
    await ask({ title, message: summary, content, width: 600, cancel: "Close", answers: [] });
  }
  return [...done, ...same.map(({ name }) => name)];
}

/** Copies all stored layouts of the provider in use. */
export async function copyLayouts({ library }: Editor, providers: Providers): Promise<void> {
  const id = await pickProvider(providers, "Copy all layouts to", false);
  if (!id) return;
  if (id === COUCHDB) {
    const couch = await askCouch(providers.couch);
    if (!couch) return;
    await providers.connect(couch);
  }
  const parcel: Parcel = { layouts: new Map(), faults: [], notes: [] };
  for (const name of library.names.value) {
    const origin = await library.load(name).catch((error: unknown) => {
      if (!isBroken(error)) throw error;
      parcel.faults.push(messageOf(error));
    });
    if (origin) parcel.layouts.set(name, origin.layout);
  }
  const target = await providers.open(id);
  const copied = await deliver(parcel, target, "Copy", providers.kinds.get(id)!.title);
  const fault = copied.length && (await providers.syncFault(target));
  if (fault) toast("error", `The copies are in this browser, but not all synced. ${fault}`);
}
