/** The active layout: its history, its selection, and the stored version that it came from. */
import * as history from "../../document/history";
import { emptyLayout, type Layout, type LayoutNode, type NodeKey } from "../../document/layout";
import { nodeOf } from "../../document/tree";
import { Store } from "./store";

/** The stored version that the open layout comes from. */
export interface Origin {
  readonly name: string;
  readonly revision: string;
  readonly layout: Layout;
  /** The file has comments, which a save would drop. */
  readonly hasComments: boolean;
}

export interface SessionState {
  readonly history: history.History;
  /** Null until a new layout is saved. */
  readonly origin: Origin | null;
}

export function isUnsaved({ history: { layout, done }, origin }: SessionState): boolean {
  return origin ? layout !== origin.layout : done.length > 0;
}

export class Session {
  readonly state = new Store<SessionState>({
    history: history.startHistory(emptyLayout()),
    origin: null,
  });
  /** The path of a child control of the one selected node, while that is what is being edited. */
  readonly childControl = new Store<string | null>(null);
  private pending: (() => void) | null = null;

  get history(): history.History {
    return this.state.value.history;
  }

  get origin(): Origin | null {
    return this.state.value.origin;
  }

  get layout(): Layout {
    return this.history.layout;
  }

  get selection(): readonly NodeKey[] {
    return this.history.selection;
  }

  get selectedNodes(): LayoutNode[] {
    return this.selection.map((key) => nodeOf(this.layout, key));
  }

  /** The selected node, if there is exactly one. */
  get selectedNode(): LayoutNode | null {
    return this.selection.length === 1 ? nodeOf(this.layout, this.selection[0]!) : null;
  }

  get isUnsaved(): boolean {
    return isUnsaved(this.state.value);
  }

  /** Notes an edit that is still being typed. It is made before any other edit, selection or command. */
  setPendingEdit(commit: (() => void) | null): void {
    this.pending = commit;
  }

  commitPendingEdit(): void {
    const commit = this.pending;
    this.pending = null;
    commit?.();
  }

  /** Starts a new history in place of the present one. The shell opens a tab instead. */
  open(layout: Layout, origin: Origin | null): void {
    this.pending = null;
    this.childControl.set(null);
    this.state.set({ history: history.startHistory(layout), origin });
  }

  dispatch(transaction: history.Transaction): void {
    this.step((now) => history.apply(now, transaction));
  }

  select(keys: readonly NodeKey[]): void {
    this.commitPendingEdit();
    this.childControl.set(null);
    this.step((now) => history.select(now, keys));
  }

  selectChildControl(key: NodeKey, path: string): void {
    this.commitPendingEdit();
    this.step((now) => history.select(now, [key]));
    this.childControl.set(path);
  }

  toggle(key: NodeKey): void {
    const { selection } = this;
    this.select(
      selection.includes(key) ? selection.filter((it) => it !== key) : [...selection, key],
    );
  }

  undo(): void {
    this.step(history.undo);
  }

  redo(): void {
    this.step(history.redo);
  }

  private step(change: (now: history.History) => history.History): void {
    const next = change(this.history);
    if (this.childControl.value !== null && next.selection.join() !== this.selection.join())
      this.childControl.set(null);
    if (next !== this.history) this.state.update({ history: next });
  }
}
