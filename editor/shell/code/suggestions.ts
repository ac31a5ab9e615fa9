/** The names that fit at a place in a layout's text, which may be half typed. */
import { findNodeAtLocation, getLocation, parseTree } from "jsonc-parser";
import type { JsonPath } from "../../document/fault";
import type { Json } from "../../document/layout";
import { shortName } from "../../document/names";
import { nodesById } from "../../document/tree";
import { BUILT_IN_CONVERTERS } from "../../plan/data";
import { fullPath } from "../../plan/sample";
import type { ClassInfo, MemberInfo, PropertyInfo } from "../../stage/api";
import type { Catalog } from "../catalog/catalog";
import { childControlAt } from "../panels/childControlRows";
import { elementPaths, pathsFor, samplePaths } from "../properties/pathChoices";
import type { Library } from "../state/library";
import type { Session } from "../state/session";
import type { StageLink } from "../state/stageLink";

export interface SuggestionNeeds {
  readonly session: Session;
  readonly library: Library;
  readonly catalog: Catalog;
  readonly link: StageLink;
}

export interface Suggestion {
  readonly value: Json;
  readonly detail?: string;
}

export interface Suggestions {
  readonly suggestions: readonly Suggestion[];
  /** What a suggestion replaces. */
  readonly start: number;
  readonly end: number;
  readonly isQuoted: boolean;
  readonly isKey: boolean;
  readonly needsColon: boolean;
}

/** Gives the text that stands at a path. */
type Read = (...path: JsonPath) => string | undefined;

const named = (values: Iterable<Json>): Suggestion[] => Array.from(values, (value) => ({ value }));

function classAt({ catalog, library }: SuggestionNeeds, read: Read, node: JsonPath): string {
  const root = library.included.value.get(read(...node, "include") ?? "")?.root;
  return read(...node, "class") ?? (root ? catalog.classOf(root) : "");
}

/** The members whose names are the keys of the object at `path`. */
function membersAt(
  needs: SuggestionNeeds,
  read: Read,
  path: JsonPath,
): readonly (MemberInfo | PropertyInfo)[] {
  const { catalog, library, session, link } = needs;
  const stage = link.stage.value;
  const [holder, section] = [path.slice(0, -1), path.at(-1)];
  if (path.at(-2) === "overrides") {
    const included = library.included.value.get(read(...path.slice(0, -2), "include") ?? "");
    const inner = included && nodesById(included).get(String(section));
    return inner ? catalog.membersOf(catalog.classOf(inner)).properties : [];
  }
  if (path.at(-2) === "childControls") {
    const key = session.selectedNode?.key ?? 0;
    const control =
      stage && childControlAt((it) => stage.childControlsOf(key, it), String(section));
    return control ? catalog.membersOf(control.className).properties : [];
  }
  if (section === "layoutProperties") {
    // The selection follows the cursor, and only the live parent knows its manager.
    const node = session.selectedNode;
    return node && stage ? stage.layoutPropertiesOf(node.key) : [];
  }
  if (section !== "properties" && section !== "bindings" && section !== "events") return [];
  const members = catalog.membersOf(classAt(needs, read, holder));
  return section === "events" ? members.events : members.properties;
}

function keysAt(needs: SuggestionNeeds, read: Read, path: JsonPath): Suggestion[] {
  if (path.at(-1) === "overrides") {
    const included = needs.library.included.value.get(read(...path.slice(0, -1), "include") ?? "");
    return named(included ? nodesById(included).keys() : []);
  }
  if (path.at(-1) === "childControls") {
    const controls = needs.link.stage.value?.childControlsOf(needs.session.selectedNode?.key ?? 0);
    return (controls ?? []).map(({ id, className }) => ({
      value: id,
      detail: shortName(className),
    }));
  }
  return membersAt(needs, read, path).map(({ name, declaredIn }) => ({
    value: name,
    detail: shortName(declaredIn),
  }));
}

function classesAt({ catalog }: SuggestionNeeds, holder: JsonPath): Suggestion[] {
  const fits = ({ kind }: ClassInfo): boolean => {
    if (holder.at(-1) === "layout") return kind === "manager";
    const isInTree = holder.at(-1) === "root" || holder.at(-2) === "children";
    return isInTree ? kind === "widget" : kind !== "manager";
  };
  const classes = catalog.classes.filter((info) => info.usable && fits(info));
  return named(classes.map(({ name }) => name).sort());
}

/** The selection follows the cursor, so its node gives the scope. */
function pathsAt({ session, catalog }: SuggestionNeeds, read: Read, path: JsonPath): Suggestion[] {
  const { layout, selectedNode: node } = session;
  const [name, ref] = [String(path.at(-1)), read(...path.slice(0, -1), "ref")];
  if (!node) return [];
  let choices =
    ref === undefined
      ? samplePaths(layout, fullPath(layout, node))
      : elementPaths(catalog, layout, ref);
  if (name !== "path") choices = pathsFor(layout, node, name);
  return choices.map(({ label, detail }) => ({ value: label, detail }));
}

function valuesAt(needs: SuggestionNeeds, read: Read, path: JsonPath): Suggestion[] {
  const { library, session, link } = needs;
  const stage = link.stage.value;
  const [holder, name] = [path.slice(0, -1), path.at(-1)];
  if (path[0] === "sample") return [];
  if (name === "class") return classesAt(needs, holder);
  if (name === "include") return named(library.names.value);
  if (name === "ref") return named(nodesById(session.layout).keys());
  if (name === "convert") return named(BUILT_IN_CONVERTERS.keys());
  const isPath =
    name === "path"
      ? path.at(-3) === "bindings"
      : path.at(-2) !== "properties" && (name === "scope" || name === "repeat");
  if (isPath) return pathsAt(needs, read, path);
  const member = membersAt(needs, read, holder).find((it) => it.name === name);
  if (!stage || !member || !("type" in member) || holder.at(-1) === "bindings") return [];
  const { type } = member;
  switch (type.kind) {
    case "choice":
      return named(type.choices);
    case "boolean":
      return named([true, false]);
    case "color":
    case "font":
    case "decorator":
      return named(stage.themeEntries(type.kind).map((entry) => entry.name));
    case "appearance":
      return named(stage.appearances());
    case "image":
      return named([...stage.images().map((image) => image.name), ...stage.fontIcons()]);
    default:
      return [];
  }
}

export function suggestionsAt(needs: SuggestionNeeds, text: string, offset: number): Suggestions {
  const { path, isAtPropertyKey: isKey, previousNode: token } = getLocation(text, offset);
  const tree = parseTree(text);
  const find = (at: JsonPath): ReturnType<typeof parseTree> =>
    tree && findNodeAtLocation(tree, [...at]);
  const read: Read = (...at) => (find(at)?.type === "string" ? find(at)!.value : undefined);

  const isQuoted = !!token && text[token.offset] === '"' && offset <= token.offset + token.length;
  const word = /\w*$/.exec(text.slice(Math.max(0, offset - 100), offset))![0];
  const start = isQuoted ? token.offset : offset - word.length;
  // A string that is not closed runs to the end of its line, which must stay.
  const isClosed = isQuoted && token.length > 1 && text[token.offset + token.length - 1] === '"';
  const end = isClosed ? token.offset + token.length : offset;

  const holder = path.slice(0, -1);
  const taken = (isKey ? find(holder)?.children : undefined)
    ?.filter((property) => property.offset !== start)
    .map((property) => property.children?.[0]?.value);
  const suggestions = isKey
    ? keysAt(needs, read, holder).filter(({ value }) => !taken?.includes(value))
    : valuesAt(needs, read, path);
  const needsColon = isKey && !/^\s*:/.test(text.slice(end, end + 100));
  return { suggestions, start, end, isQuoted, isKey, needsColon };
}
