/** Keeps `uses` filled with the places where code asks for the open layout's IDs. */
import { nodesById } from "../../document/tree";
import type { IdUse, ProjectInfo } from "../../providers/project";
import type { IdUses } from "../state/idUses";
import { isBroken, type Library } from "../state/library";
import type { Session } from "../state/session";
import type { StageLink } from "../state/stageLink";
import type { Store } from "../state/store";
import { showError } from "../widgets/toast";
import { usedId, type Load } from "./usedId";

export interface IdUseNeeds {
  readonly session: Session;
  readonly library: Library;
  readonly project: Store<ProjectInfo | null>;
  readonly link: StageLink;
  readonly uses: Store<IdUses>;
}

export function followIdUses(needs: IdUseNeeds): void {
  const { session, library, project, link, uses } = needs;
  let all: readonly IdUse[] = [];
  let latest = 0;

  const show = async (): Promise<void> => {
    const request = ++latest;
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
    const found = new Map<string, string[]>();
    for (const use of all) {
      const mayConcern = use.name === open || use.id.split(/[/#]/).some((it) => ids.has(it));
      const id = open && mayConcern && (await usedId(open, use, load));
      if (id) found.set(id, [...new Set(found.get(id)).add(`${use.file}:${use.line}`)]);
    }
    const isChanged = JSON.stringify([...found]) !== JSON.stringify([...uses.value]);
    if (request === latest && isChanged) uses.set(found);
  };

  let scanning = Promise.resolve();
  let isQueued = false;
  const scan = async (): Promise<void> => {
    isQueued = false;
    // The toolbar tells of a service that is away, and its return scans again.
    const response = await fetch("api/uses").catch(() => null);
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

  // An edited class starts a compile. Edits to other code are found when the window gets the focus.
  project.watch((now, before) => now?.stage.state !== before?.stage.state && rescan());
  // The first scan waits for the stage, because a scan would delay the service's answers to it.
  link.stage.watch((_now, before) => before || rescan());
  addEventListener("focus", rescan);
  library.serviceFault.watch((fault) => fault || rescan());
  session.state.watch(({ origin }, before) => {
    if (origin?.name === before.origin?.name) return;
    if (uses.value.size) uses.set(new Map());
    show().catch(showError);
  });
}
