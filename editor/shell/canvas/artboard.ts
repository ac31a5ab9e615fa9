/** The frame with the layout in it, at the chosen viewport size and zoom, and the overlay above it. */
import type { Point, Rect } from "../../stage/api";
import type { Preferences } from "../state/preferences";
import type { StageLink } from "../state/stageLink";
import type { Store } from "../state/store";
import { element, hosting } from "../widgets/dom";
import "./canvas.css";

interface ArtboardNeeds {
  readonly link: StageLink;
  readonly preferences: Store<Preferences>;
  readonly zoom: Store<number>;
}

/** Room around the frame for handles and the Grid's headers. */
const MARGIN = 32;
const SCROLL_BAR = 12;
/** How far beyond the pane's edges things are still drawn. */
const SPARE = 200;
const HEIGHT_STEP = 400;

export function isCanvasFocused(): boolean {
  return !!document.activeElement?.closest('[role="application"][aria-label="Canvas"]');
}

export class Artboard {
  readonly overlay = element("overlay");
  private readonly board = element("artboard");
  readonly scroller = element("canvas", this.board);
  readonly widget = hosting(this.scroller).set({ focusable: true, minWidth: 0, minHeight: 0 });
  readonly zoom: Store<number>;
  /** What `fit` last worked from, so that it can skip a call that changes nothing. */
  private fitted: readonly unknown[] = [];
  private pane = { width: 0, height: 0 };
  private scrolled = { left: 0, top: 0 };
  /** The viewport, in the stage's pixels. */
  private size = { width: 0, height: 0 };

  constructor(private readonly needs: ArtboardNeeds) {
    const { link, preferences, zoom } = needs;
    this.zoom = zoom;
    link.element.className = "frames";
    this.board.append(link.element, this.overlay);
    this.board.style.margin = `${MARGIN}px`;
    this.scroller.tabIndex = -1;
    this.widget.getContentElement().setAttributes({ role: "application", "aria-label": "Canvas" });
    this.widget.addListener("resize", () => {
      this.pane = this.widget.getBounds()!;
      this.fit();
    });
    this.scroller.addEventListener("scroll", () => {
      this.scrolled = { left: this.scroller.scrollLeft, top: this.scroller.scrollTop };
      this.viewChanged();
    });
    zoom.watch(() => this.fit());
    preferences.watch(() => this.fit());
    link.shown.watch(() => this.fit());
    link.preview.watch((preview) => (this.overlay.hidden = preview));
  }

  /** The part of the viewport that is scrolled into the pane, with some to spare. */
  get visible(): Rect {
    const zoom = this.zoom.value;
    const [left, top] = [this.scrolled.left - SPARE, this.scrolled.top - SPARE];
    const [width, height] = [this.pane.width + 2 * SPARE, this.pane.height + 2 * SPARE];
    return { left: left / zoom, top: top / zoom, width: width / zoom, height: height / zoom };
  }

  /** The largest zoom up to 100% at which the whole viewport shows. */
  get fittingZoom(): number {
    const { pane, size } = this;
    const fits = Math.min(
      1,
      (pane.width - 2 * MARGIN) / size.width,
      (pane.height - 2 * MARGIN) / size.height,
    );
    return Math.max(0.1, Math.floor(fits * 100) / 100);
  }

  pointOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = this.board.getBoundingClientRect();
    return {
      x: (clientX - left) / this.zoom.value,
      y: (clientY - top) / this.zoom.value,
    };
  }

  /** Scrolls as little as it takes for some of the rectangle to show. */
  bringIntoView({ left, top, width, height }: Rect): void {
    const { scroller } = this;
    const zoom = this.zoom.value;
    const shift = (start: number, size: number, scrolled: number, room: number): number => {
      const from = start * zoom + MARGIN - scrolled;
      if (from < room && from + size * zoom > 0) return 0;
      return from - Math.max(MARGIN, (room - size * zoom) / 2);
    };
    const dx = shift(left, width, this.scrolled.left, this.pane.width);
    const dy = shift(top, height, this.scrolled.top, this.pane.height);
    if (dx || dy) scroller.scrollBy(dx, dy);
  }

  /** An element that covers a rectangle of the stage. */
  shape(className: string, rect: Rect, ...children: (Node | string)[]): HTMLElement {
    const shape = element(className, ...children);
    const zoom = this.zoom.value;
    const px = (size: number): string => `${Math.max(0, size) * zoom}px`;
    shape.style.cssText = `left:${rect.left * zoom}px;top:${rect.top * zoom}px;width:${px(rect.width)};height:${px(rect.height)}`;
    return shape;
  }

  /** Layers are drawn in the order in which they are made. A clipped one ends with the frame. */
  layer(clipped = false): HTMLElement {
    return this.overlay.appendChild(element(clipped ? "layer clipped" : "layer"));
  }

  /** A long layout's height grows in steps, because each new height lays all of it out again. */
  private heightFor(needed: number): number {
    const isLong = needed > 2 * Math.max(this.pane.height, HEIGHT_STEP);
    if (isLong) return Math.ceil(needed / HEIGHT_STEP) * HEIGHT_STEP;
    return Math.max(100, needed, this.pane.height - 2 * MARGIN);
  }

  private fit(): void {
    const { link, preferences, zoom } = this.needs;
    const { viewportWidth, viewportHeight, background } = preferences.value;
    const needed = link.stage.value?.neededSize() ?? { width: 0, height: 0 };
    const overflows = needed.height > this.pane.height - 2 * MARGIN;
    const width =
      viewportWidth ||
      Math.max(100, needed.width, this.pane.width - 2 * MARGIN - (overflows ? SCROLL_BAR : 0));
    const height = viewportHeight || this.heightFor(needed.height);
    const inputs = [
      width,
      height,
      this.pane.width,
      this.pane.height,
      zoom.value,
      background,
      link.stage.value,
    ];
    if (inputs.every((it, index) => it === this.fitted[index])) return;
    this.fitted = inputs;
    this.size = { width, height };
    Object.assign(this.board.style, {
      width: `${width * zoom.value}px`,
      height: `${height * zoom.value}px`,
    });
    Object.assign(link.element.style, {
      width: `${width}px`,
      height: `${height}px`,
      scale: zoom.value === 1 ? "" : String(zoom.value),
    });
    link.stage.value?.setBackground(background);
    this.viewChanged();
  }

  private viewChanged(): void {
    const { link } = this.needs;
    const { left, top, width, height } = this.visible;
    // Otherwise the browser paints thousands of pixels beyond the pane after every edit.
    link.element.style.clip = `rect(${top}px, ${left + width}px, ${top + height}px, ${left}px)`;
    link.moved.set(link.moved.value + 1);
  }
}
