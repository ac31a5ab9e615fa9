/** The part of the editor's URL that names a layout and one of its nodes, as in `#login:ok`. */

export interface NodeAddress {
  readonly name: string;
  /** A code ID, or the node's place in the file, such as `/root/children/2`. */
  readonly node?: string;
}

export function addressOf({ name, node }: NodeAddress): string {
  return node ? `#${name}:${node}` : `#${name}`;
}

export function readAddress(hash: string): NodeAddress {
  // Unlike decodeURIComponent, this takes a stray `%`.
  const text = new URLSearchParams(`text=${hash.slice(1)}`).get("text")!;
  const [name = "", node] = text.split(":");
  return { name, node };
}
