/** An image or a font icon: type it with suggestions, or pick it from a grid. */
import { didYouMean } from "../../../document/didYouMean";
import type { Stage } from "../../../stage/api";
import { textOf, tool } from "../../widgets/controls";
import { sendKeysToSuggestions, SuggestionList } from "../../widgets/suggestionList";
import { showError } from "../../widgets/toast";
import { Gallery } from "../images/gallery";
import { DEFAULT_SIZE, findImages, sizeIn, sourceOf, type ImageChoice } from "../images/icons";
import { isFreeSource, pickImage } from "../images/imagePicker";
import type { FieldHost, FieldKind } from "./field";
import { typedField, type TypedField } from "./typed";

const MAX_SUGGESTIONS = 8;

function currentSource({ state }: FieldHost): string {
  const value = state.value ?? state.live?.value;
  return typeof value === "string" ? value : "";
}

async function pickFromGrid(host: FieldHost, anchor: qx.ui.core.Widget): Promise<void> {
  const { session, link } = host.needs;
  const stage = link.stage.value;
  if (!stage) return;
  session.commitPendingEdit();
  const { selection } = session;
  const source = await pickImage({
    name: `Choose ${host.property.name}`,
    stage,
    anchor,
    current: currentSource(host),
    highlight: (it) => host.showTemporarily(it),
  });
  if (!source || selection !== session.selection || !host.commit(() => source)) link.refresh();
}

/** From the first letter typed until the field is left or its value is set. */
class Suggestions {
  private readonly gallery: Gallery;
  private size = DEFAULT_SIZE;
  readonly list: SuggestionList<ImageChoice>;

  constructor(
    private readonly host: FieldHost,
    stage: Stage,
    anchor: qx.ui.core.Widget,
  ) {
    this.gallery = new Gallery(stage, () => this.list.draw());
    this.list = new SuggestionList<ImageChoice>({
      name: `Suggestions for ${host.property.name}`,
      anchor,
      view: (choice) => ({
        label: choice.label,
        detail: sourceOf(choice, this.size),
        image: this.gallery.pictureOf(choice),
      }),
      choose: (choice) => {
        host.needs.session.setPendingEdit(null);
        host.commit(() => sourceOf(choice, this.size));
      },
    });
  }

  follow(text: string): void {
    const { found, size } = findImages(text ? this.gallery.choices : [], text);
    this.size = size ?? sizeIn(currentSource(this.host)) ?? DEFAULT_SIZE;
    // Enter takes a whole source as it is typed.
    const isWhole = /\.\w+$|^@.+\/.+\/\d+$|:/.test(text) || found.some(({ path }) => path === text);
    this.list.show(found.slice(0, MAX_SUGGESTIONS), isWhole ? -1 : 0);
  }
}

function parse({ needs }: FieldHost, typed: string): string {
  const text = typed.trim();
  if (isFreeSource(text)) return text;
  const names = needs.link.stage.value?.images().map(({ name }) => name) ?? [];
  throw new Error(`There is no image "${text}".${didYouMean(text, names)}`);
}

export const imageField: FieldKind = (host) => {
  const field: TypedField = typedField(host, {
    format: (value) => (typeof value === "string" ? value : undefined),
    parse: (text) => parse(host, text),
  });
  const { widget, input } = field;
  let suggestions: Suggestions | null = null;
  const stopSuggesting = (): void => {
    suggestions?.list.destroy();
    suggestions = null;
  };
  const open = (): void => {
    stopSuggesting();
    pickFromGrid(host, widget).catch(showError);
  };
  widget.add(tool("chevron-down", `Choose ${host.property.name}`, open, true));
  input.addListener("input", () => {
    const stage = host.needs.link.stage.value;
    suggestions ??= stage && new Suggestions(host, stage, widget);
    suggestions?.follow(textOf(input).trim());
  });
  input.addListener("blur", stopSuggesting);
  sendKeysToSuggestions(widget, () => suggestions?.list, open);
  return {
    ...field,
    show(state) {
      stopSuggesting();
      field.show(state);
    },
  };
};
