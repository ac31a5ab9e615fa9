/** One Monaco editor as a qooxdoo widget. */
import type { editor as api, IRange } from "monaco-editor/editor";
import type { Commands } from "../commands/commands";
import { element } from "../widgets/dom";
import { hostingInput } from "../widgets/nativeInput";
import { commonEnds } from "./commonEnds";
import type { Monaco } from "./monacoLoader";

export interface CodePaneNeeds {
  readonly commands: Commands;
  readonly focusCanvas: () => void;
}

/** Escape leaves the pane only when Monaco has nothing open that Escape would close. */
const NOTHING_OPEN =
  "editorTextFocus && !suggestWidgetVisible && !findWidgetVisible && !inSnippetMode && !editorHasMultipleSelections";

/** `commonEnds` in whole lines, so that no character is cut in two. */
function commonLines(a: string, b: string): [start: number, end: number] {
  const [start, end] = commonEnds(a, b);
  const lineEnd = a.indexOf("\n", a.length - end);
  return [start && a.lastIndexOf("\n", start - 1) + 1, lineEnd < 0 ? 0 : a.length - lineEnd];
}

export class CodePane {
  readonly widget: qx.ui.core.Widget;
  readonly code: api.IStandaloneCodeEditor;
  readonly model: api.ITextModel;
  private joined: { version: number; text: string } | undefined;

  constructor(
    private readonly monaco: Monaco,
    { commands, focusCanvas }: CodePaneNeeds,
    file: string,
    options: api.IStandaloneEditorConstructionOptions,
  ) {
    const host = element("code-pane");
    this.widget = hostingInput(host);
    this.model = monaco.editor.createModel("", undefined, monaco.Uri.file(file));
    this.model.setEOL(monaco.editor.EndOfLineSequence.LF);
    this.model.updateOptions({ tabSize: 2, indentSize: 2, insertSpaces: true });
    this.code = monaco.editor.create(host, {
      model: this.model,
      automaticLayout: true,
      // In the drawer, suggestions would be cut off, or lie under the pane beside it.
      fixedOverflowWidgets: true,
      overflowWidgetsDomNode: document.body.appendChild(element("monaco-editor code-popups")),
      fontSize: 12,
      fontFamily: "ui-monospace, Menlo, Consolas, monospace",
      lineNumbersMinChars: 4,
      minimap: { enabled: false },
      stickyScroll: { enabled: false },
      bracketPairColorization: { enabled: false },
      scrollbar: { verticalScrollbarSize: 10, horizontalScrollbarSize: 10, useShadows: false },
      scrollBeyondLastLine: false,
      overviewRulerBorder: false,
      hideCursorInOverviewRuler: true,
      renderLineHighlight: "none",
      occurrencesHighlight: "off",
      wordBasedSuggestions: "off",
      contextmenu: false,
      links: false,
      ...options,
    });
    this.model.updateOptions({
      bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
    });
    const { KeyCode, KeyMod } = monaco;
    this.bind(KeyCode.Escape, () => focusCanvas(), NOTHING_OPEN);
    // Monaco would take it as the start of a chord.
    this.bind(KeyMod.CtrlCmd | KeyCode.KeyK, () => commands.run("view.commands"));
  }

  /** Monaco joins its lines anew each time that it is asked. */
  get text(): string {
    const version = this.model.getVersionId();
    if (this.joined?.version !== version) this.joined = { version, text: this.model.getValue() };
    return this.joined.text;
  }

  focus(): void {
    qx.ui.core.queue.Manager.flush();
    this.code.layout();
    this.code.focus();
  }

  bind(keys: number, run: () => void, when = "editorTextFocus"): void {
    const id = `qxlayout.${keys}`;
    this.code.addAction({ id, label: "", keybindings: [keys], keybindingContext: when, run });
  }

  rangeOf(start: number, end: number): IRange {
    const { model } = this;
    return this.monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
  }

  /** Replaces only the lines that differ, so that the cursor, the scrolling and folds stay. */
  setText(text: string): void {
    const old = this.text;
    if (old === text) return;
    const [start, end] = commonLines(old, text);
    const range = this.rangeOf(start, old.length - end);
    this.model.pushStackElement();
    this.model.pushEditOperations(
      null,
      [{ range, text: text.slice(start, text.length - end) }],
      () => null,
    );
    this.model.pushStackElement();
    if (!start && !end) this.code.setPosition({ lineNumber: 1, column: 1 });
  }
}
