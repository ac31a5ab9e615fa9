/** What the source of a class, and of those it builds on, shows of its instances. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Node } from "@babel/types";
import { capitalised } from "../../editor/document/wording";
import {
  dottedName,
  entriesOf,
  readDefinition,
  stringOf,
  type Definition,
} from "../files/classSource";
import { classFolders } from "./classFolders";

export interface ClassOutline {
  readonly name: string;
  readonly isAbstract: boolean;
  /** Its superclass and mixins. Null stands for members that the source does not show. */
  readonly bases: readonly (string | null)[];
  readonly methods: ReadonlySet<string>;
  /** What may be the IDs of child controls and objects that it makes by hand. */
  readonly ownIds: ReadonlySet<string>;
  readonly buildsInto: boolean;
}

const ACCESSORS = ["get", "set", "reset", "init", "toggle", "is"];

function matchesIn(text: string, pattern: RegExp): string[] {
  return [...text.matchAll(pattern)].map((match) => match[1]!);
}

/** The classes that `extend` or `include` names. Null stands for one that is computed. */
function classesIn(node: Node | null): (string | null)[] {
  if (node?.type === "ArrayExpression") return node.elements.flatMap(classesIn);
  if (node?.type === "CallExpression" && dottedName(node.callee) === "qx.core.Environment.filter") {
    return entriesOf(node.arguments[0]).flatMap(({ value }) => classesIn(value));
  }
  return [dottedName(node)];
}

export function outlineOf({ name, sections }: Definition, source: string): ClassOutline {
  const section = (key: string): Node | undefined => sections.get(key)?.value;
  const namesIn = (key: string): string[] => entriesOf(section(key)).map((it) => it.name);
  const textOf = (node: Node): string => source.slice(node.start!, node.end!);
  const text = [...sections.values()].map(({ value }) => textOf(value)).join("\n");

  const bases = [section("extend"), section("include")].flatMap((it) => (it ? classesIn(it) : []));
  const members = section("members");
  const listed = entriesOf(members);
  const isPlain =
    members?.type === "ObjectExpression" && members.properties.length === listed.length;
  const accessors = namesIn("properties").flatMap((property) =>
    ACCESSORS.map((it) => it + capitalised(property)),
  );
  const makers = listed.filter((it) => /^_create(ChildControl|QxObject)Impl$/.test(it.name));
  const makingCode = [
    ...makers.map(({ value }) => textOf(value)),
    ...matchesIn(text, /\baddOwnedQxObject(\([^;]*)/g),
  ];
  return {
    name,
    isAbstract: stringOf(section("type")) === "abstract",
    bases: members && !isPlain ? [...bases, null] : bases,
    methods: new Set([
      ...namesIn("members"),
      ...accessors,
      ...matchesIn(text, /\bthis\.([\w$]+)\s*=[^=]/g),
    ]),
    ownIds: new Set([
      ...namesIn("objects"),
      ...makingCode.flatMap((code) => matchesIn(code, /["'`]([\w$-]+)["'`]/g)),
    ]),
    buildsInto: /\binto\s*:/.test(text),
  };
}

/** A class with all that it builds on. */
export interface Lineage {
  /** The class itself comes first. */
  readonly outlines: readonly ClassOutline[];
  /** False if some of it has no source here, as with the class of another library. */
  readonly isWhole: boolean;
}

/** Reads the project's and qooxdoo's classes as they are asked for. */
export class ClassOutlines {
  private readonly known = new Map<string, ClassOutline | null>();
  private folders: Map<string, string> | undefined;

  constructor(private readonly project: string) {}

  get(name: string): ClassOutline | null {
    if (!this.known.has(name)) this.known.set(name, this.read(name));
    return this.known.get(name)!;
  }

  lineageOf(start: ClassOutline): Lineage {
    const outlines = new Set([start]);
    let isWhole = true;
    for (const { bases } of outlines) {
      for (const base of bases.filter((it) => it !== "Object")) {
        const outline = base && this.get(base);
        if (outline) outlines.add(outline);
        else isWhole = false;
      }
    }
    return { outlines: [...outlines], isWhole };
  }

  private read(name: string): ClassOutline | null {
    this.folders ??= classFolders(this.project);
    const folder = [...this.folders].find(([it]) => name.startsWith(`${it}.`))?.[1];
    const stem = folder && join(folder, ...name.split("."));
    const file = stem && [`${stem}.js`, `${stem}.ts`].find((it) => existsSync(it));
    if (!file) return null;
    const source = readFileSync(file, "utf8");
    try {
      const definition = readDefinition(source);
      return definition && outlineOf(definition, source);
    } catch (error) {
      // The compiler reports a class that does not parse.
      if (error instanceof SyntaxError) return null;
      throw error;
    }
  }
}
