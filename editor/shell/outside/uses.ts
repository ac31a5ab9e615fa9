/** Keeps `editor.uses` filled with the places where code asks for the open layout's IDs. */
import type { Layout } from "../../document/layout";
import { nodesById } from "../../document/tree";
import type { IdUse } from "../../providers/project";
import type { Editor } from "../editor";
import { isBroken } from "../state/library";
import { showError } from "../widgets/toast";

type Load = (name: string) => Promise<Layout | undefined>;

/** The ID of the layout `open` that a use depends on, directly or through includes. */
async function idIn(open: string, { name, id }: IdUse, load: Load): Promise<string | undefined> {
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

export function followUses(editor: Editor): void {
  const { session, library, project, link } = editor;
  let all: readonly IdUse[] = [];
  let latest = 0;

  const show = async (): Promise<void> => {
    const turn = ++latest;
    const open = session.origin?.name;
    const ids = nodesById(session.layout);
    const loaded = new Map<string, ReturnType<Load>>();
    const load: Load = (name) => {
      const read = async (): ReturnType<Load> => (await library.load(name))?.layout;
      const unlessBroken = (error: unknown): Promise<never> | undefined =>
        isBroken(error) ? undefined : Promise.reject(error);
      if (!library.names.value.includes(name)) return Promise.resolve(undefined);
      if (!loaded.has(name)) loaded.set(name, read().catch(unlessBroken));
      return loaded.get(name)!;
    };
    const uses = new Map<string, string[]>();
    for (const use of all) {
      const mayConcern = use.name === open || use.id.split(/[/#]/).some((it) => ids.has(it));
      const id = open && mayConcern && (await idIn(open, use, load));
      if (id) uses.set(id, [...new Set(uses.get(id)).add(`${use.file}:${use.line}`)]);
    }
    const isNews = JSON.stringify([...uses]) !== JSON.stringify([...editor.uses.value]);
    if (turn === latest && isNews) editor.uses.set(uses);
  };

  let scanning = Promise.resolve();
  let isQueued = false;
  const scan = async (): Promise<void> => {
    isQueued = false;
    // The toolbar tells of a service that is away, and its return scans again.
    const response = await fetch("/api/uses").catch(() => null);
    if (!response || library.serviceFault.value) return;
    const body = await response.json();
    if (!response.ok) throw new Error(`The project's code was not searched. ${body.message}`);
    all = body;
    await show();
  };
  const rescan = (): void => {
    if (!isQueued) scanning = scanning.then(scan).catch(showError);
    isQueued = true;
  };

  // A class that changes starts a compile. Other code is edited in another window.
  project.watch((now, before) => now?.stage.state !== before?.stage.state && rescan());
  // Not before the canvas is there: the service would keep it waiting while it scans.
  link.stage.watch((_now, before) => before || rescan());
  addEventListener("focus", rescan);
  library.serviceFault.watch((fault) => fault || rescan());
  session.state.watch(({ origin }, before) => {
    if (origin?.name === before.origin?.name) return;
    if (editor.uses.value.size) editor.uses.set(new Map());
    show().catch(showError);
  });
}
