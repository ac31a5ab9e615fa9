/** Ties places in the JSON view's text to nodes, and marks them. */
import { findNodeAtLocation, findNodeAtOffset, getNodePath } from "jsonc-parser";
import type { Node as SyntaxNode } from "jsonc-parser";
import type { editor as api, IRange } from "monaco-editor/editor";
import type { Fault } from "../../document/fault";
import type { NodeKey } from "../../document/layout";
import { nodeAtPath, pathOfNode, type Excerpt } from "./excerpt";
import type { Monaco } from "./monacoLoader";
import type { CodePane } from "./pane";
import type { SyntaxTree } from "./syntaxTree";

/** Monaco shows no more than this either. */
const MAX_MARKS = 500;
const TOKEN = /^("(\\.|[^"\\])*"?|[\w.+-]+)/;

export class JsonMarks {
  private readonly highlights: api.IEditorDecorationsCollection;

  constructor(
    private readonly monaco: Monaco,
    private readonly pane: CodePane,
    private readonly syntax: SyntaxTree,
  ) {
    this.highlights = pane.code.createDecorationsCollection();
  }

  nodeAtCursor(excerpt: Excerpt): NodeKey | null {
    const { code, model } = this.pane;
    const position = code.getPosition();
    if (!position || !this.tree) return null;
    // The indent before a node's brace counts as the node.
    const first = model.getLineFirstNonWhitespaceColumn(position.lineNumber);
    const offset = model.getOffsetAt(position.with(undefined, Math.max(first, position.column)));
    const syntax = findNodeAtOffset(this.tree, offset, true);
    return syntax ? nodeAtPath(excerpt, getNodePath(syntax)) : null;
  }

  highlight(excerpt: Excerpt, keys: readonly NodeKey[]): void {
    const options = { isWholeLine: true, className: "selected-node" };
    const ranges = keys
      .slice(0, MAX_MARKS)
      .filter((key) => key !== excerpt.layout.root.key && !excerpt.keys?.includes(key))
      .flatMap((key) => this.rangeOfNode(excerpt, key) ?? []);
    this.highlights.set(ranges.map((range) => ({ range, options })));
  }

  moveCursorTo(excerpt: Excerpt, key: NodeKey): void {
    const range = this.rangeOfNode(excerpt, key);
    if (!range) return;
    const position = { lineNumber: range.startLineNumber, column: range.startColumn + 1 };
    this.pane.code.setPosition(position);
    // Two lines before it stay in view, so that a root shows the file from its start.
    this.pane.code.setScrollTop(
      this.pane.code.getTopForLineNumber(Math.max(1, position.lineNumber - 2)),
    );
  }

  markInvalid(faults: readonly Fault[]): void {
    const { model } = this.pane;
    const markers = faults.map(({ line, column, message }) => {
      const start = model.validatePosition({ lineNumber: line, column });
      const rest = model.getLineContent(start.lineNumber).slice(start.column - 1);
      const end = start.delta(0, TOKEN.exec(rest)?.[0].length ?? 1);
      const severity = this.monaco.MarkerSeverity.Error;
      return { ...this.monaco.Range.fromPositions(start, end), message, severity };
    });
    this.monaco.editor.setModelMarkers(model, "layout", markers);
  }

  /** Marks the class of each node that the canvas has trouble with. */
  markFaults(excerpt: Excerpt, faults: ReadonlyMap<NodeKey, readonly string[]>): void {
    const severity = this.monaco.MarkerSeverity.Warning;
    const markers = [...faults].slice(0, MAX_MARKS).flatMap(([key, messages]) => {
      const range =
        this.rangeOfNode(excerpt, key, "class") ?? this.rangeOfNode(excerpt, key, "include");
      return range ? { ...range, message: messages.join("\n"), severity } : [];
    });
    this.monaco.editor.setModelMarkers(this.pane.model, "layout", markers);
  }

  private get tree(): SyntaxNode | undefined {
    return this.syntax.of(this.pane.text);
  }

  private rangeOfNode(excerpt: Excerpt, key: NodeKey, ...inner: string[]): IRange | null {
    const path = pathOfNode(excerpt, key);
    const syntax = path && this.tree && findNodeAtLocation(this.tree, [...path, ...inner]);
    return syntax ? this.pane.rangeOf(syntax.offset, syntax.offset + syntax.length) : null;
  }
}
