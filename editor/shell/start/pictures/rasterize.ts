/** Turns a snapshot of the stage into a small image, by way of SVG, which can hold HTML. */
import type { Snapshot } from "../../../stage/api";

/** Twice a tile's size, for dense screens. */
const [WIDTH, HEIGHT, MARGIN] = [400, 250, 14];
const FETCH_MS = 5000;
/** In a rule, in a `style` attribute, and as an image's source. */
const ADDRESS = /(?<=url\((?:"|&quot;)).+?(?=(?:"|&quot;)\))|(?<=<img\b[^>]* src=")[^"]+/g;

function dataUrlOf(blob: Blob): Promise<string> {
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.onloadend = () => resolve(typeof reader.result === "string" ? reader.result : "");
    reader.readAsDataURL(blob);
  });
}

/** The rules that may apply. The others would only bring their fonts and images along. */
function rulesInUse({ rules, markup }: Snapshot): string[] {
  const applying = rules.filter((rule) => {
    const className = /^\.([\w-]+)[^,{]*\{/.exec(rule)?.[1];
    return !rule.startsWith("@font-face") && (!className || markup.includes(className));
  });
  const styles = markup + applying.join();
  const fonts = rules.filter((rule) => {
    const family = /^@font-face.*?font-family: "?([^";]+)/s.exec(rule)?.[1];
    return family && styles.includes(family);
  });
  return [...fonts, ...applying];
}

export class Rasterizer {
  /** Images and fonts as data URLs, by address. An SVG image may load nothing else. */
  private readonly files = new Map<string, Promise<string>>();

  /** Rejects if the browser cannot draw the markup. */
  async draw(snapshot: Snapshot): Promise<Blob> {
    const { left, top, width, height } = snapshot.area;
    const style = document.createElement("style");
    style.textContent = rulesInUse(snapshot).join("\n");
    const content = new XMLSerializer().serializeToString(style) + snapshot.markup;
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">
      <foreignObject x="${-left}" y="${-top}" width="${left + width}" height="${top + height}">
      ${await this.withFiles(content, snapshot.baseUrl)}</foreignObject></svg>`;
    const image = new Image();
    // From a blob's URL, it would make the canvas unreadable.
    image.src = await dataUrlOf(new Blob([svg], { type: "image/svg+xml" }));
    await image.decode();

    const scale = Math.min((WIDTH - 2 * MARGIN) / width, (HEIGHT - 2 * MARGIN) / height, 2);
    const canvas = Object.assign(document.createElement("canvas"), {
      width: WIDTH,
      height: HEIGHT,
    });
    const context = canvas.getContext("2d", { willReadFrequently: true })!;
    context.fillStyle = snapshot.background;
    context.fillRect(0, 0, WIDTH, HEIGHT);
    const [across, down] = [width * scale, height * scale];
    context.drawImage(image, (WIDTH - across) / 2, (HEIGHT - down) / 2, across, down);
    return new Promise((resolve, reject) =>
      canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("No image was made.")))),
    );
  }

  private async withFiles(text: string, baseUrl: string): Promise<string> {
    const loading = [...new Set(text.match(ADDRESS))].map(
      async (address) => [address, (await this.fileAt(address, baseUrl)) || address] as const,
    );
    const files = new Map(await Promise.all(loading));
    return text.replace(ADDRESS, (address) => files.get(address)!);
  }

  /** Empty for what another host has, or cannot be loaded: the picture does without it. */
  private async fileAt(address: string, baseUrl: string): Promise<string> {
    if (!URL.canParse(address, baseUrl)) return "";
    const { href, origin } = new URL(address.replaceAll("&amp;", "&"), baseUrl);
    if (origin !== location.origin) return "";
    if (!this.files.has(href)) {
      const loading = fetch(href, { signal: AbortSignal.timeout(FETCH_MS) })
        .then(async (response) => (response.ok ? dataUrlOf(await response.blob()) : ""))
        .catch(() => (this.files.delete(href), ""));
      this.files.set(href, loading);
    }
    return this.files.get(href)!;
  }
}
