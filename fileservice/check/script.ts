/** One parsed script, with what its expressions stand for as far as that can be seen. */
import { parse } from "@babel/parser";
import type { Node } from "@babel/types";
import { definitionOf, dottedName, entriesOf, type Definition } from "../files/classSource";
import { Bindings, unwrap } from "./bindings";
import { isCall, type Call } from "./calls";
import { outlineOf, type ClassOutline } from "./classOutlines";

const FUNCTION = /^(Function\w+|\w+Method)$/;
const MAY_NOT_RUN =
  /^(Function\w+|\w+Method|ArrowFunction\w+|(If|Switch|Try|While|For\w*)Statement|(Conditional|Logical)Expression)$/;

function contains(outer: Node, inner: Node): boolean {
  return outer.start! <= inner.start! && inner.end! <= outer.end!;
}

export class Script {
  readonly bindings: Bindings;
  readonly calls: readonly Call[];
  /** The class of each constructor and method. */
  private readonly classes = new Map<Node, ClassOutline>();
  private readonly constructors = new Set<Node>();
  private readonly functions: readonly Node[];

  /** Throws if the source is not JavaScript or TypeScript. */
  constructor(
    readonly source: string,
    readonly file: string,
  ) {
    const { program } = parse(source, {
      sourceType: "unambiguous",
      plugins: /\.[cm]?ts$/.test(file)
        ? ["typescript", "decorators"]
        : ["typescript", "jsx", "decorators"],
      attachComment: false,
      errorRecovery: true,
    });
    this.bindings = new Bindings(program);
    this.calls = this.bindings.nodes.filter(isCall);
    this.functions = this.bindings.nodes.filter(({ type }) => FUNCTION.test(type));
    for (const call of this.calls) {
      const definition = call.type === "CallExpression" && definitionOf(call, "");
      if (definition && definition.kind === "Class") this.addClass(definition);
    }
  }

  /** The class that `node` is an instance of, if it is `this` in one of its methods. */
  classOf(node: Node): ClassOutline | null {
    const value = this.valueOf(node);
    if (value?.type !== "ThisExpression") return null;
    const method = this.functions.findLast((it) => contains(it, value));
    return (method && this.classes.get(method)) ?? null;
  }

  /** The class whose constructor runs `node` every time. */
  constructorOf(node: Node): ClassOutline | null {
    const around = this.bindings.nodes.findLast(
      (it) => MAY_NOT_RUN.test(it.type) && contains(it, node),
    );
    return around && this.constructors.has(around) ? this.classes.get(around)! : null;
  }

  /** The one expression that `node` stands for, or null if it may be several. */
  valueOf(node: Node, following: readonly Node[] = []): Node | null {
    const plain = unwrap(node);
    const values = this.bindings.valuesOf(plain);
    if (!values) return plain;
    const [only, ...others] = values;
    return only && !others.length && !following.includes(only)
      ? this.valueOf(only, [...following, only])
      : null;
  }

  /** All entries of the object literal that `node` stands for, or null if there may be more. */
  entriesOf(node: Node): Map<string, Node> | null {
    const object = this.valueOf(node);
    const entries = entriesOf(object ?? undefined);
    if (object?.type !== "ObjectExpression" || entries.length < object.properties.length)
      return null;
    if (object !== unwrap(node) && this.isAddedTo(object)) return null;
    return new Map(entries.map(({ name, value }) => [name, value]));
  }

  private isAddedTo(object: Node): boolean {
    const assigned = this.bindings.nodes.flatMap((it) =>
      it.type === "AssignmentExpression" && it.left.type === "MemberExpression"
        ? it.left.object
        : [],
    );
    const merged = this.calls.flatMap((call) =>
      /\.(assign|mergeWith)$/.test(dottedName(call.callee) ?? "") ? call.arguments.slice(0, 1) : [],
    );
    return [...assigned, ...merged].some((it) => this.valueOf(it) === object);
  }

  private addClass(definition: Definition): void {
    const outline = outlineOf(definition, this.source);
    const { sections } = definition;
    const construct = sections.get("construct")?.value;
    if (construct) this.constructors.add(construct);
    const methods = ["members", "objects"].flatMap((it) => entriesOf(sections.get(it)?.value));
    for (const node of [construct, ...methods.map(({ value }) => value)]) {
      if (node) this.classes.set(node, outline);
    }
  }
}
