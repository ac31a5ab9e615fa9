import type { Node } from "@babel/types";
import {
  dottedName,
  entriesOf,
  stringOf,
  type Definition,
} from "../../fileservice/files/classSource";
import { CORRECTIONS, PREAMBLE } from "./corrections";
import type { ClassLookup } from "./docTypes";
import { memberSignature, parameterList, propertySignatures } from "./signatures";

/** Each member's signatures; more than one are overloads. */
type Members = Map<string, readonly string[]>;

/** These are types of the preamble as well as holders of statics. */
const RUNTIME_KINDS = new Set(["qx.Class", "qx.Mixin", "qx.Interface", "qx.Theme"]);

/** Prints the global `qx` namespace for TypeScript. */
export function printDeclarations(definitions: readonly Definition[]): string {
  const byName = new Map(definitions.map((definition) => [definition.name, definition]));
  const types = definitions.filter(({ kind }) => kind !== "Theme");
  const byBasename = new Map(types.map(({ name }) => [basename(name), name]));
  const everything = new Map<string, Members>();

  const lookupFrom = (definition: Definition): ClassLookup => {
    const packages = [packageOf(definition.name), "qx.ui.core", "qx.event.type"];
    return (name) =>
      [name, ...packages.map((each) => `${each}.${name}`)].find((each) => byName.has(each)) ??
      byBasename.get(name) ??
      null;
  };

  const related = (definition: Definition, section: string): Definition[] =>
    namesIn(definition.sections.get(section)?.value).flatMap((name) => byName.get(name) ?? []);

  const inheritedBy = (definition: Definition): Members =>
    new Map(related(definition, "extend").flatMap((parent) => [...allMembers(parent)]));

  const declared = (definition: Definition, section: string, inherited: Members): Members => {
    const members: Members = new Map();
    for (const entry of entriesOf(definition.sections.get(section)?.value)) {
      if (/^(__|@)/.test(entry.name)) continue;
      const text = memberSignature(entry, lookupFrom(definition), inherited.has(entry.name));
      if (text) members.set(entry.name, [text]);
    }
    const prefix = definition.name + (section === "members" ? "#" : ".");
    for (const [key, texts] of Object.entries(CORRECTIONS)) {
      if (key.startsWith(prefix)) members.set(key.slice(prefix.length), texts);
    }
    return members;
  };

  /** A member keeps the signatures it inherits as overloads, so a subclass stays assignable. */
  const ownMembers = (definition: Definition): Members => {
    const inherited = inheritedBy(definition);
    const mixins = related(definition, "include").map(allMembers);
    const promised = related(definition, "implement").map(allMembers);
    const known = new Map([inherited, ...mixins, ...promised].flatMap((each) => [...each]));
    const accessors = entriesOf(definition.sections.get("properties")?.value)
      .flatMap((entry) => propertySignatures(entry, lookupFrom(definition)))
      .map(([name, text]): [string, string[]] => [name, [text]]);
    const sources = [
      new Map(accessors),
      declared(definition, "members", known),
      ...mixins,
      ...promised,
    ];
    const members: Members = new Map();
    for (const name of new Set(sources.flatMap((source) => [...source.keys()]))) {
      const before = inherited.get(name) ?? [];
      const isListener = name.startsWith("addListener") && before.length > 0;
      const texts = [...sources.flatMap((source) => source.get(name) ?? []), ...before];
      if (!isListener) members.set(name, overloads(texts));
    }
    return members;
  };

  const allMembers = (definition: Definition): Members => {
    const members =
      everything.get(definition.name) ??
      new Map([...inheritedBy(definition), ...ownMembers(definition)]);
    everything.set(definition.name, members);
    return members;
  };

  const print = (definition: Definition): string => {
    const { kind, sections } = definition;
    const name = basename(definition.name);
    const statics = declared(definition, "statics", new Map());
    if (kind === "Theme") return `const ${name}: qx.Theme;`;
    if (RUNTIME_KINDS.has(definition.name)) return `const ${name}: {\n${body(statics)}};`;
    if (kind === "Mixin" || kind === "Interface") {
      return `const ${name}: qx.${kind};\ninterface ${name} {\n${body(allMembers(definition))}}`;
    }
    if (stringOf(sections.get("type")?.value) === "singleton") {
      statics.set("getInstance", [`(): ${definition.name}`]);
    }
    statics.set("classname", [": string"]);
    const parent = related(definition, "extend")[0];
    const construct = sections.get("construct");
    const parameters = construct && parameterList(construct, lookupFrom(definition), true);
    return `class ${name} ${parent ? `extends ${parent.name} ` : ""}{
${parameters === undefined ? "" : `  constructor(${parameters});\n`}${body(statics, "static ")}${body(ownMembers(definition))}}`;
  };

  const namespaces = definitions.map(
    (definition) => `declare namespace ${packageOf(definition.name)} {\n${print(definition)}\n}\n`,
  );
  return [PREAMBLE, printEvents(definitions), ...namespaces].join("");
}

/** Each event's name, with the type that most classes fire under it. */
function printEvents(definitions: readonly Definition[]): string {
  const known = new Set(definitions.map(({ name }) => name));
  const fired = new Map<string, string[]>();
  for (const { name, value } of definitions.flatMap(({ sections }) =>
    entriesOf(sections.get("events")?.value),
  )) {
    const type = stringOf(value);
    if (type && known.has(type)) fired.set(name, [...(fired.get(name) ?? []), type]);
  }
  const events: Members = new Map();
  for (const [name, types] of fired) {
    const count = (type: string): number => types.filter((other) => other === type).length;
    events.set(name, [`: ${types.toSorted((a, b) => count(b) - count(a))[0]}`]);
  }
  return `declare namespace qx {\ninterface Events {\n${body(events)}}\n}\n`;
}

function overloads(texts: readonly string[]): string[] {
  const methods = [...new Set(texts)].filter((text) => !text.startsWith(":"));
  return methods.length > 0 ? methods : texts.slice(-1);
}

function body(members: Members, modifier = ""): string {
  return [...members]
    .flatMap(([name, texts]) => texts.map((text) => `  ${modifier}"${name}"${text};\n`))
    .join("");
}

/** The classes in `A`, `[A, B]` or `qx.core.Environment.filter({ key: A })`. */
function namesIn(node: Node | null | undefined): string[] {
  if (node?.type === "ArrayExpression") return node.elements.flatMap(namesIn);
  if (node?.type === "CallExpression") {
    return entriesOf(node.arguments[0]).flatMap((entry) => namesIn(entry.value));
  }
  const name = dottedName(node);
  return name ? [name] : [];
}

function packageOf(name: string): string {
  return name.slice(0, name.lastIndexOf("."));
}

function basename(name: string): string {
  return name.slice(name.lastIndexOf(".") + 1);
}
