/** Numbers as they are typed: `12`, `12px`, or a sum such as `(100 + 20) / 2`. */

const NUMBER = /^(\d+\.?\d*|\.\d+)(px)?$/;

/** Whether the text is meant as a sum, sound or not. A sign alone does not make it one. */
export function isSum(text: string): boolean {
  return /\d/.test(text) && /[-+*/()]/.test(text.trim().replace(/^[-+]/, ""));
}

/** Throws an error that says what is wrong with the text, and where. */
export function calculate(text: string): number {
  const tokens = text.match(/[-+*/()]|[^-+*/()\s]+/g) ?? [];
  let at = 0;
  const take = (...wanted: string[]): string | undefined =>
    wanted.includes(tokens[at] ?? "") ? tokens[at++] : undefined;
  const missing = (what: string): Error =>
    new Error(
      `${what} is missing ${at < tokens.length ? `before "${tokens[at]}"` : `after "${text.trim()}"`}.`,
    );

  function factor(): number {
    const sign = take("+", "-");
    if (sign) return sign === "-" ? 0 - factor() : factor();
    if (take("(")) {
      const inner = sum();
      if (!take(")")) throw missing('A ")"');
      return inner;
    }
    const token = tokens[at];
    if (token === undefined || /[*/)]/.test(token)) throw missing("A number");
    if (!NUMBER.test(token)) throw new Error(`"${token}" is not a number.`);
    at++;
    return parseFloat(token);
  }
  function product(): number {
    let result = factor();
    for (let sign = take("*", "/"); sign; sign = take("*", "/")) {
      const other = factor();
      if (sign === "/" && other === 0) throw new Error("A number cannot be divided by 0.");
      result = sign === "*" ? result * other : result / other;
    }
    return result;
  }
  function sum(): number {
    let result = product();
    for (let sign = take("+", "-"); sign; sign = take("+", "-"))
      result += sign === "+" ? product() : -product();
    return result;
  }

  const result = sum();
  if (tokens[at] === ")") throw new Error('A ")" has no "(" before it.');
  if (at < tokens.length) throw missing("One of + - * /");
  return result;
}

/** The terms of a list such as `4 8+2, 3 * 2`. As in CSS, `4 -8` is two numbers. */
export function termsOf(text: string): string[] {
  return text
    .trim()
    .replace(/\s*([*/])\s*|(\()\s+|\s+(\))|\s*([-+])\s+/g, "$1$2$3$4")
    .split(/[\s,]+/);
}
