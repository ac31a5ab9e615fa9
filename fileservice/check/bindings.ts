/** Follows a script's variables far enough to tell what was assigned to them. */
import type { Node } from "@babel/types";
import { dottedName } from "../files/classSource";

/** Each expression that a variable is ever given. Null stands for one that cannot be seen. */
type Values = (Node | null)[];

interface Scope {
  readonly parent: Scope | null;
  readonly isFunction: boolean;
  readonly variables: Map<string, Values>;
}

const FUNCTIONS = /^(Program|Function(Declaration|Expression)|ArrowFunctionExpression|\w+Method)$/;
const BLOCKS = /^(BlockStatement|For\w*Statement|CatchClause|SwitchStatement)$/;

function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null && "type" in value;
}

function childrenOf(node: Node): Node[] {
  return Object.values(node).flat().filter(isNode);
}

/** Without casts and the other wrappers that change no value. */
export function unwrap(node: Node): Node {
  return /^(TS(As|NonNull|Satisfies)Expression|TSTypeAssertion)$/.test(node.type) &&
    "expression" in node &&
    isNode(node.expression)
    ? unwrap(node.expression)
    : node;
}

function namesIn(pattern: Node): string[] {
  if (pattern.type === "Identifier") return [pattern.name];
  if (pattern.type === "AssignmentPattern") return namesIn(pattern.left);
  if (pattern.type === "ObjectProperty") return namesIn(pattern.value);
  return childrenOf(pattern).flatMap(namesIn);
}

/** `this.name`, which is followed across the whole file. */
function fieldName(node: Node): string | null {
  if (node.type !== "MemberExpression" || node.object.type !== "ThisExpression") return null;
  const { property, computed } = node;
  return computed ? null : dottedName(property.type === "PrivateName" ? property.id : property);
}

export class Bindings {
  /** Every node of the script, parents first. */
  readonly nodes: Node[] = [];
  private readonly scopes = new Map<Node, Scope>();
  private readonly fields = new Map<string, Values>();

  constructor(program: Node) {
    this.declare(program, { parent: null, isFunction: true, variables: new Map() });
    for (const node of this.nodes) {
      if (node.type === "AssignmentExpression") this.assign(node.left, node.right);
    }
  }

  /** What a variable or field is given, or null for any other expression. A parameter is given itself. */
  valuesOf(node: Node): Values | null {
    const field = fieldName(node);
    if (field !== null) return this.fields.get(field) ?? null;
    if (node.type !== "Identifier") return null;
    for (let scope = this.scopes.get(node) ?? null; scope; scope = scope.parent) {
      const values = scope.variables.get(node.name);
      if (values) return values;
    }
    return null;
  }

  private assign(target: Node, value: Node): void {
    const field = fieldName(target);
    if (field !== null && !this.fields.has(field)) this.fields.set(field, []);
    // Clearing a variable says nothing of what it holds when it is used.
    if (value.type !== "NullLiteral") this.valuesOf(target)?.push(value);
  }

  private declare(node: Node, outer: Scope): void {
    const isFunction = FUNCTIONS.test(node.type);
    const opens = isFunction || BLOCKS.test(node.type);
    const scope = opens ? { parent: outer, isFunction, variables: new Map() } : outer;
    this.nodes.push(node);
    if (node.type === "Identifier") this.scopes.set(node, scope);

    if (isFunction && "params" in node) {
      for (const parameter of node.params) {
        for (const name of namesIn(parameter)) scope.variables.set(name, [parameter]);
      }
    } else if (node.type === "VariableDeclaration") {
      let home: Scope = scope;
      while (node.kind === "var" && !home.isFunction) home = home.parent!;
      for (const { id, init } of node.declarations) {
        const given =
          id.type !== "Identifier" ? [null] : init && init.type !== "NullLiteral" ? [init] : [];
        for (const name of namesIn(id)) {
          home.variables.set(name, [...(home.variables.get(name) ?? []), ...given]);
        }
      }
    } else if (
      (node.type === "ClassProperty" || node.type === "ClassPrivateProperty") &&
      node.value
    ) {
      const name = dottedName(node.key.type === "PrivateName" ? node.key.id : node.key);
      if (name && node.value.type !== "NullLiteral") this.fields.set(name, [node.value]);
    }
    for (const child of childrenOf(node)) this.declare(child, scope);
  }
}
