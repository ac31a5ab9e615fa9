import type { Json } from "../document/layout";
import { everyStep, type Operand, type Step } from "../plan/steps";

/** A relative path to an image, of characters that cannot end a hint or its comment. */
const IMAGE = /^(?:[\p{L}\p{N}_@+~. -]+\/)+[\p{L}\p{N}_@+~. -]+$/u;
const EXTENSION = /\.(?:png|gif|jpe?g|svg|webp|avif|ico|bmp)$/i;

/** What `@asset` must name for a build to hold the images that these steps show. */
export function assetsOf(steps: readonly Step[]): string[] {
  const assets = new Set<string>();
  const inData = (value: Json): void => {
    if (typeof value === "object" && value !== null) Object.values(value).forEach(inData);
    if (typeof value !== "string" || !EXTENSION.test(value) || !IMAGE.test(value)) return;
    assets.add(value);
    // The compiler resolves this alias only if the application's own meta theme names the icons.
    if (value.startsWith("icon/")) assets.add(`qx/icon/\${qx.icontheme}${value.slice(4)}`);
  };
  const inOperand = (operand: Operand): void => {
    if (operand.kind === "data") inData(operand.value);
    else if (operand.kind === "list") operand.items.forEach(inOperand);
  };
  for (const step of everyStep(steps)) {
    if (step.op === "set") inOperand(step.value);
    else if (step.op === "create") step.args.forEach(inOperand);
  }
  return [...assets].sort();
}
