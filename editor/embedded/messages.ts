/**
 * A message that follows the locale. The application's own translation comes first, so `german`
 * counts only where its catalogue has none.
 */
export function message(english: string, german: string, argument?: unknown): string {
  const locales = qx.locale.Manager.getInstance();
  if (String(locales.translate(english, [], "de")) === english) {
    const entry: Record<string, string> = {};
    entry[english] = german;
    locales.addTranslation("de", entry);
  }
  return locales.translate(english, [argument]) as string;
}

export function invalidValue(): string {
  return message(qx.locale.Manager.marktr("This value is not valid."), "Dieser Wert ist ungültig.");
}

/** What to tell the user of an error that a converter, a validator or the model threw. */
export function reasonOf(error: unknown): string {
  const { message: text } = error as Error;
  return error instanceof qx.core.ValidationError && text === "error" ? error.getComment() : text;
}

export function refuse(reason: string): never {
  throw new qx.core.ValidationError("", reason);
}
