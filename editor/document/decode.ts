import { InvalidLayout } from "./fault";
import { MAX_BYTES, TOO_LARGE } from "./limits";
import { positionAt } from "./syntax";

/** JSON starts with ASCII, so a zero in the first two bytes gives UTF-16 away without a mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return "utf-8";
}

/** The text of a layout file in UTF-8 or UTF-16, without its byte-order mark. */
export function decodeText(bytes: Uint8Array, file: string): string {
  if (bytes.length > MAX_BYTES) {
    throw new InvalidLayout(file, [{ line: 1, column: 1, message: TOO_LARGE }]);
  }
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    const message = `This is not valid ${encoding.toUpperCase()}. Save the file as UTF-8.`;
    throw new InvalidLayout(file, [{ ...positionAt(text, text.indexOf("\ufffd")), message }]);
  }
}
