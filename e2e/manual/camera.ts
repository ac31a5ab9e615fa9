/** Takes the manual's pictures. A film is shot frame by frame, so a slow machine gives the same one. */
import { join } from "node:path";
import type { Locator } from "@playwright/test";
import sharp from "sharp";
import { installation } from "../../fileservice/settings/installation";
import type { EditorPage } from "../support/editor";

const pathOf = (file: string) => join(installation.root, "docs", "images", file);

const ARROW = `<svg width="22" height="26" viewBox="0 0 22 26">
  <path d="M2 2v19l5-4.5 3.4 7.5 3.4-1.5-3.4-7.3h6.8z" fill="#111" stroke="#fff" stroke-width="1.6"/>
</svg>`;
const FRAME_MS = 50;
const PIXELS_A_FRAME = 70;

type Point = { x: number; y: number };
type Area = Point & { width: number; height: number };
type Input = Point & { arrow: string; isDown: boolean; keys: string };

/** A screenshot has neither the pointer nor the keys, so this draws them over the page. */
function drawInput({ arrow, x, y, isDown, keys }: Input) {
  document.getElementById("input")?.remove();
  const layer = Object.assign(document.createElement("div"), { id: "input" });
  layer.style.cssText = "position:fixed; inset:0; z-index:2147483647; pointer-events:none";
  const ring = "margin:-14px; width:28px; height:28px; border-radius:50%; background:#5b5bd666";
  const cap = `left:50%; bottom:48px; translate:-50%; padding:8px 18px; border-radius:8px;
    background:#1c2024; color:#fff; font:600 22px 'Inter Variable'`;
  layer.innerHTML = [
    isDown && `<div style="position:absolute; left:${x}px; top:${y}px; ${ring}"></div>`,
    `<div style="position:absolute; left:${x - 2}px; top:${y - 2}px">${arrow}</div>`,
    keys && `<div style="position:absolute; ${cap}">${keys}</div>`,
  ]
    .filter(Boolean)
    .join("");
  document.body.append(layer);
}

export async function showPointer(editor: EditorPage, at: Point, isDown = false, keys = "") {
  await editor.page.evaluate(drawInput, { arrow: ARROW, ...at, isDown, keys });
}

/** With `clip`, only that part of the window. */
export async function photograph(editor: EditorPage, name: string, clip?: Area) {
  await editor.painted();
  const picture = sharp(await editor.page.screenshot({ clip }));
  await picture.png({ palette: true, dither: 0 }).toFile(pathOf(`${name}.png`));
}

/** Works the real mouse and keys, and takes a frame after each small step. */
export class Film {
  private readonly frames: Buffer[] = [];
  private readonly delays: number[] = [];
  private at: Point = { x: 760, y: 560 };
  private isDown = false;

  constructor(private readonly editor: EditorPage) {}

  /** Shows the present state for so long. */
  async hold(milliseconds: number, keys = "") {
    await showPointer(this.editor, this.at, this.isDown, keys);
    await this.editor.painted();
    this.frames.push(await this.editor.page.screenshot());
    this.delays.push(milliseconds);
  }

  private async move(to: Point) {
    const from = this.at;
    const steps = 2 + Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / PIXELS_A_FRAME);
    for (let step = 1; step <= steps; step++) {
      const share = (1 - Math.cos((Math.PI * step) / steps)) / 2;
      const [x, y] = [from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share];
      this.at = { x: Math.round(x), y: Math.round(y) };
      await this.editor.page.mouse.move(this.at.x, this.at.y);
      await this.hold(FRAME_MS);
    }
  }

  private async pressOn(target: Locator) {
    await this.move(await this.editor.at(target, 0.4));
    await this.editor.page.mouse.down();
    this.isDown = true;
    await this.hold(150);
  }

  private async letGo() {
    await this.editor.page.mouse.up();
    this.isDown = false;
    await this.editor.painted();
  }

  async click(target: Locator) {
    await this.pressOn(target);
    await this.letGo();
  }

  async drag(from: Locator, to: Point) {
    await this.pressOn(from);
    await this.move(to);
    await this.hold(400);
    await this.letGo();
  }

  async type(text: string) {
    for (const letters of text.match(/[^]{1,2}/g)!) {
      await this.editor.page.keyboard.type(letters);
      await this.hold(90);
    }
  }

  async press(keys: string, caption = keys) {
    await this.hold(400 + 30 * caption.length, caption);
    await this.editor.page.keyboard.press(keys.replace("Ctrl", "Control"));
  }

  async save(name: string) {
    await sharp(this.frames, { join: { animated: true } })
      .gif({
        delay: this.delays,
        dither: 0,
        effort: 4,
        interFrameMaxError: 4,
        interPaletteMaxError: 8,
      })
      .toFile(pathOf(`${name}.gif`));
  }
}
