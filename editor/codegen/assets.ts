/** The compiler hints without which a build would lack the images and icons that a layout shows. */
import type { Json } from "../document/layout";
import { everyStep, type Operand, type Step } from "../plan/steps";

/** A relative path to an image, of characters that cannot end a hint or its comment. */
const IMAGE = /^(?:[\p{L}\p{N}_@+~. -]+\/)+[\p{L}\p{N}_@+~. -]+$/u;
const EXTENSION = /\.(?:png|gif|jpe?g|svg|webp|avif|ico|bmp)$/i;

function textsIn(steps: readonly Step[]): string[] {
  const texts: string[] = [];
  const inData = (value: Json): void => {
    if (typeof value === "string") texts.push(value);
    else if (typeof value === "object" && value !== null) Object.values(value).forEach(inData);
  };
  const inOperand = (operand: Operand): void => {
    if (operand.kind === "data") inData(operand.value);
    else if (operand.kind === "list") operand.items.forEach(inOperand);
  };
  for (const step of everyStep(steps)) {
    if (step.op === "set") inOperand(step.value);
    else if (step.op === "create") step.args.forEach(inOperand);
  }
  return texts;
}

/** What `@asset` must name. */
export function assetsOf(steps: readonly Step[]): string[] {
  const images = textsIn(steps).filter((text) => EXTENSION.test(text) && IMAGE.test(text));
  // The compiler resolves this alias only if the application's own meta theme names the icons.
  const themed = images.flatMap((image) =>
    image.startsWith("icon/") ? `qx/icon/\${qx.icontheme}${image.slice(4)}` : [],
  );
  return [...new Set([...images, ...themed])].sort();
}

/** The font of an icon such as `@MaterialIcons/home/24`, if it is one that qooxdoo brings. */
export function stockFontOf(source: string): string | undefined {
  return /^@(MaterialIcons(Outlined|Round|Sharp|TwoTone)?)\//.exec(source)?.[1];
}

/**
 * What `@usefont` must name. A project's own fonts are left to its theme: the compiler gives up
 * without a word on a name that no Manifest.json has under `fonts`.
 */
export function fontsOf(steps: readonly Step[]): string[] {
  return [...new Set(textsIn(steps).flatMap((text) => stockFontOf(text) ?? []))].sort();
}
