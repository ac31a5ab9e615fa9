/** Finds where a script asks, with literal strings, for a layout or a code ID. */
import type { Node } from "@babel/types";
import type { Position } from "../../editor/document/fault";
import { dottedName, entriesOf } from "../files/classSource";
import { unwrap } from "./bindings";
import { handlersOf, intoOf, type CodeBuild } from "./builds";
import { isCall, isMount, methodOf, textOf, type Call } from "./calls";
import type { ClassOutline, ClassOutlines } from "./classOutlines";
import type { Script } from "./script";

/** Its position is that of the literal. */
export interface CodeUse extends Position {
  readonly file: string;
  /** The layout. Null if the code does not show which layout's root it searches. */
  readonly name: string | null;
  /** A code ID or a path of them. Null where the code asks for the layout itself. */
  readonly id: string | null;
  /** The file is ready for the layout to be missing: it asks `hasLayout`, or gives a `fallback`. */
  readonly optional: boolean;
  /** The widget that is asked may have the ID from elsewhere than this layout. */
  readonly unsure?: true;
}

export interface ScriptUses {
  readonly uses: CodeUse[];
  readonly builds: CodeBuild[];
}

/** What a call asks for, and the literal that says so. */
interface Request {
  readonly name: string | null;
  readonly id: string | null;
  readonly literal: Node;
  readonly wiring?: Node;
  /** What the layout was built into: an instance of this class, or else some other widget. */
  readonly into?: ClassOutline | "widget";
}

/** The root of a layout, or with `id` one of its elements. */
type Place = Pick<Request, "name" | "id" | "into">;

const CHILD_CONTROL_CALL = /^(get|_show|_exclude)ChildControl$|^_isChildControlVisible$/;

function positionOf(literal: Node): Position {
  const { line, column } = literal.loc!.start;
  return { line, column: column + 1 };
}

export function findUses(script: Script, bakedClass: string, classes: ClassOutlines): ScriptUses {
  const { source, file, bindings, calls } = script;
  const optional = new Set<string>();
  /** The first parameters of `setUp` functions, with their layouts. */
  const mounted = new Map<Node, Place>();
  /** The layouts that are built into a class's instances, or into the value of an expression. */
  const filled = new Map<ClassOutline | Node, Set<string>>();
  const targetOf = (node: Node): ClassOutline | Node =>
    script.classOf(node) ?? script.valueOf(node) ?? node;

  /** Other classes have a `getLayout` or a `getElement` too. */
  function isLoader(node: Node): boolean {
    const named = (it: Node | null): boolean =>
      /loader/i.test(it ? source.slice(it.start!, it.end!) : "");
    return named(node) || (bindings.valuesOf(node)?.some(named) ?? false);
  }

  function filledPlace(node: Node): Place | null {
    const [name, ...others] = (filled.size && filled.get(targetOf(node))) || [];
    if (!name) return null;
    return { name, id: null, into: (!others.length && script.classOf(node)) || "widget" };
  }

  function placeOf(given: Node, following: readonly Node[]): Place | null {
    const node = unwrap(given);
    const known = mounted.get(node) ?? filledPlace(node);
    if (known) return known;
    if (following.includes(node)) return null;
    const seen = [...following, node];
    if (node.type === "AssignmentExpression") return placeOf(node.right, seen);
    if (isCall(node)) {
      const called = methodOf(node);
      if (called?.method === "set") return placeOf(called.receiver, seen);
      return called?.method === "mount" ? null : requestOf(node, seen);
    }
    const places = bindings.valuesOf(node)?.map((value) => value && placeOf(value, seen)) ?? [];
    const [first = null] = places;
    return places.every((it) => it?.name === first?.name && it?.id === first?.id) ? first : null;
  }

  /** The layout that the call builds. */
  function buildOf(call: Call): (Request & { readonly name: string }) | null {
    const called = methodOf(call);
    if (!called) return null;
    const { receiver, method, key } = called;
    const [first, second] = call.arguments;
    if (dottedName(receiver) === bakedClass) {
      return { name: method, id: null, literal: key, wiring: first };
    }
    const isByName = (method === "getLayout" && isLoader(receiver)) || isMount(call);
    const name = isByName ? textOf(first) : null;
    return name === null ? null : { name, id: null, literal: first!, wiring: second };
  }

  function requestOf(call: Call, following: readonly Node[] = []): Request | null {
    const called = methodOf(call);
    const built = buildOf(call);
    if (!called || built) return built;
    const { receiver, method } = called;
    const [first, second] = call.arguments;
    const viaLoader = method === "getElement" && isLoader(receiver);
    const [root, literal] = viaLoader ? [first, second] : [receiver, first];
    // With a second argument, the code is ready for the control to be missing.
    const asControl = CHILD_CONTROL_CALL.test(method) && !second;
    const id = viaLoader || asControl || method === "getQxObject" ? textOf(literal) : null;
    const place = id === null ? null : placeOf(root!, following);
    if (id === null || (!viaLoader && !place?.name)) return null;
    if (asControl && (!place?.into || place.id)) return null;
    return {
      name: place?.name ?? null,
      id: place?.id ? `${place.id}/${id}` : id,
      into: place?.into,
      literal: literal!,
    };
  }

  /** None if the class makes what is asked for by hand. */
  function useOf({ name, id, literal, into }: Request): CodeUse | [] {
    const isOptional = name !== null && optional.has(name);
    const use = { name, id, file, ...positionOf(literal), optional: isOptional };
    if (!into || id === null) return use;
    if (into === "widget") return { ...use, unsure: true };
    const { outlines, isWhole } = classes.lineageOf(into);
    if (outlines.some(({ ownIds }) => ownIds.has(id.split(/[/#]/)[0]!))) return [];
    const hasOthers = into.isAbstract || outlines.slice(1).some((it) => it.buildsInto);
    return isWhole && !hasOthers ? use : { ...use, unsure: true };
  }

  const builds: CodeBuild[] = [];
  for (const call of calls) {
    const asked = methodOf(call)?.method === "hasLayout" && textOf(call.arguments[0]);
    if (asked) optional.add(asked);
    const built = buildOf(call);
    if (!built) continue;
    const { name, literal, wiring } = built;
    const handlers = handlersOf(script, wiring);
    const byClass = script.constructorOf(call)?.name ?? null;
    builds.push({ name, file, ...positionOf(literal), handlers, byClass });
    const into = intoOf(script, wiring);
    if (into) filled.set(targetOf(into), new Set(filled.get(targetOf(into))).add(name));
    for (const option of isMount(call) ? entriesOf(wiring) : []) {
      const root = "params" in option.value ? option.value.params[0] : undefined;
      if (option.name === "fallback") optional.add(name);
      if (option.name !== "setUp" || !root) continue;
      mounted.set(root, (into && filledPlace(into)) ?? { name, id: null });
    }
  }

  const uses = calls
    .flatMap((call) => requestOf(call) ?? [])
    .sort((a, b) => a.literal.start! - b.literal.start!)
    .flatMap(useOf);
  return { uses, builds };
}
