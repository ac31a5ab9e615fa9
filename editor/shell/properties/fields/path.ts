/** A path: typed with completion, or picked from a list. */
import type { LayoutNode, Value } from "../../../document/layout";
import { bindingPathFault } from "../../../document/names";
import { sameValue } from "../../../document/write";
import { textOf, tool } from "../../widgets/controls";
import { search } from "../../widgets/search";
import { sendKeysToSuggestions, SuggestionList } from "../../widgets/suggestionList";
import { showError } from "../../widgets/toast";
import { pathsFor, pickSource, type PathChoice, type Source } from "../pathChoices";
import type { FieldHost, FieldKind } from "./field";
import { typedField, type TypedField } from "./typed";

const MAX_SUGGESTIONS = 8;

export interface PathSyntax {
  pathIn(value: Value): string | undefined;
  /** A typed path has no `ref` key, and so keeps the element that it starts at. */
  valueOf(source: Source): Value;
  completions(node: LayoutNode, typed: string): readonly PathChoice[];
  choices(node: LayoutNode): readonly PathChoice[];
}

export function pathInput(host: FieldHost, syntax: PathSyntax): TypedField {
  const { session, catalog } = host.needs;
  const field = typedField(host, {
    format: syntax.pathIn,
    parse(text) {
      const fault = bindingPathFault(text.trim());
      if (fault) throw new Error(fault);
      return syntax.valueOf({ path: text.trim() });
    },
  });
  const { widget, input } = field;
  let suggestions: SuggestionList<PathChoice> | null = null;
  const stopSuggesting = (): void => {
    suggestions?.destroy();
    suggestions = null;
  };

  async function choose(): Promise<void> {
    stopSuggesting();
    session.commitPendingEdit();
    const { selection, selectedNode: node, layout } = session;
    const choices = (node ? syntax.choices(node) : []).map((it) => ({
      ...it,
      isCurrent: sameValue(syntax.valueOf({ ref: undefined, ...it.value }), host.state.value),
    }));
    const source = await pickSource(catalog, layout, widget, choices);
    if (!source || selection !== session.selection) return;
    host.commit(() => syntax.valueOf({ ref: undefined, ...source }));
  }
  const open = (): void => void choose().catch(showError);

  input.setTextColor("code");
  widget.add(tool("chevron-down", `Choose the path of ${host.property.name}`, open, true));
  input.addListener("input", () => {
    const [node, typed] = [session.selectedNode, textOf(input).trim()];
    const all = node && typed ? syntax.completions(node, typed) : [];
    const found = search(all, typed, ({ label }) => [label]).slice(0, MAX_SUGGESTIONS);
    suggestions ??= new SuggestionList<PathChoice>({
      name: `Suggestions for ${host.property.name}`,
      anchor: widget,
      view: ({ label, detail, icon }) => ({ label, detail, icon }),
      choose({ value }) {
        session.setPendingEdit(null);
        host.commit(() => syntax.valueOf(value));
      },
    });
    // Enter completes what was begun, and takes anything else as it is typed.
    suggestions.show(found, found[0]?.label.startsWith(typed) ? 0 : -1);
  });
  input.addListener("blur", stopSuggesting);
  sendKeysToSuggestions(widget, () => suggestions, open);
  return {
    ...field,
    show(state) {
      stopSuggesting();
      field.show(state);
    },
  };
}

export const pathField: FieldKind = (host) => {
  const choices = (node: LayoutNode, typed?: string): PathChoice[] =>
    pathsFor(host.needs.session.layout, node, host.property.name, typed);
  return pathInput(host, {
    pathIn: String,
    valueOf: ({ path }) => path,
    completions: choices,
    choices,
  });
};
