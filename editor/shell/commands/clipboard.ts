/** Nodes travel as their JSON text, so they cross layouts, tabs and text editors. */
import { copiesFor, writeNodes } from "../../document/copy";
import { InvalidLayout } from "../../document/fault";
import type { LayoutNode, Sample } from "../../document/layout";
import { readLayout, readNodes } from "../../document/read";
import { hasRules, withManager } from "../../document/rules";
import { sampleOfNodes, withPastedSample } from "../../plan/sampleParts";
import type { Catalog } from "../catalog/catalog";
import { isGrid } from "../placing/arrangements";
import { placeCopies } from "../placing/gridCopies";
import { besideSelection, type Insert } from "../placing/insert";
import type { Library } from "../state/library";
import { isDialogOpen } from "../widgets/dialog";
import { isTyping } from "../widgets/dom";
import { showError, toast } from "../widgets/toast";
import type { Command } from "./commands";
import { deleteSelection, type EditingNeeds } from "./editing";
import { canRemoveSelection, commonParent, selectedBranches } from "./selection";

interface ClipboardNeeds extends EditingNeeds {
  readonly catalog: Catalog;
  readonly library: Library;
  readonly insert: Insert;
}

/** Gets the text that holds no widgets, and gives whether the selection takes it. */
type PasteOther = (text: string) => boolean;

/** What was last copied in this tab, with the part of the sample that it reads. */
interface Copied {
  readonly text: string;
  readonly sample: Sample;
}

function nodesIn(text: string): LayoutNode[] {
  const isWholeFile = /^\s*\{\s*("\$schema"|"format"|"root")\s*:/.test(text);
  return isWholeFile ? [readLayout(text, "clipboard").root] : readNodes(text, "clipboard");
}

/** Chromium still gives the selected text of a field that has lost the focus, in a collapsed range. */
function hasSelectedText(): boolean {
  const selection = getSelection();
  return !!selection && !selection.isCollapsed && selection.toString() !== "";
}

async function paste(
  needs: ClipboardNeeds,
  pasteOther: PasteOther,
  text: string,
  copied?: Copied,
): Promise<void> {
  const { session, library, insert, catalog } = needs;
  let nodes: LayoutNode[];
  try {
    nodes = nodesIn(text);
  } catch (error) {
    if (!(error instanceof InvalidLayout)) throw error;
    if (pasteOther(text)) return;
    return void toast("warning", `The clipboard holds no widgets. ${error.message.split("\n")[0]}`);
  }
  if (!nodes.length) return;
  // Pasting onto what was just copied means beside it, not inside it.
  const isSelection = writeNodes(selectedBranches(session)) === writeNodes(nodes);
  const includes = nodes.flatMap(({ include }) => include ?? []);
  if (includes.length) await library.require(includes);
  const before = session.layout;
  const copies = copiesFor(before, nodes);
  insert(
    "paste",
    copies,
    () => besideSelection(catalog, session, copies, !isSelection),
    (placed) => {
      const withSample = withPastedSample(
        placed,
        copies,
        copied?.text === text ? copied.sample : {},
        library.included.value,
      );
      const bringsRules = hasRules(placed) && !hasRules(before);
      return bringsRules ? withManager(withSample) : withSample;
    },
  );
}

export function clipboardCommands(needs: ClipboardNeeds, pasteOther: PasteOther): Command[] {
  const { session, insert, catalog } = needs;
  let copied: Copied | undefined;
  const selectedText = (): string => {
    const nodes = selectedBranches(session);
    const sample = sampleOfNodes(session.layout, nodes, needs.library.included.value);
    copied = { text: writeNodes(nodes), sample };
    return copied.text;
  };
  const isForLayout = (event: ClipboardEvent): boolean =>
    !isTyping(event.target) && !isTyping(document.activeElement) && !isDialogOpen();

  for (const type of ["copy", "cut"] as const) {
    document.addEventListener(type, (event) => {
      if (!isForLayout(event) || !session.selection.length || hasSelectedText()) return;
      event.preventDefault();
      event.clipboardData?.setData("text/plain", selectedText());
      if (type === "cut" && canRemoveSelection(session)) deleteSelection(needs, "cut");
    });
  }
  document.addEventListener("paste", (event) => {
    if (!isForLayout(event)) return;
    event.preventDefault();
    paste(needs, pasteOther, event.clipboardData?.getData("text/plain") ?? "", copied).catch(
      showError,
    );
  });

  return [
    {
      id: "edit.cut",
      title: "Cut",
      icon: "scissors",
      keys: ["Mod+X"],
      keysAreNative: true,
      enabled: () => canRemoveSelection(session),
      async run() {
        await navigator.clipboard.writeText(selectedText());
        deleteSelection(needs, "cut");
      },
    },
    {
      id: "edit.copy",
      title: "Copy",
      icon: "copy",
      keys: ["Mod+C"],
      keysAreNative: true,
      enabled: () => session.selection.length > 0,
      run: () => navigator.clipboard.writeText(selectedText()),
    },
    {
      id: "edit.paste",
      title: "Paste",
      icon: "clipboard-paste",
      keys: ["Mod+V"],
      keysAreNative: true,
      run: async () => paste(needs, pasteOther, await navigator.clipboard.readText(), copied),
    },
    {
      id: "edit.duplicate",
      title: "Duplicate",
      icon: "copy-plus",
      keys: ["Mod+D"],
      enabled: () => canRemoveSelection(session),
      run() {
        const [originals, parent] = [selectedBranches(session), commonParent(session)];
        const copies = copiesFor(session.layout, originals);
        const keys = copies.map(({ key }) => key);
        insert("duplicate", copies, () =>
          isGrid(catalog, parent)
            ? {
                opening: { kind: "children", parent },
                position: (it) => placeCopies(it, originals, keys),
              }
            : besideSelection(catalog, session, copies, false),
        );
      },
    },
  ];
}
