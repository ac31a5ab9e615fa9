/**
 * Gives pictures to the tiles that are in sight. A kept picture shows at once. Checking it and
 * drawing a new one wait for the stage, and for a pause in the user's keys, clicks and scrolling.
 */
import { messageOf } from "../../../document/fault";
import { writeLayout } from "../../../document/write";
import type { Provider } from "../../../providers/provider";
import { nextIdle, whenIdle } from "../../state/idle";
import type { Library } from "../../state/library";
import type { Preferences } from "../../state/preferences";
import type { StageLink } from "../../state/stageLink";
import type { Store } from "../../state/store";
import type { Tabs } from "../../state/tabs";
import type { Starter } from "../starters";
import { showFace } from "../tiles";
import { INTERRUPTED, Painter } from "./painter";
import { PictureCache, type Picture, type PictureKey } from "./pictureCache";
import { Sources } from "./sources";

export interface PictureNeeds {
  readonly tabs: Tabs;
  readonly library: Library;
  readonly link: StageLink;
  readonly preferences: Store<Preferences>;
}

/** A stored layout's name, or a starter. */
type Subject = string | Starter;

interface Entry {
  readonly tile: HTMLElement;
  readonly subject: Subject;
  /** Settles once the tile shows what the cache has. */
  kept?: Promise<Picture | undefined>;
  /** The last round in which it was found to be up to date. */
  checked?: number;
}

const QUIET_MS = 300;
const ACTIVITY = ["keydown", "pointerdown", "pointerup", "scroll"];

export class TilePictures {
  private readonly entries = new Map<Element, Entry>();
  private readonly inSight = new Set<Entry>();
  private readonly observer = new IntersectionObserver((changes) => this.sighted(changes));
  private readonly cache: PictureCache;
  private readonly painter: Painter;
  private readonly workSoon = whenIdle(() => this.work(), 0);
  /** Counts up whenever a picture may have become outdated. */
  private round = 0;
  private lastActivity = 0;
  private isWorking = false;
  private provider: Provider | undefined;

  constructor(
    private readonly needs: PictureNeeds,
    scope: string,
  ) {
    const { tabs, library, link, preferences } = needs;
    this.cache = new PictureCache(scope);
    this.painter = new Painter(link, scope, () => this.turn());
    const noteActivity = (): void => void (this.lastActivity = performance.now());
    for (const type of ACTIVITY)
      addEventListener(type, ({ isTrusted }) => isTrusted && noteActivity(), { capture: true });
    tabs.active.watch(() => this.workSoon());
    // Whoever has waited for the stage may be about to use it.
    link.stage.watch(noteActivity);
    library.names.watch(() => this.followProvider());
    for (const store of [library.change, library.serviceFault, link.stage, preferences])
      store.watch(() => this.checkAgain());
  }

  add(tile: HTMLElement, subject: Subject): void {
    this.entries.set(tile, { tile, subject });
    this.observer.observe(tile);
  }

  private sighted(changes: readonly IntersectionObserverEntry[]): void {
    for (const { target, isIntersecting } of changes) {
      const entry = this.entries.get(target)!;
      if (isIntersecting) this.inSight.add(entry);
      else this.inSight.delete(entry);
    }
    for (const entry of this.inSight) void this.showKept(entry);
    this.workSoon();
  }

  /** Another provider has other layouts under the same names. */
  private followProvider(): void {
    const { provider, providerId, names } = this.needs.library;
    if (provider === this.provider) return;
    this.provider = provider;
    for (const entry of this.entries.values()) {
      if (typeof entry.subject !== "string") continue;
      entry.kept = undefined;
      showFace(entry.tile, null);
    }
    for (const entry of this.inSight) void this.showKept(entry);
    void this.cache.keepOnly(providerId, names.value);
    this.checkAgain();
  }

  private checkAgain(): void {
    this.round++;
    if (this.inSight.size) this.workSoon();
  }

  private keyOf({ subject }: Entry): PictureKey {
    const { providerId } = this.needs.library;
    return typeof subject === "string" ? [providerId, subject] : ["", subject.title];
  }

  private showKept(entry: Entry): Promise<Picture | undefined> {
    const kept = (entry.kept ??= this.cache.get(this.keyOf(entry)).then((picture) => {
      if (picture?.image && entry.kept === kept) showFace(entry.tile, { image: picture.image });
      return picture;
    }));
    return kept;
  }

  private get isStageFree(): boolean {
    const { tabs, link } = this.needs;
    return !tabs.active.value && !!link.stage.value && !link.stage.value.crash();
  }

  private async turn(): Promise<boolean> {
    const rest = (): number => this.lastActivity + QUIET_MS - performance.now();
    do {
      if (rest() > 0) await new Promise((resume) => setTimeout(resume, rest()));
      await nextIdle();
    } while (this.isStageFree && rest() > 0);
    return this.isStageFree;
  }

  /** One picture at a time. */
  private async work(): Promise<void> {
    if (this.isWorking) return;
    this.isWorking = true;
    const next = (): Entry | undefined => [...this.inSight].find((it) => it.checked !== this.round);
    while (next() && (await this.turn())) {
      const [entry, round] = [next(), this.round];
      if (!entry) break;
      // A provider that is out of reach says so itself. The tile keeps what it has.
      if ((await this.renew(entry).catch(() => null)) !== INTERRUPTED) entry.checked = round;
    }
    this.isWorking = false;
  }

  private async renew(entry: Entry): Promise<void | typeof INTERRUPTED> {
    const { library, link, preferences } = this.needs;
    const { subject, tile } = entry;
    const { provider } = library;
    const key = this.keyOf(entry);
    const [, name] = key;
    const stage = link.stage.value!;
    const { background } = preferences.value;
    const look = [link.shownVersion, stage.theme(), stage.locale(), background].join();
    const sources = new Sources(
      typeof subject === "string"
        ? provider
        : { load: () => Promise.resolve({ text: writeLayout(subject.create()), revision: "" }) },
    );
    const kept = await this.showKept(entry);
    if (kept?.look === look && (await sources.match(kept.sources))) return;

    await sources.add([name]);
    const image = sources.layouts.has(name) ? await this.painter.paint(name, sources) : null;
    if (image === INTERRUPTED || provider !== library.provider) return INTERRUPTED;
    const fault = sources.faults.has(name) && messageOf(sources.faults.get(name));
    showFace(tile, fault ? { fault } : image && { image });
    // A fault is found anew at each start, which takes no drawing.
    const picture = { image, look: fault ? "" : look, sources: sources.hashes };
    entry.kept = Promise.resolve(picture);
    void this.cache.set(key, picture);
  }
}
