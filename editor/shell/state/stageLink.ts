/** Keeps a stage showing the session's layout, through reloads of the stage too. */
import type { Layout, LayoutNode, NodeKey } from "../../document/layout";
import { indexOf } from "../../document/tree";
import { LinkCheck } from "../../plan/links";
import { STAGE_FAILED, STAGE_READY, type Showing, type Stage } from "../../stage/api";
import { includesOf, type Library } from "./library";
import type { Preferences } from "./preferences";
import type { Session } from "./session";
import { isComposing } from "../widgets/composition";
import { Store } from "./store";

const NOTHING: ReadonlyMap<string, Layout> = new Map();

export class StageLink {
  /** Holds the frame. The canvas puts it on the screen. */
  readonly element = document.createElement("div");
  /** Null until the first stage has loaded. */
  readonly stage = new Store<Stage | null>(null);
  /** Counts up once the stage has caught up with an edit, a selection, a theme or a locale. */
  readonly shown = new Store(0);
  /** Counts up whenever widgets may have moved. */
  readonly moved = new Store(0);
  /** Whether the widgets respond as in the application, and cannot be edited. */
  readonly preview = new Store(false);
  /** Why the canvas is not as the project's code says, or null. */
  readonly trouble = new Store<string | null>(null);
  /** The project's `allow` setting, which the stage needs to resolve classes. */
  allow: readonly string[] = [];
  bakedClass: string | undefined;
  /** What the stage could not build or set, by node. */
  faults: ReadonlyMap<NodeKey, readonly string[]> = new Map();
  /** The compile that `stage` comes from. */
  shownVersion = "";
  /** Whether the stage shows what `lend` gave it, and not the session's layout. */
  isLent = false;
  /** What the stage was last given, so that the same is not shown twice. */
  private presented: readonly unknown[] = [];
  private frame: HTMLIFrameElement | null = null;
  private loading: HTMLIFrameElement | null = null;
  private version = "";
  /** The nodes that crashed a stage, with how. An edit or a compile gives them another try. */
  private readonly barred = new Map<LayoutNode, string>();
  /** A layout that crashed a stage and left no node to bar. */
  private hopeless: Layout | null = null;
  private defaults = { theme: "", locale: "" };

  constructor(
    private readonly session: Session,
    private readonly library: Library,
    private readonly preferences: Store<Preferences>,
    private readonly report: (error: unknown) => void,
  ) {
    session.state.watch(() => this.refresh());
    session.childControl.watch(() => this.refresh());
    library.included.watch(() => this.refresh());
    this.preview.watch(() => this.refresh());
    preferences.watch((now, before) => {
      if (now.theme === before.theme && now.locale === before.locale) return;
      // The old theme may be what crashed it.
      if (this.stage.value?.crash()) this.load(this.version);
      else this.applyThemeAndLocale();
    });
  }

  /** The old stage stays until the new one is ready. */
  load(version: string): void {
    this.version = version;
    this.barred.clear();
    this.hopeless = null;
    this.loadFrame();
  }

  private loadFrame(): void {
    const { version } = this;
    this.loading?.remove();
    const frame = (this.loading = document.createElement("iframe"));
    Object.assign(frame, { title: "Canvas", tabIndex: -1, src: `stage/?version=${version}` });
    frame.style.visibility = "hidden";
    frame.addEventListener(STAGE_FAILED, () => {
      const stays = this.frame ? " The canvas shows the last version that did." : "";
      const reason = frame.contentWindow!.qxlayoutStartFault;
      frame.remove();
      this.loading = null;
      this.trouble.set(`The project does not start.${stays}\n${reason}`);
    });
    // It loads a second time if the project's code has left the page.
    frame.addEventListener("load", () => frame === this.frame && this.recover());
    frame.addEventListener(STAGE_READY, () => {
      const stage = frame.contentWindow!.qxlayoutStage!;
      this.frame?.remove();
      [this.frame, this.loading] = [frame, null];
      this.shownVersion = version;
      frame.style.visibility = "";
      this.defaults = { theme: stage.theme(), locale: stage.locale().split("_")[0]! };
      stage.onMove(() => this.moved.set(this.moved.value + 1));
      stage.onFailure(() => {
        if (stage !== this.stage.value) return;
        this.presented = [];
        if (stage.crash()) this.recover();
        else if (!this.isLent) this.refresh();
      });
      const faults = ["The project did not start cleanly.", ...stage.startFaults];
      this.trouble.set(stage.startFaults.length ? faults.join("\n") : null);
      // In the preview the keyboard belongs to the layout, except for Escape, which ends it.
      frame.contentWindow!.addEventListener(
        "keydown",
        (event) => event.key === "Escape" && !isComposing(event) && this.preview.set(false),
      );
      this.present(stage, this.session.layout);
      this.stage.set(stage);
      this.applyThemeAndLocale();
    });
    this.element.append(frame);
  }

  /** Replaces a crashed stage. The session is not touched, so no edit and no undo step is lost. */
  private recover(): void {
    const crash = this.stage.value?.crash();
    if (!crash || this.loading) return;
    if (this.isLent) return this.loadFrame();
    const { layout } = this.session;
    const node = crash.key === null ? undefined : indexOf(layout).get(crash.key)?.node;
    if (node && !this.barred.has(node)) this.barred.set(node, crash.message);
    else if (this.hopeless !== layout) this.hopeless = layout;
    else return this.trouble.set(`${crash.message}\nThe canvas starts again after the next edit.`);
    this.loadFrame();
  }

  get window(): Window | null {
    return this.frame?.contentWindow ?? null;
  }

  /** Shows a layout that is not the session's, until the next `refresh`. */
  showTemporarily(layout: Layout): void {
    if (this.stage.value) this.present(this.stage.value, layout);
  }

  /** Shows any layout for a snapshot. `takeBack` ends that, and so does any need for the stage. */
  lend(showing: Pick<Showing, "layout" | "name" | "included">): void {
    const { allow, bakedClass } = this;
    [this.isLent, this.presented] = [true, []];
    this.stage.value?.show({ ...showing, allow, bakedClass, preview: false, forSnapshot: true });
  }

  takeBack(): void {
    this.recover();
    if (this.isLent) this.showTemporarily(this.session.layout);
  }

  /** Tries an edit on the live widgets, and gives the first new fault of the nodes that it concerns. */
  refusalOf(layout: Layout, concerns: (key: NodeKey) => boolean): string | null {
    const stage = this.stage.value;
    if (!stage) return null;
    this.present(stage, this.session.layout);
    const known = this.faults;
    this.present(stage, layout);
    // A class that waits for its layout is built again when that arrives.
    if (stage.layoutsAsked().some((name) => this.library.isLoading(name))) return null;
    const [fault] = [...this.faults].flatMap(([key, messages]) =>
      concerns(key) ? messages.filter((message) => !known.get(key)?.includes(message)) : [],
    );
    if (fault) this.present(stage, this.session.layout);
    return fault ?? null;
  }

  /** The links of the open layout, with the unsaved version standing in for the stored one. */
  linksOf(layout: Layout): { check: LinkCheck; name: string } {
    const name = this.session.origin?.name ?? "this layout";
    const included = this.library.included.value;
    const source = {
      get: (wanted: string): Layout | undefined =>
        wanted === name ? layout : included.get(wanted),
      keys: (): readonly string[] => this.library.names.value,
    };
    return { check: new LinkCheck(source, true), name };
  }

  refresh(): void {
    const stage = this.stage.value;
    if (this.hopeless && this.hopeless !== this.session.layout) this.recover();
    if (stage) {
      this.present(stage, this.session.layout);
      stage.reveal(this.preview.value ? null : (this.session.selection.at(-1) ?? null));
    }
    this.shown.set(this.shown.value + 1);
  }

  private present(stage: Stage, layout: Layout): void {
    const wanted = [
      stage,
      layout,
      this.session.origin?.name,
      this.library.included.value,
      this.preview.value,
    ];
    if (wanted.every((it, index) => it === this.presented[index])) return;
    [this.isLent, this.presented] = [false, wanted];
    const names = includesOf(layout);
    let included = this.library.included.value;
    if (names.length) {
      void this.library.require(names);
      const { check, name } = this.linksOf(layout);
      if (check.faultsOf(name).some(({ kind }) => kind === "limit")) included = NOTHING;
    }
    const barred = [...this.barred]
      .filter(([node]) => indexOf(layout).get(node.key)?.node === node)
      .map(([{ key }, message]) => ({ key, message }));
    const { allow, bakedClass } = this;
    const name = this.session.origin?.name ?? null;
    stage.show({ layout, name, included, barred, preview: this.preview.value, allow, bakedClass });
    for (const asked of stage.layoutsAsked()) void this.library.require([asked]);
    const faults = new Map<NodeKey, string[]>();
    for (const { key, message } of stage.faults())
      faults.set(key, [...(faults.get(key) ?? []), message]);
    this.faults = faults;
  }

  private applyThemeAndLocale(): void {
    const stage = this.stage.value;
    if (!stage) return;
    const wanted = this.preferences.value;
    const theme = stage.themes().includes(wanted.theme) ? wanted.theme : this.defaults.theme;
    const locale = wanted.locale || this.defaults.locale;
    // What fails is forgotten, or it would fail again at every start.
    const apply = (name: "theme" | "locale", work: () => void): void => {
      try {
        work();
      } catch (error) {
        this.report(error);
        if (wanted[name]) this.preferences.update({ [name]: "" });
      }
    };
    if (theme !== stage.theme()) apply("theme", () => stage.setTheme(theme));
    if (locale !== stage.locale()) apply("locale", () => stage.setLocale(locale));
    this.presented = [];
    this.refresh();
  }
}
