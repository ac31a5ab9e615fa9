/** Brings the open layout level with what is stored. Both functions must run in a turn. */
import { adoptKeys } from "../../document/compare/adopt";
import { mergeLayouts } from "../../document/compare/merge";
import { messageOf } from "../../document/fault";
import { apply } from "../../document/history";
import type { Layout } from "../../document/layout";
import type { Editor } from "../editor";
import { isBroken } from "../state/library";
import type { Origin, Session } from "../state/session";
import { Store } from "../state/store";
import { ask } from "../widgets/dialog";
import { toast } from "../widgets/toast";
import { chooseVersion } from "./comparison";
import { sentences } from "../widgets/sentences";

/** The revision of an origin that no stored layout is known to match. */
export const NOT_STORED = "";

export type Obstacle =
  | { readonly kind: "conflict"; readonly theirs: Origin }
  | { readonly kind: "removed" }
  | { readonly kind: "broken"; readonly faults: string };

/** What keeps the open layout from following the stored one. */
export const obstacle = new Store<Obstacle | null>(null);

/** Goes on with `layout`, as one undo step, and with `theirs` as what is stored. */
function adopt(session: Session, layout: Layout, theirs: Origin): void {
  const adopted = adoptKeys(session.layout, layout);
  session.state.set({
    history: apply(session.history, { label: "outside change", layout: adopted }),
    origin: { ...theirs, layout: adoptKeys(adopted, theirs.layout) },
  });
  obstacle.set(null);
}

/** The editor now has the only good copy, so it counts as unsaved whatever is undone. */
function detach(session: Session, revision: string): void {
  const origin = session.origin!;
  session.state.update({
    origin: { ...origin, revision, layout: { ...origin.layout }, hasComments: false },
  });
}

/** A drag works on the nodes as they were when it began, so it would undo what arrived meanwhile. */
async function untilReleased(): Promise<void> {
  while (document.body.matches(".dragging, :active"))
    await new Promise((resume) => setTimeout(resume, 50));
}

/** Reloads or merges if that loses nothing, and otherwise sets `obstacle`. */
export async function catchUp({ session, library }: Editor): Promise<void> {
  const { origin } = session;
  if (!origin) return;
  const theirs = await library.load(origin.name).catch((error: unknown) => {
    if (!isBroken(error)) throw error;
    return messageOf(error);
  });
  await untilReleased();
  if (session.origin !== origin) return;
  if (theirs === null || typeof theirs === "string") {
    detach(session, NOT_STORED);
    return obstacle.set(theirs ? { kind: "broken", faults: theirs } : { kind: "removed" });
  }
  if (theirs.revision === origin.revision) return obstacle.set(null);

  session.settle();
  const mine = session.layout;
  if (!session.isUnsaved) return adopt(session, theirs.layout, theirs);
  const { layout, conflicts } = mergeLayouts(origin.layout, mine, theirs.layout);
  if (conflicts.length) return obstacle.set({ kind: "conflict", theirs });
  adopt(session, layout, theirs);
  if (session.layout !== mine && session.isUnsaved)
    toast("info", `Outside changes to "${origin.name}" were merged with yours.`);
}

/** Catches up, and asks about what stands in the way. True if a save can then go ahead. */
export async function overcome(editor: Editor): Promise<boolean> {
  const { session, library } = editor;
  await catchUp(editor);
  const [found, origin] = [obstacle.value, session.origin];
  if (!found || !origin || found.kind === "removed") return true;
  const { name } = origin;
  if (found.kind === "conflict") {
    const { theirs } = found;
    const versions = { name, base: origin.layout, mine: session.layout, theirs: theirs.layout };
    const chosen = await chooseVersion(versions);
    if (!chosen || session.origin !== origin) return false;
    adopt(session, chosen, theirs);
    return true;
  }
  const entry = (await library.provider.list()).find((it) => it.name === name);
  const answer = await ask({
    title: `The stored "${name}" is broken`,
    message: "Repair it, and the editor follows. Or replace it by the version that is open here.",
    content: sentences(found.faults.split("\n")).set({ textColor: "danger" }),
    width: 520,
    answers: ["Replace it"],
  });
  if (!answer || session.origin !== origin) return false;
  detach(session, entry?.revision ?? NOT_STORED);
  return true;
}
