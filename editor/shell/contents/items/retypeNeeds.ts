import { imageChoices, type ImageChoice } from "../../properties/images/icons";
import type { InPlaceNeeds } from "../inPlace";
import type { RetypeNeeds } from "./retypeItems";

/** A project has thousands of images, so they are listed once, and only if a line asks for one. */
export function retypeNeeds({ catalog, link }: InPlaceNeeds): RetypeNeeds {
  const stage = link.stage.value!;
  let choices: ImageChoice[] | undefined;
  return { catalog, images: () => (choices ??= imageChoices(stage.images(), stage.fontIcons())) };
}
