/** A 64-bit hash. `crypto.subtle` is missing on pages served over plain HTTP. */
export function hashOf(text: string): string {
  let [high, low] = [text.length, 0x811c9dc5];
  for (let index = 0; index < text.length; index++) {
    low = Math.imul(low ^ text.charCodeAt(index), 0x01000193);
    high = Math.imul((high ^ (high >>> 15)) + low, 0x85ebca6b);
  }
  return `${(high >>> 0).toString(36)}-${(low >>> 0).toString(36)}`;
}
