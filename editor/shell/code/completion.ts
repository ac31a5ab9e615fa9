/** Completion in the JSON view: the format from its schema, and names from the project. */
import { layoutSchema } from "../../document/format/schema";
import type { Store } from "../state/store";
import type { Scope } from "./controls";
import type { Monaco } from "./monacoLoader";
import { suggestionsAt, type SuggestionNeeds } from "./suggestions";

const schema = layoutSchema();
const node = { $ref: "#/definitions/node" };
const SCHEMAS: Readonly<Record<Scope, object>> = {
  layout: schema,
  selection: { definitions: schema.definitions, anyOf: [node, { type: "array", items: node }] },
};

export function installCompletion(
  monaco: Monaco,
  needs: SuggestionNeeds,
  scope: Store<Scope>,
): void {
  const { jsonDefaults, languages, Range } = monaco;
  // The editor's own reader judges the text, so that the view and a file get the same words.
  jsonDefaults.setModeConfiguration({
    ...jsonDefaults.modeConfiguration,
    diagnostics: false,
    colors: false,
  });
  scope.follow((now) =>
    jsonDefaults.setDiagnosticsOptions({
      validate: false,
      allowComments: true,
      schemas: [{ uri: `qxlayout:${now}`, fileMatch: ["*"], schema: SCHEMAS[now] }],
    }),
  );

  const { Property, Value } = languages.CompletionItemKind;
  languages.registerCompletionItemProvider("json", {
    triggerCharacters: ['"'],
    provideCompletionItems(model, position) {
      const found = suggestionsAt(needs, model.getValue(), model.getOffsetAt(position));
      const range = Range.fromPositions(
        model.getPositionAt(found.start),
        model.getPositionAt(found.end),
      );
      const suggestions = found.suggestions.map(({ value, detail }, index) => ({
        label: { label: String(value), description: detail },
        kind: found.isKey ? Property : Value,
        insertText: JSON.stringify(value) + (found.needsColon ? ": " : ""),
        filterText: found.isQuoted ? JSON.stringify(value) : String(value),
        sortText: String(index).padStart(5, "0"),
        range,
      }));
      return { suggestions };
    },
  });
}
