import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { PointerPresses } from "./pointerPresses";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** Starts to wait for the release, with pointer 1 down. */
function pressed() {
  const [target, pointer, resumed] = [new EventTarget(), new PointerPresses(), vi.fn()];
  const send = (type, fields) =>
    target.dispatchEvent(Object.assign(new Event(type), { pointerId: 1, buttons: 0, ...fields }));
  pointer.listenTo(target);
  send("pointerdown", { buttons: 1 });
  void pointer.released().then(resumed);
  return { send, resumed };
}

test.each(["pointerup", "pointercancel", "pointermove"])(
  "%s with no button down ends the wait, after its other listeners",
  async (type) => {
    const { send, resumed } = pressed();
    send("pointermove", { buttons: 1 });
    await vi.runAllTimersAsync();
    send(type);
    for (let step = 0; step < 10; step++) await Promise.resolve();
    expect(resumed).not.toHaveBeenCalled();
    await vi.runAllTimersAsync();
    expect(resumed).toHaveBeenCalledOnce();
  },
);

test("the wait goes on while another pointer is down", async () => {
  const { send, resumed } = pressed();
  send("pointerdown", { pointerId: 2, buttons: 1 });
  send("pointerup");
  await vi.runAllTimersAsync();
  expect(resumed).not.toHaveBeenCalled();
  send("pointerup", { pointerId: 2 });
  await vi.runAllTimersAsync();
  expect(resumed).toHaveBeenCalledOnce();
});
