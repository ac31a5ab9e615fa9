/** The properties in which a copy differs from its original. */
import { isRef } from "../../document/layout";
import { invoke } from "../run";
import type { CaptureRun } from "./captureRun";
import { can, classOf, hasProperty, isA, propertyNames, valuesOf } from "./internals";
import { isPart, type Pair } from "./pairs";
import { trySetting } from "./properties";
import { isPartState, isState } from "./state";
import { dataValue, isAlike } from "./values";

export interface ValueDifference {
  readonly name: string;
  readonly mine: unknown;
  readonly theirs: unknown;
  /** Whether code set the original's value, where a theme or the class could have. */
  readonly isSet: boolean;
}

/** The looks, which widgets do not change in their parts as they run. */
const LOOKS =
  /^(padding|margin|align|allow|min|max)|^(appearance|decorator|font|rich|wrap)$|Color$/;

/** True if the original has been on the screen and the copy has not, as on a page that was left. */
export function isAhead({ original, copy }: Pair): boolean {
  const wasDrawn = (it: unknown): boolean =>
    it instanceof qx.ui.core.LayoutItem && !!it.getBounds();
  return wasDrawn(original) && !wasDrawn(copy);
}

function valueOf(object: qx.core.Object, name: string): unknown {
  if (!hasProperty(object, name)) return invoke(object, "getValue") || null;
  const { user, theme, init } = valuesOf(object, name);
  return [user, theme, init].find((it) => it !== undefined) ?? null;
}

function inheritsAlike({ original, copy }: Pair, name: string): boolean {
  const isInherited = qx.Class.getPropertyDefinition(classOf(copy), name)?.inheritable;
  return !!isInherited && isAlike(original.get(name), copy.get(name));
}

function namesOf(pair: Pair): string[] {
  const { original, copy, subject } = pair;
  const names = propertyNames(copy).filter((it) => hasProperty(original, it));
  if (isA(copy, "qx.ui.form.AbstractField") && can(original, "getValue")) names.push("value");
  return names.filter((name) => {
    if (isState(original, name)) return false;
    if (!isPart(pair)) return !subject.settled.has(name);
    return !isPartState(original, name) && (!isAhead(pair) || LOOKS.test(name));
  });
}

/**
 * Yields one difference at a time, and then gives the copy the original's value. So what only
 * follows from a difference, here or in a part, is not found as another.
 */
export function* valueDifferences(pair: Pair): Generator<ValueDifference> {
  const { original, copy, subject } = pair;
  for (const name of namesOf(pair)) {
    const [mine, theirs] = [valueOf(original, name), valueOf(copy, name)];
    // What has a node is compared in its own place.
    const isElsewhere =
      mine instanceof qx.ui.core.LayoutItem || isRef(subject.node.properties[name]);
    if (isAlike(mine, theirs, !isPart(pair) && !isElsewhere) || inheritsAlike(pair, name)) continue;
    const isSet = !hasProperty(original, name) || valuesOf(original, name).user !== undefined;
    yield { name, mine, theirs, isSet };
    if (dataValue(mine) !== undefined) trySetting(copy, name, mine, isPart(pair));
  }
}

/** Gives the copy the original's states and the theme's values for them. Returns those it lacked. */
export function matchStates({ statesOf }: CaptureRun, { original, copy }: Pair): string[] {
  if (!(original instanceof qx.ui.core.Widget && copy instanceof qx.ui.core.Widget)) return [];
  const lacking = statesOf(original).filter((state) => !copy.hasState(state));
  for (const state of lacking) copy.addState(state);
  for (const state of statesOf(copy)) if (!original.hasState(state)) copy.removeState(state);
  // qooxdoo styles a hidden widget only when it is shown.
  original.syncAppearance();
  copy.syncAppearance();
  return lacking;
}
