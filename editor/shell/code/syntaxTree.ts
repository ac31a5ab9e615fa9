import { parseTree, type Node as SyntaxNode, type ParseError } from "jsonc-parser";
import { commonEnds } from "./commonEnds";

type Editable = { -readonly [Name in keyof SyntaxNode]: SyntaxNode[Name] };

/** Undefined unless the text is one sound value, with nothing around it. */
export function parseValue(text: string): SyntaxNode | undefined {
  const errors: ParseError[] = [];
  const value = parseTree(text, errors, { allowTrailingComma: true });
  return !errors.length && value?.length === text.length ? value : undefined;
}

function shift(node: Editable, by: number): void {
  node.offset += by;
  if (node.colonOffset !== undefined) node.colonOffset += by;
  if (node.children) for (const child of node.children) shift(child, by);
}

/** The nodes inside `node` that start before `start` and end after `end`, innermost first. */
function nodesAround(node: SyntaxNode, start: number, end: number): SyntaxNode[] {
  const inner = node.children?.find(
    ({ offset, length }) => offset < start && offset + length > end,
  );
  return inner ? [...nodesAround(inner, start, end), inner] : [];
}

/** Puts `value`, which was parsed alone, in the place of `old`. */
function replace(old: SyntaxNode, value: Editable): void {
  const growth = value.length - old.length;
  const siblings = old.parent!.children!;
  shift(value, old.offset);
  value.parent = old.parent;
  siblings[siblings.indexOf(old)] = value;
  for (let node: SyntaxNode = value; node.parent; node = node.parent) {
    const parent: Editable = node.parent;
    parent.length += growth;
    for (const later of parent.children!) if (later.offset > old.offset) shift(later, growth);
  }
}

/** The syntax of a JSON text that is being edited. */
export class SyntaxTree {
  private text = "";
  private root: SyntaxNode | undefined;
  /** Around an error, a change may alter what the parser makes of the rest. */
  private isSound = false;

  /** Parses again only the value that has changed. What it gave before is changed to match. */
  of(text: string): SyntaxNode | undefined {
    if (text !== this.text && !(this.isSound && this.patch(text))) {
      const errors: ParseError[] = [];
      this.root = parseTree(text, errors, { allowTrailingComma: true });
      this.isSound = !!this.root && !errors.length;
    }
    this.text = text;
    return this.root;
  }

  private patch(text: string): boolean {
    const [start, end] = commonEnds(this.text, text);
    const old = nodesAround(this.root!, start, this.text.length - end).find(
      ({ type }) => type === "object" || type === "array",
    );
    const growth = text.length - this.text.length;
    const value = old && parseValue(text.slice(old.offset, old.offset + old.length + growth));
    if (value) replace(old, value);
    return !!value;
  }
}
