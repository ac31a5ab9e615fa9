/** Changes the functions of a baked class after its definition. */
import { build, enter, type InnerWiring } from "./instance";
import type { IntoWiring, MakeLayout, buildInto } from "./into";

/** Puts what `wrap` gives in the place of each layout's function. */
function wrapEach(
  baked: Record<string, unknown>,
  wrap: (make: MakeLayout, layout: string) => MakeLayout,
): void {
  (baked.$$layouts as string[]).forEach((layout) => {
    baked[layout] = wrap(baked[layout] as MakeLayout, layout);
  });
}

/** Makes each function of a baked class build an instance. `finish` runs for the layouts `finished`. */
export function wrapLayouts(
  baked: Record<string, unknown>,
  finished: readonly string[] = [],
  finish?: (wiring: InnerWiring, root: qx.core.Object) => void,
): void {
  wrapEach(
    baked,
    (make, layout) => (outer, into) =>
      build(enter(layout, outer), (wiring) => {
        const root = make(wiring, into);
        if (finished.includes(layout)) finish!(wiring, root);
        return root;
      }),
  );
}

/** Hands each call with `wiring.into` to `builder`. */
export function routeInto(baked: Record<string, unknown>, builder: typeof buildInto): void {
  wrapEach(baked, (make, layout) => (wiring: IntoWiring, second) => {
    if (wiring && wiring.into !== undefined) return builder(layout, wiring, make);
    // A caller such as `Array.map` passes a second argument of its own.
    return make(wiring || {}, second instanceof qx.ui.core.Widget ? second : undefined);
  });
}

/** The builder of a class that was baked without `buildInto`. */
export function refuseInto(layout: string): never {
  throw new Error(
    `The layout "${layout}" was baked without "into". Bake again, or set "bakeInto" in qxlayout.json.`,
  );
}
