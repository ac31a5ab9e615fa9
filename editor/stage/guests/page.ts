/** Keeps the project's code from taking the stage's page: leaving it, blocking it, covering it. */
import { afterEachFlush } from "../reflection/internals";
import { crashOf, type Guest, type Guests } from "./guests";
import { intercept } from "./intercept";
import { shortAddress } from "./requests";

/** What the Navigation API tells. Not every browser has it. */
interface Navigating extends Event {
  readonly destination: { readonly url: string; readonly sameDocument: boolean };
}

export function keepPage(guests: Guests): void {
  const navigation: EventTarget | undefined = Reflect.get(window, "navigation");
  navigation?.addEventListener("navigate", (event) => {
    const { url, sameDocument } = (event as Navigating).destination;
    if (sameDocument || !event.cancelable) return;
    event.preventDefault();
    const deed = `tried to leave the page for ${shortAddress(new URL(url))}.`;
    guests.note(guests.current, "conduct", deed);
  });
  // Nobody is told here, as the editor may be closing. It asks when the frame has loaded again.
  addEventListener("pagehide", ({ persisted }) => {
    if (!persisted) guests.crash ??= crashOf(guests.latest, "left the canvas's page.");
  });

  for (const [name, answer] of Object.entries({ alert: undefined, confirm: false, prompt: null })) {
    intercept(window, name, (_proceed, _self, [text]) => {
      guests.note(guests.current, "conduct", `called ${name}(): ${String(text)}`);
      return answer;
    });
  }
  addEventListener("error", ({ error, message }) =>
    guests.blame(null, "outside any widget", error ?? message),
  );
  addEventListener("unhandledrejection", (event) => {
    // qooxdoo's own promises put the reason in `detail`.
    guests.blame(null, "in a promise", event.reason ?? Reflect.get(event, "detail")?.reason);
  });
}

/** A widget that focuses itself would get what is typed for the editor. Only the preview lets it. */
export function keepKeyboard(isPreview: () => boolean): void {
  for (const [holder, name] of [
    [window, "focus"],
    [HTMLElement.prototype, "focus"],
    [HTMLInputElement.prototype, "select"],
    [HTMLTextAreaElement.prototype, "select"],
  ] as const) {
    intercept(holder, name, (proceed, _self, args) => (isPreview() ? proceed(...args) : undefined));
  }
}

/**
 * A stray is a window, or another widget, that the project's code puts on the root, over the
 * layout. It shows only in the preview, and only for as long as its guest is there. The same goes
 * for a blocker on the root.
 */
export function hideStrays(
  guests: Guests,
  root: qx.ui.root.Application,
  isPreview: () => boolean,
): void {
  const strays = new Map<qx.ui.core.Widget, Guest | null>();
  intercept(root, "_afterAddChild", (proceed, _self, [child]) => {
    const floats = child instanceof qx.ui.popup.Popup || child instanceof qx.ui.menu.Menu;
    const covers = child instanceof qx.ui.window.Window || (guests.current && !floats);
    if (covers && child instanceof qx.ui.core.Widget) strays.set(child, guests.current);
    return proceed(child);
  });

  const blockers = new Map<qx.ui.core.Blocker, Guest | null>();
  intercept<qx.ui.core.Blocker>(qx.ui.core.Blocker.prototype, "block", (proceed, blocker) => {
    if (Reflect.get(blocker, "_widget") !== root) return proceed();
    if (!isPreview())
      return guests.note(
        guests.current,
        "conduct",
        "blocked the page. The canvas does not let it.",
      );
    blockers.set(blocker, guests.current);
    return proceed();
  });

  function hide(): void {
    for (const [blocker, guest] of blockers) {
      if (isPreview() && !guest?.isGone) continue;
      blockers.delete(blocker);
      if (!blocker.isDisposed()) blocker.forceUnblock();
    }
    for (const [stray, guest] of strays) {
      if (stray.isDisposed() || stray.getLayoutParent() !== root || guests.isRegistered(stray)) {
        strays.delete(stray);
      } else if (stray.isVisible() && (!isPreview() || guest?.isGone)) {
        stray.exclude();
        const caption = stray instanceof qx.ui.window.Window && stray.getCaption();
        const what = caption ? `the window "${caption}"` : `a ${stray.classname}`;
        if (!guest?.isGone) guests.note(guest, "conduct", `opened ${what}. The canvas hides it.`);
      }
    }
  }
  // Not at once: an import shows a window for the length of one call.
  afterEachFlush(() => strays.size + blockers.size && queueMicrotask(hide));
}
