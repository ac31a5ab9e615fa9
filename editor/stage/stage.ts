/** The stage as the shell sees it: one scene, mounted in the project's own root. */
import { messageOf } from "../document/fault";
import { isNode, type NodeKey } from "../document/layout";
import { ancestry, indexOf } from "../document/tree";
import { LinkCheck } from "../plan/links";
import type { ClassInfo, Part, Showing, Stage } from "./api";
import { audit } from "./audit";
import { importing } from "./importing";
import { blankNodes } from "./blank";
import { childControlsOf, existingChildControl } from "./childControls";
import { managerOfElement } from "./children";
import { ClassLayouts } from "./classLayouts";
import type { Element } from "./element";
import { fontIconPicture, fontIcons } from "./fontIcons";
import { boxOf, childAt, gridOf, hitsAt, neighboursIn, rectOf, scrollAt } from "./geometry";
import type { Guests } from "./guests/guests";
import { hideStrays, keepKeyboard } from "./guests/page";
import { measuresOf } from "./measures";
import { reflectClasses } from "./reflection/classes";
import { afterEachFlush, managerIn, naturalSizeOf } from "./reflection/internals";
import { reflectLayoutProperties } from "./reflection/layoutProperties";
import { needsManager } from "./reflection/managers";
import { reflectMembers } from "./reflection/members";
import { liveValueOf } from "./reflection/values";
import { reveal, revealBound } from "./reveal";
import { Scene } from "./scene";
import { cellsOf, scrollToCell } from "./tableCells";
import { SetAside } from "./setAside";
import { sizeViewport, takeSnapshot } from "./snapshot";
import * as themes from "./themes";

function createScene({ included, preview, allow }: Showing, guests: Guests): Scene {
  const links = new LinkCheck(included, !preview);
  return new Scene({
    included,
    preview,
    allow,
    guests,
    includeFault: (name) => links.includeFault(name),
  });
}

/** The root fills the viewport in each direction in which it has no size of its own. */
function mount(host: qx.ui.window.Desktop, root: Element): void {
  const { object, node } = root;
  if (!(object instanceof qx.ui.core.LayoutItem)) {
    return void root.faults.set("root", "The root must be a widget.");
  }
  const floats = object instanceof qx.ui.window.Window;
  const edge = (size: string): 0 | null => (floats || node.properties?.[size] ? null : 0);
  const edges = { left: 0, top: 0, right: edge("width"), bottom: edge("height") };
  const now = object.getLayoutProperties();
  if (
    object.getLayoutParent() === host &&
    (now.right ?? null) === edges.right &&
    (now.bottom ?? null) === edges.bottom
  )
    return;
  object.clearLayoutProperties();
  host.add(object, edges);
  if (floats || object instanceof qx.ui.menu.Menu || object instanceof qx.ui.popup.Popup)
    object.show();
}

export function createStage(
  root: qx.ui.root.Application,
  guests: Guests,
  startFaults: readonly string[],
): Stage {
  const host = new qx.ui.window.Desktop().set({ appearance: "widget" });
  root.add(host, { edge: 0 });
  const locales = qx.locale.Manager.getInstance();
  const moveListeners: (() => void)[] = [];
  const moved = (): void => moveListeners.forEach((listener) => listener());
  afterEachFlush(moved);
  document.addEventListener("scroll", moved, true);

  const classLayouts = new ClassLayouts();
  const aside = new SetAside();
  let scene: Scene | null = null;
  let shown: Showing | null = null;
  let classes: ClassInfo[] | null = null;
  let keys: Map<qx.core.Object, Element> | null = null;
  let closers: (() => void)[] = [];
  const elementOf = (key: NodeKey): Element | undefined => scene?.elements.get(key);

  const failureListeners: (() => void)[] = [];
  const isPreview = (): boolean => !!shown?.preview;
  hideStrays(guests, root, isPreview);
  keepKeyboard(isPreview);
  guests.onNote = () => queueMicrotask(moved);
  guests.onFailure = () => {
    if (shown) show(shown, true);
    else guests.takeNewFailures();
    failureListeners.forEach((listener) => listener());
  };

  /** Builds again for as long as widgets fail, each time with more placeholders. */
  function show(showing: Showing, afresh = false): void {
    if (shown?.layout.root.key !== showing.layout.root.key) guests.forgetUntracedNotes();
    // A class may have failed because of a layout that has now changed.
    const mayBeMended = shown?.included !== showing.included && classLayouts.asked.size > 0;
    if (shown?.preview !== showing.preview || mayBeMended) guests.forgetFailures();
    for (const { key, message } of showing.barred ?? []) {
      const node = indexOf(showing.layout).get(key)?.node;
      if (node) guests.bar(node, message);
    }
    try {
      if (!guests.crash) draw(showing, guests.takeNewFailures() || afresh);
      while (!guests.crash && guests.takeNewFailures()) draw(showing, true);
    } catch (error) {
      console.error(error);
      guests.giveUp(guests.latest, `stopped the canvas: ${messageOf(error)}`);
    }
  }

  function draw(showing: Showing, afresh: boolean): void {
    const isSameWorld =
      shown?.included === showing.included &&
      shown.preview === showing.preview &&
      shown.name === showing.name &&
      shown.layout.sample === showing.layout.sample &&
      shown.layout.root.key === showing.layout.root.key;
    if (!scene || afresh || !isSameWorld) {
      scene?.dispose();
      classLayouts.use(showing);
      scene = createScene(showing, guests);
    }
    const wasForSnapshot = shown?.forSnapshot;
    [shown, keys] = [showing, null];
    const top = scene.show(showing.layout);
    top.attempt("root", () => mount(host, top));
    if (showing.forSnapshot || wasForSnapshot)
      sizeViewport(host, showing.forSnapshot ? top.object : null);
    qx.ui.core.queue.Manager.flush();
    paintAside();
  }

  function paintAside(): void {
    if (shown) aside.paint(shown.layout, () => (isPreview() ? [] : scene!.copies.withOriginals()));
  }

  /** Widgets keep sizes from the theme and the locale that they were built in. */
  function rebuild(): void {
    guests.forgetFailures();
    if (shown) show(shown, true);
  }

  function objectOfPart(key: NodeKey, part: Part): qx.core.Object | null {
    const element = elementOf(key);
    if (!element || element.placeholder) return null;
    if (part.of === "inner") return element.object.getQxObject(part.id);
    if (part.of === "childControl") return existingChildControl(element.object, part.id);
    return part.of === "self" ? element.object : managerOfElement(element);
  }

  return {
    show: (showing) => show(showing),
    faults: () =>
      [...(scene?.elements ?? [])].flatMap(([key, { faults }]) =>
        faults.size ? [...faults.values()].map((message) => ({ key, message })) : [],
      ),
    startFaults,
    crash: () => guests.crash,
    onFailure: (listener) => void failureListeners.push(listener),
    *audit() {
      yield* audit(scene?.elements ?? new Map());
      if (shown) yield guests.findings(shown.layout.root.key);
    },
    importing,
    layoutsAsked: () => [...classLayouts.asked],
    layoutOf: (key) => (elementOf(key) ? classLayouts.layoutOf(elementOf(key)!) : null),
    isPlaceholder: (key) => !!elementOf(key)?.placeholder,
    blankNodes: () => blankNodes(scene?.elements.values() ?? []),
    reveal(key) {
      if (guests.crash) return;
      const known = key !== null && shown && indexOf(shown.layout).has(key);
      const places = known ? ancestry(shown!.layout, key) : [];
      // A selected button shows its menu, so that the items can be reached.
      const nodes = [...places.map(({ node }) => node), places.at(-1)?.node.properties?.menu];
      const line = nodes.filter(isNode).flatMap((node) => elementOf(node.key) ?? []);
      try {
        closers
          .splice(0)
          .reverse()
          .forEach((close) => close());
        closers = [...revealBound(line), ...reveal(line.map(({ object }) => object))];
      } catch (error) {
        const suspect = line.findLast(({ guest }) => guest.isProjectCode);
        guests.blame(suspect?.guest ?? null, "when it was brought into view", error);
      }
    },
    onMove: (listener) => void moveListeners.push(listener),

    snapshot: () => takeSnapshot(host, shown && elementOf(shown.layout.root.key)?.object),

    neededSize() {
      const root = shown && elementOf(shown.layout.root.key)?.object;
      if (!(root instanceof qx.ui.core.LayoutItem)) return { width: 0, height: 0 };
      const hint = root.getSizeHint();
      return {
        width: root.getWidth() ?? hint.minWidth,
        height: root.getHeight() ?? hint.minHeight,
      };
    },
    setAside(hidden, locked) {
      [aside.hidden, aside.locked] = [new Set(hidden), new Set(locked)];
      if (!guests.crash) paintAside();
      moved();
    },
    nodeAt(point) {
      keys ??= new Map(scene?.copies.withOriginals().map((it) => [it.object, it]));
      for (const hit of hitsAt(point)) {
        const element = hit.map((widget) => keys!.get(widget)).find((it) => it);
        if (!element) break;
        const { key } = (childAt(element, point, hit) ?? element).node;
        if (!aside.has(shown!.layout, key)) return key;
        if (!aside.has(shown!.layout, element.node.key)) return element.node.key;
      }
      return null;
    },
    boundsOf: (key) => (elementOf(key) ? rectOf(elementOf(key)!.object) : null),
    handleOf(key) {
      const object = elementOf(key)?.object;
      return object
        ? rectOf(object instanceof qx.ui.tabview.Page ? object.getButton() : object)
        : null;
    },
    boxOf: (key) => (elementOf(key) ? boxOf(elementOf(key)!) : null),
    neighboursIn: (key, area) => neighboursIn(elementOf(key)?.object, area),
    naturalSizeOf(key) {
      const object = elementOf(key)?.object;
      return object instanceof qx.ui.core.Widget ? naturalSizeOf(object) : null;
    },
    measuresOf: (key) => measuresOf(elementOf(key)?.object),
    childControlBounds(key, id) {
      const control = objectOfPart(key, { of: "childControl", id });
      return control && rectOf(control);
    },
    gridOf: (key) => (elementOf(key) ? gridOf(elementOf(key)!) : null),
    cellsOf: (key) => cellsOf(elementOf(key)?.object),
    scrollToCell: (key, row, column) => scrollToCell(elementOf(key)?.object, row, column),
    scrollAt,
    setBackground: (color) => host.setBackgroundColor(color || null),

    classes: () => (classes ??= reflectClasses(shown?.allow ?? [])),
    membersOf: reflectMembers,
    needsManager,
    managerOf: (key) => (elementOf(key) && managerOfElement(elementOf(key)!)?.classname) ?? null,
    layoutPropertiesOf(key) {
      const object = elementOf(key)?.holder && elementOf(key)!.object;
      const parent = object instanceof qx.ui.core.LayoutItem ? object.getLayoutParent() : null;
      const manager = parent && managerIn(parent);
      return manager ? reflectLayoutProperties(manager, object!) : [];
    },
    valueOf(key, part, name) {
      const object = objectOfPart(key, part);
      return object ? liveValueOf(object, name) : null;
    },
    childControlsOf(key, id) {
      const owner = objectOfPart(key, id ? { of: "childControl", id } : { of: "self" });
      return owner ? childControlsOf(owner) : [];
    },

    themes: themes.themeNames,
    theme: themes.currentTheme,
    setTheme(name) {
      scene?.dispose();
      try {
        themes.setTheme(name);
      } finally {
        rebuild();
      }
    },
    themeEntries: themes.themeEntries,
    resolveColor: (color) => String(qx.theme.manager.Color.getInstance().resolve(color)),
    appearances: themes.appearanceNames,
    images: themes.imageEntries,
    fontIcons,
    fontIconPicture,
    locale: () => locales.getLocale() ?? "en",
    setLocale(locale) {
      locales.setLocale(locale);
      rebuild();
    },
    setTranslations(locale, texts) {
      locales.addTranslation(locale, { ...texts });
      if (locales.getLocale()?.startsWith(locale)) rebuild();
    },

    objectOf: (key) => elementOf(key)?.object ?? null,
  };
}
