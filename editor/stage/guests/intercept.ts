/** Replaces a method. `around` gets the call that was meant, the receiver and the arguments. */
export function intercept<Self = unknown, Args extends unknown[] = unknown[]>(
  holder: object,
  name: string,
  around: (proceed: (...args: Args) => unknown, self: Self, args: Args) => unknown,
): void {
  const original: unknown = Reflect.get(holder, name);
  if (typeof original !== "function") return;
  function replacement(this: Self, ...args: Args): unknown {
    return around((...given) => Reflect.apply(original as () => unknown, this, given), this, args);
  }
  // qooxdoo keeps a method's link to the one that it overrides on the function.
  Reflect.set(holder, name, Object.assign(replacement, original));
}
