/** A stage's images for as long as one picker or list of suggestions is open. */
import type { Stage } from "../../../stage/api";
import { imageChoices, nearestFile, type ImageChoice } from "./icons";

const TILE_PICTURE = 32;

export class Gallery {
  readonly choices: readonly ImageChoice[];
  /** Undefined while it is being drawn, and if its font does not load. */
  private readonly glyphs = new Map<string, string | undefined>();

  /** Calls `drawn` when a picture that was asked for has become ready. */
  constructor(
    private readonly stage: Stage,
    private readonly drawn: () => void,
  ) {
    this.choices = imageChoices(stage.images(), stage.fontIcons());
  }

  pictureOf(choice: ImageChoice): string | undefined {
    const { path } = choice;
    const file = nearestFile(choice, TILE_PICTURE);
    if (file) return file.url;
    if (!this.glyphs.has(path)) {
      this.glyphs.set(path, undefined);
      this.stage.fontIconPicture(path, getComputedStyle(document.body).color).then(
        (url) => (this.glyphs.set(path, url), this.drawn()),
        // The tile then shows the icon's name, which is enough to choose it.
        () => undefined,
      );
    }
    return this.glyphs.get(path);
  }
}
