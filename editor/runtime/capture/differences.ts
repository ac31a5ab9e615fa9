/** Reports each place where the rebuilt layout differs from the original. */
import { boundsDifference } from "./bounds";
import { titleOf, type CaptureRun } from "./captureRun";
import { controlName, innerManager, isA, isShown } from "./internals";
import { partName, type Pair } from "./pairs";
import { describeManager } from "./placing";
import type { Copy } from "./rebuild";
import { isPartState, isPassingState } from "./state";
import { isAhead, matchStates, valueDifferences } from "./valueDifferences";
import { dataValue, kindOf } from "./values";

const MAX_TEXT = 40;
/** `passing` matches what qooxdoo writes itself: bounds, decorators, and names of other elements. */
const ELEMENT_PARTS = [
  { one: "style", many: "styles", passing: /^(left|top|width|height|display|zIndex|clip)$/ },
  {
    one: "attribute",
    many: "attributes",
    passing: /^(for$|tabIndex$|\$\$|qx|data-qx-|aria-(?!label$))/,
  },
  { one: "CSS class", many: "CSS classes", passing: /^qx-/ },
];

function shown(value: unknown): string {
  const data = dataValue(value ?? null);
  if (data === undefined) return kindOf(value);
  const text = JSON.stringify(data);
  return text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text;
}

function valueMessages(pair: Pair): string[] {
  const part = partName(pair);
  return Array.from(valueDifferences(pair), ({ name, mine, theirs }) => {
    const what = `The property "${name}"${part && ` of ${part}`}`;
    if (name === "value" && isA(pair.original, "qx.ui.form.PasswordField"))
      return `${what} is left out: it is a password.`;
    return shown(mine) === shown(theirs)
      ? `${what} holds ${shown(mine)}, which differs in the layout.`
      : `${what} is ${shown(mine)}, but ${shown(theirs)} in the layout.`;
  });
}

function stateMessages(run: CaptureRun, pair: Pair): string[] {
  const part = partName(pair);
  return matchStates(run, pair)
    .filter((state) => !isPassingState(pair.original, state) && !(part && isAhead(pair)))
    .map((state) =>
      state === "maximized"
        ? "It fills its parent, but is not maximized: call maximize() on it."
        : `The state "${state}"${part && ` of ${part}`} is left out.`,
    );
}

function childMessages(pair: Pair): string[] {
  // A root holds whatever floats, and the copy itself.
  if (isA(pair.original, "qx.ui.root.Abstract")) return [];
  const where = partName(pair) || "it";
  const counts = (child: qx.core.Object): boolean =>
    !controlName(child) ||
    (child instanceof qx.ui.core.Widget && isShown(child) && !isPartState(child, "visibility"));
  const named = (children: qx.core.Object[]): string =>
    children
      .filter(counts)
      .map((it) => (controlName(it) ? `the child control "${controlName(it)}"` : titleOf(it)))
      .join(", ");
  const [missing, extra] = [named(pair.missing), named(pair.extra)];
  return [
    ...(missing ? [`Left out of what is inside ${where}: ${missing}.`] : []),
    ...(extra ? [`Only the layout has this inside ${where}: ${extra}.`] : []),
  ];
}

function managerMessages(pair: Pair): string[] {
  const { original, copy } = pair;
  if (!(original instanceof qx.ui.core.Widget && copy instanceof qx.ui.core.Widget)) return [];
  if (isA(original, "qx.ui.root.Abstract")) return [];
  const [mine, theirs] = [original, copy].map((it) => {
    const manager = innerManager(it);
    return JSON.stringify(manager && describeManager(manager, () => {}));
  });
  const part = partName(pair);
  return mine === theirs
    ? []
    : [`Changes to the layout manager${part && ` of ${part}`} are left out.`];
}

/** The styles, attributes and CSS classes of a widget's HTML element. */
function elementOf(run: CaptureRun, widget: qx.ui.core.Widget): Record<string, unknown>[] {
  const element = widget.getContentElement();
  const { class: classes = "", ...attributes } = run.attributesOf(element);
  // qooxdoo's own end in the widget's hash code.
  if (/-\d+$/.test(String(attributes.id))) delete attributes.id;
  const names = String(classes).split(" ");
  return [
    element.getAllStyles() ?? {},
    attributes,
    Object.fromEntries(names.map((it) => [it, it])),
  ];
}

function elementMessages(run: CaptureRun, pair: Pair): string[] {
  const { original, copy } = pair;
  if (!(original instanceof qx.ui.core.Widget && copy instanceof qx.ui.core.Widget)) return [];
  // An image fills its element only while it is shown.
  const isImage = isA(original, "qx.ui.basic.Image") && !(isShown(original) && isShown(copy));
  if (isImage || isA(original, "qx.ui.root.Abstract")) return [];
  const [mine, theirs] = [elementOf(run, original), elementOf(run, copy)];
  const lost = ELEMENT_PARTS.flatMap(({ one, many, passing }, at) => {
    const names = Object.entries(mine[at]!)
      .filter(([name, value]) => value !== "" && String(value) !== String(theirs[at]![name]))
      .map(([name]) => name)
      .filter((name) => !passing.test(name) && !isPartState(original, name));
    return names.length ? `the ${names.length > 1 ? many : one} ${names.join(", ")}` : [];
  });
  const part = partName(pair);
  const where = part ? `the element of ${part}` : "its element";
  return lost.length ? [`Left out of ${where}: ${lost.join("; ")}.`] : [];
}

export function reportDifferences(run: CaptureRun, copy: Copy): void {
  for (const [subject, message] of copy.faults)
    run.report(subject, `A copy, built while the original exists, fails here: ${message}`);
  const pairs = copy.pairs();
  const differing = new Set<Pair>();
  const report = (pair: Pair, messages: readonly string[]): void => {
    for (const message of messages) run.report(pair.subject, message);
    if (messages.length) differing.add(pair);
  };
  for (const pair of pairs) {
    report(pair, stateMessages(run, pair));
    report(pair, valueMessages(pair));
    report(pair, childMessages(pair));
    report(pair, managerMessages(pair));
  }
  qx.ui.core.queue.Manager.flush();
  for (const pair of pairs) report(pair, elementMessages(run, pair));
  for (const pair of pairs) {
    // What was reported here explains the bounds.
    const difference = !differing.has(pair) && boundsDifference(pair);
    if (difference && !differing.has(difference.pair))
      run.report(difference.pair.subject, difference.message);
  }
}
