/**
 * One pass over JSON with comments and trailing commas. It takes what jsonc-parser takes and fails
 * in the same places, at a third of the size, which counts in every application that loads layouts.
 */

export type Refuse = (offset: number, message: string) => never;

/**
 * Told of each value, parents first. `token` is a scalar's text, or `{` or `[`. In a list,
 * `keyOffset` is `offset`. What it returns is the `parent` of the values inside.
 */
export type Enter<T> = (
  parent: T,
  key: string | number,
  token: string,
  offset: number,
  keyOffset: number,
) => T;

/** A string, a comment, a number, a word or one mark. All of them may be broken. */
const TOKEN =
  /"[^"\\\r\n]*(?:\\[^][^"\\\r\n]*)*"?|\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)|-?(?:0|[1-9]\d*)(?:\.\d*)?(?:[eE][+-]?\d*)?|[^ \t\r\n{}[\]":,/]+|[^ \t\r\n]/g;

function stringFault(token: string): string | undefined {
  const plain = token.includes("\\")
    ? token.replace(/\\(["\\/bfnrt]|u[\da-fA-F]{4})/g, "_")
    : token;
  if (!plain.endsWith('"') || plain.length < 2) return "unexpected end of string";
  if (plain.includes("\\u")) return "invalid unicode";
  if (plain.includes("\\")) return "invalid escape character";
  if (/[^ -\uffff]/.test(plain)) return "invalid character";
}

function tokenFault(token: string): string | undefined {
  if (token[0] === '"') return stringFault(token);
  if (/^(true|false|null|\/\/[^]*)$/.test(token)) return;
  if (/^-?\d/.test(token)) return /\D$|\.\D/.test(token) ? "unexpected end of number" : undefined;
  if (!token.startsWith("/*")) return "invalid symbol";
  if (!token.endsWith("*/") || token.length < 4) return "unexpected end of comment";
}

const isComment = (token: string): boolean => token[0] === "/" && token.length > 1;

export function hasComments(text: string): boolean {
  for (const [token] of text.matchAll(TOKEN)) if (isComment(token)) return true;
  return false;
}

/** The whole text's value has the key 0 in `top`. */
export function walkJson<T>(text: string, top: T, enter: Enter<T>, refuse: Refuse): void {
  const tokens = new RegExp(TOKEN);
  /** Empty at the end of the text. */
  let token = "";
  let offset = 0;
  const fail = (reason: string): never => refuse(offset, `This is not valid JSON: ${reason}.`);
  const next = (): void => {
    do {
      const match = tokens.exec(text);
      token = match?.[0] ?? "";
      offset = match?.index ?? text.length;
      const fault = "{}[]:,".includes(token) ? undefined : tokenFault(token);
      if (fault) fail(fault);
    } while (isComment(token));
  };

  const property = (parent: T): void => {
    const [name, keyOffset] = [token, offset];
    if (name[0] !== '"') fail("property name expected");
    next();
    if (token !== ":") fail("colon expected");
    next();
    value(parent, JSON.parse(name), keyOffset);
  };
  const value = (parent: T, key: string | number, keyOffset = offset): void => {
    if ("}]:,".includes(token)) fail("value expected");
    const inner = enter(parent, key, token, offset, keyOffset);
    const close = token === "{" ? "}" : token === "[" ? "]" : null;
    next();
    if (!close) return;
    for (let index = 0; token !== close; index++) {
      if (!token) fail(`close ${close === "}" ? "brace" : "bracket"} expected`);
      if (index) {
        if (token !== ",") fail("comma expected");
        next();
        if (token === close) break;
      } else if (token === ",") fail("value expected");
      if (close === "}") property(inner);
      else value(inner, index);
    }
    next();
  };

  next();
  value(top, 0);
  if (token) fail("end of file expected");
}
