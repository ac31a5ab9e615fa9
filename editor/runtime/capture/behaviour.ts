/** The code that hangs on an object. A layout holds none, and can only name a handler. */
import { eventFault, identifierFault } from "../../document/names";
import { titleOf, type CaptureRun, type Subject } from "./captureRun";
import {
  bindingsOf,
  hasRemovePriorities,
  isA,
  controlOwner,
  isStockMethod,
  listenersOf,
  stockCode,
  userDataKeys,
  type Listener,
  type LiveBinding,
} from "./internals";
import { isBuiltIn } from "./state";

/** The items of `mine` that `theirs` has no match for, counting each match once. */
export function beyond<T>(mine: readonly T[], theirs: readonly T[], key: (item: T) => string): T[] {
  const left = theirs.map(key);
  return mine.filter((item) => {
    const at = left.indexOf(key(item));
    if (at >= 0) left.splice(at, 1);
    return at < 0;
  });
}

/** The name of the root's method that a listener calls. A build renames private ones. */
function handlerName({ root }: CaptureRun, { handler, self, capture }: Listener): string | null {
  if (self !== root || capture) return null;
  for (const name in root) {
    const isPrivate = name.startsWith("__") || identifierFault(name);
    if (!isPrivate && Reflect.get(root, name) === handler) return name;
  }
  return null;
}

/** Names the listener's handler in the node. False if the listener is lost. */
function keepListener(run: CaptureRun, { object, node }: Subject, listener: Listener): boolean {
  const { type } = listener;
  const name = run.settings.isForClass && handlerName(run, listener);
  if (!name || eventFault(type) || node.events?.[type]) return false;
  // One of qooxdoo's constructors has added it, and will do so again.
  const adds = new RegExp(`["']${type}["'],\\s*this\\.${name.replaceAll("$", "\\$")}\\b`);
  if (object === run.root && stockCode(object).some((code) => adds.test(code))) return true;
  node.events = { ...node.events, [type]: name };
  return true;
}

function readListeners(run: CaptureRun, subject: Subject): void {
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
    .filter((listener) => !keepListener(run, subject, listener))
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
  const isToolBar = isA(baseline, "qx.ui.toolbar.ToolBar");
  if (isToolBar && hasRemovePriorities(object) && !hasRemovePriorities(baseline)) {
    run.report(subject, "The priorities from setRemovePriority are left out.");
  }
}

export function readBehaviour(run: CaptureRun, subject: Subject): void {
  readListeners(run, subject);
  reportBindings(run, subject);
  reportAttachments(run, subject);
}
