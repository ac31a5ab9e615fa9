/** Matches each captured object, and each widget inside one, with its like in the rebuilt layout. */
import type { Slot } from "../../plan/steps";
import { titleOf, type CaptureRun, type Subject } from "./captureRun";
import { childControls, controlName, controlOwner, innerChildren, isA } from "./internals";
import { hasStandIn } from "./subjects";

type Obj = qx.core.Object;

export interface Pair {
  readonly original: Obj;
  readonly copy: Obj;
  /** The object that has a node: the original itself, or the one that it is a part of. */
  readonly subject: Subject;
  /** For a child control of the subject, its path, such as `legend/icon`. */
  readonly control?: string;
  readonly children: Pair[];
  /** Children that only the original has, and that only the copy has. */
  readonly missing: Obj[];
  readonly extra: Obj[];
}

/** These draw the application's data, or follow the scroll position. */
const NOT_COMPARED = [
  "qx.ui.virtual.core.Pane",
  "qx.ui.form.core.VirtualDropDownList",
  "qx.ui.table.pane.Scroller",
  "qx.ui.table.columnmenu.Button",
  "qx.ui.core.scroll.ScrollBar",
  "qx.ui.core.scroll.NativeScrollBar",
];

function isCompared(part: Obj): boolean {
  if (!isA(controlOwner(part), "qx.ui.core.scroll.AbstractScrollArea"))
    return !isA(part, ...NOT_COMPARED);
  // An empty scroll area makes its pane when it is asked for its children, as a capture does.
  const isEmptyPane =
    controlName(part) === "pane" && !innerChildren(part as qx.ui.core.Widget).length;
  return !isEmptyPane && controlName(part) !== "corner" && !isA(part, ...NOT_COMPARED);
}

export function isPart({ original, subject }: Pair): boolean {
  return original !== subject.object;
}

/** Such as `the child control "legend"` or `the Label "Sum" inside it`. Empty for a subject. */
export function partName(pair: Pair): string {
  if (!isPart(pair)) return "";
  return pair.control
    ? `the child control "${pair.control}"`
    : `the ${titleOf(pair.original)} inside it`;
}

/** An owner comes before its parts. `built` holds the copies by the keys of their nodes. */
export function pairUp(run: CaptureRun, built: ReadonlyMap<Slot, Obj>): Pair[] {
  const pairs = new Map<Obj, Pair>();
  const copyOf = (object: Obj): Obj | undefined => {
    const subject = run.subjects.get(object);
    return subject && built.get(subject.node.key);
  };
  const nodeCopies = new Set([...run.subjects.keys()].map(copyOf));
  const kindOf = (part: Obj): string => `${part.classname} ${controlName(part) ?? ""}`;
  const partsOf = (object: Obj): Obj[] =>
    object instanceof qx.ui.core.Widget ? innerChildren(object).filter(isCompared) : [];

  function add(original: Obj, copy: Obj, around: Subject): Pair {
    const owner = pairs.get(controlOwner(original)!);
    const isReached = !run.subjects.has(original) && owner && (owner.control ?? !isPart(owner));
    const control = isReached
      ? [owner.control ?? [], controlName(original)!].flat().join("/")
      : undefined;
    const subject = run.subjects.get(original) ?? (isReached ? owner.subject : around);
    const extra = partsOf(copy).filter((it) => !nodeCopies.has(it));
    const pair: Pair = { original, copy, subject, control, children: [], missing: [], extra };
    pairs.set(original, pair);

    for (const child of partsOf(original)) {
      const like = copyOf(child) ?? take(extra, child);
      if (pairs.has(child)) continue;
      if (like) pair.children.push(add(child, like, subject));
      else pair.missing.push(child);
    }
    if (original instanceof qx.ui.core.Widget && copy instanceof qx.ui.core.Widget) {
      // Some are outside the tree, as the list of a select box is.
      const theirs = new Map(childControls(copy));
      for (const [id, mine] of childControls(original)) {
        const other = theirs.get(id);
        const isLeft = !pairs.has(mine) && !run.subjects.has(mine) && isCompared(mine);
        if (isLeft && other?.classname === mine.classname) add(mine, other, subject);
      }
    }
    return pair;
  }

  /** Takes the best match out of `candidates`. */
  function take(candidates: Obj[], part: Obj): Obj | undefined {
    const alike = candidates.filter((it) => kindOf(it) === kindOf(part));
    const found = alike.find((it) => titleOf(it) === titleOf(part)) ?? alike[0];
    return found && candidates.splice(candidates.indexOf(found), 1)[0];
  }

  for (const subject of run.subjects.values()) {
    const copy = copyOf(subject.object);
    if (copy && !pairs.has(subject.object)) add(subject.object, copy, subject);
  }
  return [...pairs.values()].filter(({ subject }) => !hasStandIn(subject));
}
