/** The words for a piece of data: its key in the model, its caption, and its code ID. */
import { identifierFault } from "../../document/names";
import { capitalised } from "../../document/wording";

function wordsOf(text: string): string[] {
  return (
    text
      .replace(/(\p{Ll}|\d)(\p{Lu})/gu, "$1 $2")
      .replace(/(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, "$1 $2")
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
  );
}

/** `firstName` gives "First name". An abbreviation keeps its capitals. */
export function captionFor(key: string): string {
  const words = wordsOf(key.replace(/(\p{Ll}{2})(\d)/gu, "$1 $2")).map((word) =>
    /^(id|url|vat|sku|iban)$/i.test(word) || /^\p{Lu}{2,}$/u.test(word)
      ? word.toUpperCase()
      : word.toLowerCase(),
  );
  return capitalised(words.join(" "));
}

/** `firstName` gives `first_name`. */
export function codeIdFor(key: string): string {
  return wordsOf(key).join("_").toLowerCase() || "data";
}

/** "Größe (cm)" gives `grosseCm`. Empty if the heading has nothing that a path can hold. */
export function keyFor(heading: string): string {
  const plain = heading.normalize("NFKD").replace(/\p{M}/gu, "").replaceAll("ß", "ss");
  const key = wordsOf(plain.replace(/\be-mail/i, "email"))
    .map((word) => word.replace(/\W/g, "").toLowerCase())
    .filter(Boolean)
    .map((word, index) => (index ? capitalised(word) : word))
    .join("");
  return key && identifierFault(key) ? `_${key}` : key;
}

/** `wanted`, or the first of `wanted2`, `wanted3`, … that is not taken. */
export function freeKey(wanted: string, taken: readonly string[]): string {
  let key = wanted;
  for (let number = 2; taken.includes(key); number++) key = `${wanted}${number}`;
  return key;
}

/** What one item of an English list is called. Any other name stays. */
export function singular(key: string): string {
  return key.replace(/ies$/, "y").replace(/(ss|x|ch|sh)es$|([^su])s$/, "$1$2");
}
