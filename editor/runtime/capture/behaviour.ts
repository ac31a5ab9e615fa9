/** Reports the code that hangs on an object, since a layout holds none. */
import { titleOf, type CaptureRun, type Subject } from "./captureRun";
import {
  bindingsOf,
  childControls,
  controlOwner,
  isStockMethod,
  listenersOf,
  stockCode,
  userDataKeys,
  valuesOf,
  type Listener,
  type LiveBinding,
} from "./internals";
import { isBuiltIn } from "./state";
import { isAlike } from "./values";

/** The items of `mine` that `theirs` has no match for, counting each match once. */
export function beyond<T>(mine: readonly T[], theirs: readonly T[], key: (item: T) => string): T[] {
  const left = theirs.map(key);
  return mine.filter((item) => {
    const at = left.indexOf(key(item));
    if (at >= 0) left.splice(at, 1);
    return at < 0;
  });
}

function reportListeners(run: CaptureRun, subject: Subject): void {
  const [mine, theirs] = [listenersOf(subject.object), listenersOf(subject.baseline)];
  // A class may add a listener long after its constructor, as a button does when it appears.
  const sources = (): string[] => [
    ...theirs.map(({ handler }) => String(handler)),
    ...stockCode(subject.object),
  ];
  const isAddedLater = ({ type, handler }: Listener): boolean =>
    sources().some(
      (source) =>
        source.includes(String(handler)) &&
        [`"${type}"`, `'${type}'`].some((it) => source.includes(it)),
    );
  const types = beyond(mine, theirs, ({ type, handler }) => `${type} ${String(handler)}`)
    .filter(({ handler, self }) => !isStockMethod(handler, self ?? subject.object))
    .filter(({ handler }) => !run.bindingHandlers.has(String(handler)))
    .filter((listener) => !isAddedLater(listener))
    .map(({ type }) => type);
  for (const type of new Set(types)) {
    run.report(subject, `A listener for "${type}" is left out.`);
  }
}

/** Child controls and the cells of virtual widgets are bound by the widget that owns them. */
function isInternal(run: CaptureRun, other: qx.core.Object): boolean {
  if (!(other instanceof qx.ui.core.Widget) || run.subjects.has(other)) return false;
  return !!controlOwner(other) || qx.ui.core.Widget.contains(run.root, other);
}

function reportBindings(run: CaptureRun, subject: Subject): void {
  const { object, baseline } = subject;
  const key = (it: LiveBinding): string =>
    [it.path, it.property, [object, baseline].includes(it.source)].join();
  for (const binding of beyond(bindingsOf(object), bindingsOf(baseline), key)) {
    const { source, path, target, property } = binding;
    const other = source === object ? target : source;
    if (isInternal(run, other) || isBuiltIn(binding)) continue;
    if (target === object) {
      run.report(
        subject,
        `The binding of "${property}" to "${path}" of ${titleOf(source)} is left out.`,
      );
    } else if (!run.subjects.has(target)) {
      run.report(
        subject,
        `The binding from "${path}" to "${property}" of ${titleOf(target)} is left out.`,
      );
    }
  }
}

function reportAttachments(run: CaptureRun, subject: Subject): void {
  const { object, baseline } = subject;
  for (const [name, value] of Object.entries(object)) {
    // The Loader wraps `dispose`.
    const isPublic = !/^(_|\$\$|dispose$)/.test(name);
    if (isPublic && typeof value === "function" && !Object.hasOwn(baseline, name)) {
      run.report(subject, `The function "${name}" that code put on it is left out.`);
    }
  }
  for (const key of beyond(userDataKeys(object), userDataKeys(baseline), String)) {
    run.report(subject, `The user data "${key}" is left out.`);
  }
}

/** What code commonly restyles in a child control. A widget sets much of the rest as it runs. */
const STYLES = ["appearance", "backgroundColor", "decorator", "font", "textColor", "rich", "wrap"];

function reportControls(run: CaptureRun, subject: Subject): void {
  const { object, baseline } = subject;
  if (!(object instanceof qx.ui.core.Widget && baseline instanceof qx.ui.core.Widget)) return;
  // A theme value may reach a child control through one of the widget's own properties.
  baseline.syncAppearance();
  const theirs = new Map(childControls(baseline));
  for (const [id, control] of childControls(object)) {
    const other = theirs.get(id);
    const changed = STYLES.filter(
      (name) => other && !isAlike(valuesOf(control, name).user, valuesOf(other, name).user),
    );
    if (changed.length) {
      run.report(subject, `Left out of the child control "${id}": ${changed.join(", ")}.`);
    }
  }
}

export function reportBehaviour(run: CaptureRun, subject: Subject): void {
  reportListeners(run, subject);
  reportBindings(run, subject);
  reportAttachments(run, subject);
  reportControls(run, subject);
}
