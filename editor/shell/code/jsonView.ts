/** The layout or the selection as text that can be edited. */
import { InvalidLayout, type Fault } from "../../document/fault";
import type { NodeKey } from "../../document/layout";
import { indexOf, outermost } from "../../document/tree";
import { Store } from "../state/store";
import type { Tab, Tabs } from "../state/tabs";
import { button, column, label, setShown, setTip } from "../widgets/controls";
import { toast } from "../widgets/toast";
import type { CodeView } from "./codeView";
import { installCompletion } from "./completion";
import { copyButton, copyText, header, scopeSwitch, type Scope } from "./controls";
import { readEditedNode } from "./editedNode";
import { excerptOf, readExcerpt, textOfExcerpt, type Excerpt } from "./excerpt";
import { JsonMarks } from "./jsonMarks";
import type { Monaco } from "./monacoLoader";
import { CodePane, type CodePaneNeeds } from "./pane";
import type { SuggestionNeeds } from "./suggestions";
import { SyntaxTree } from "./syntaxTree";

export type JsonViewNeeds = CodePaneNeeds & SuggestionNeeds & { readonly tabs: Tabs };

/** Invalid text, with what it was typed over. */
interface Unapplied {
  readonly excerpt: Excerpt;
  readonly text: string;
  readonly faults: readonly Fault[];
}

const TYPING_MS = 350;

function offerText(text: string, fate: string): void {
  const action = { title: "Copy it", run: () => copyText(text) };
  toast("warning", `The JSON that you typed was invalid, and ${fate}.`, action);
}

export class JsonView implements CodeView {
  readonly widget: qx.ui.core.Widget;
  private readonly scope = new Store<Scope>("layout");
  /** Why the text is not applied. */
  private readonly faults = new Store<readonly Fault[]>([]);
  private readonly pane: CodePane;
  private readonly marks: JsonMarks;
  /** The part of the layout that the text was last written from or read into. */
  private excerpt: Excerpt | null = null;
  /** The valid text that stands for `excerpt`. */
  private excerptText = "";
  private readonly syntax = new SyntaxTree();
  /** The selection that the text and the cursor already agree with. */
  private followed = "";
  /** Set while typed text waits to be applied. */
  private typing: ReturnType<typeof setTimeout> | undefined;
  private isWriting = false;
  /** Numbers the undo steps. Typing stays in one until the cursor is put elsewhere. */
  private undoStep = 0;
  /** The tab whose text is in the pane. */
  private tab: Tab | null = null;
  /** The invalid text of the other tabs, which comes back with its tab. */
  private readonly setAside = new Map<Tab, Unapplied>();

  constructor(
    monaco: Monaco,
    private readonly needs: JsonViewNeeds,
  ) {
    const pane = (this.pane = new CodePane(monaco, needs, "layout.json", {
      ariaLabel: "Layout JSON",
      quickSuggestions: { other: true, strings: true },
    }));
    this.marks = new JsonMarks(monaco, pane, this.syntax);
    installCompletion(monaco, needs, this.scope);

    const { code } = pane;
    const { KeyCode, KeyMod } = monaco;
    code.onDidChangeModelContent(() => this.isWriting || this.typed());
    code.onDidBlurEditorText(() => this.endUndoStep());
    code.onDidChangeCursorPosition(({ source, reason }) => {
      const isByHand = source === "mouse" || source === "keyboard";
      if (isByHand && reason === monaco.editor.CursorChangeReason.Explicit) this.cursorMoved();
    });
    pane.bind(KeyMod.CtrlCmd | KeyCode.KeyZ, () => this.undoOrRedo("undo"));
    pane.bind(KeyMod.CtrlCmd | KeyCode.KeyY, () => this.undoOrRedo("redo"));
    pane.bind(KeyMod.CtrlCmd | KeyMod.Shift | KeyCode.KeyZ, () => this.undoOrRedo("redo"));
    this.scope.watch(() => {
      this.endUndoStep();
      this.followed = "";
      this.refresh();
    });
    needs.tabs.all.watch(() => this.offerTextOfClosedTabs());
    // No draft holds invalid text.
    addEventListener("beforeunload", (event) => {
      this.apply();
      if (this.faults.value.length || this.setAside.size) event.preventDefault();
    });
    this.widget = column(0, this.createHeader(), [pane.widget, 1]);
  }

  refresh(): void {
    const { session, link } = this.needs;
    this.apply();
    this.followTab();
    const { layout, selection } = session;
    const isNewSelection = selection.join() !== this.followed;
    const kept = !isNewSelection && this.excerpt?.keys?.every((key) => indexOf(layout).has(key));
    const keys =
      this.scope.value === "layout"
        ? null
        : kept
          ? this.excerpt!.keys
          : outermost(layout, selection);
    if (layout !== this.excerpt?.layout || keys?.join() !== this.excerpt.keys?.join()) {
      if (this.faults.value.length) offerText(this.pane.text, "has been replaced");
      this.write(excerptOf(layout, keys));
    }
    if (this.faults.value.length) return;

    this.followed = selection.join();
    this.marks.highlight(this.excerpt!, selection);
    this.marks.markFaults(this.excerpt!, link.faults);
    const lead = selection.at(-1);
    if (isNewSelection && lead !== undefined && lead !== this.marks.nodeAtCursor(this.excerpt!)) {
      this.marks.moveCursorTo(this.excerpt!, lead);
    }
  }

  focus(): void {
    this.pane.focus();
  }

  private createHeader(): qx.ui.core.Widget {
    const status = label("", "note").set({ textColor: "danger", width: 0, allowGrowX: true });
    status.getContentElement().setAttribute("role", "status");
    const discard = button("Discard", () => this.discard(), "tab");
    this.faults.follow(([fault]) => {
      const text = fault ? `Not applied. Line ${fault.line}: ${fault.message}` : "";
      status.setValue(text);
      setTip(status, text);
      setShown(discard, !!fault);
    });
    const copy = copyButton("Copy the JSON", () => (this.refresh(), this.pane.text));
    return header(scopeSwitch(this.scope), [status, 1], discard, copy);
  }

  private write(excerpt: Excerpt, invalidText?: string): void {
    this.excerpt = excerpt;
    this.excerptText = textOfExcerpt(excerpt);
    this.isWriting = true;
    this.pane.setText(invalidText ?? this.excerptText);
    this.isWriting = false;
    this.faults.set([]);
  }

  private discard(): void {
    this.write(excerptOf(this.excerpt!.layout, this.excerpt!.keys));
    this.refresh();
    this.focus();
  }

  private setInvalidTextAside(): void {
    const [{ tab, excerpt }, faults] = [this, this.faults.value];
    if (!tab || !excerpt || !faults.length) return;
    this.setAside.set(tab, { excerpt, faults, text: this.pane.text });
    this.write(excerpt);
  }

  private followTab(): void {
    const tab = this.needs.tabs.active.value;
    if (tab === this.tab) return;
    this.setInvalidTextAside();
    this.tab = tab;
    const kept = tab && this.setAside.get(tab);
    if (!kept) return;
    this.setAside.delete(tab);
    // In two steps, so that undo in the pane leads to this layout's text and not to another's.
    this.write(kept.excerpt);
    this.write(kept.excerpt, kept.text);
    this.followed = this.needs.session.selection.join();
    this.faults.set(kept.faults);
    this.marks.markInvalid(kept.faults);
  }

  private offerTextOfClosedTabs(): void {
    const { tabs } = this.needs;
    if (!tabs.isOpen(this.tab)) this.setInvalidTextAside();
    for (const [tab, { text }] of this.setAside) {
      if (!tabs.isOpen(tab) && this.setAside.delete(tab))
        offerText(text, `was not applied to "${tab.title}"`);
    }
  }

  private typed(): void {
    clearTimeout(this.typing);
    this.typing = setTimeout(() => this.apply(), TYPING_MS);
    this.needs.session.setPendingEdit(() => this.apply());
  }

  private endUndoStep(): void {
    this.apply();
    this.undoStep++;
  }

  private apply(): void {
    if (this.typing === undefined) return;
    clearTimeout(this.typing);
    this.typing = undefined;
    const { session } = this.needs;
    try {
      const { text } = this.pane;
      const before = { text: this.excerptText, tree: this.syntax.of(this.excerptText)! };
      const next = readEditedNode(this.excerpt!, before, text) ?? readExcerpt(this.excerpt!, text);
      if (this.excerpt!.layout !== session.layout) {
        // The file was reloaded meanwhile, and this text would undo that.
        const message = "The layout has changed since this was typed.";
        throw new InvalidLayout("", [{ line: 1, column: 1, message }]);
      }
      this.excerpt = next;
      this.excerptText = text;
      this.faults.set([]);
      const selection = this.selectionIn(next);
      this.followed = selection.join();
      const gesture = `json ${this.undoStep}`;
      session.dispatch({ label: "edit JSON", layout: next.layout, selection, gesture });
      this.marks.markFaults(next, this.needs.link.faults);
    } catch (error) {
      if (!(error instanceof InvalidLayout)) throw error;
      this.faults.set(error.faults);
      this.marks.markInvalid(error.faults);
    }
  }

  /** What stays selected after an edit: the same, or else what the cursor is in. */
  private selectionIn(excerpt: Excerpt): readonly NodeKey[] {
    const kept = this.needs.session.selection.filter((key) => indexOf(excerpt.layout).has(key));
    return kept.length ? kept : [this.marks.nodeAtCursor(excerpt) ?? excerpt.layout.root.key];
  }

  private cursorMoved(): void {
    const { session } = this.needs;
    this.endUndoStep();
    if (this.faults.value.length || this.excerpt?.layout !== session.layout) return;
    const key = this.marks.nodeAtCursor(this.excerpt);
    if (key === null) return;
    this.followed = String(key);
    session.select([key]);
  }

  /** Uses the layout's history. Monaco's own is only for invalid text, which was not applied. */
  private undoOrRedo(direction: "undo" | "redo"): void {
    this.endUndoStep();
    if (this.faults.value.length) return void this.pane.model[direction]();
    this.needs.session[direction]();
    this.refresh();
  }
}
