/** What the bake prints, beside the code that an application needs to use it. */
import { printLayout, printUsage } from "../../codegen/views";
import type { Layout } from "../../document/layout";
import { isDesignOnly, nodeOf, outermost } from "../../document/tree";
import type { ProjectInfo } from "../../providers/project";
import { titleOf } from "../catalog/catalog";
import type { Library } from "../state/library";
import type { Session } from "../state/session";
import type { StageLink } from "../state/stageLink";
import { Store } from "../state/store";
import { column, label, row, stretch } from "../widgets/controls";
import type { CodeView } from "./codeView";
import { copyButton, header, scopeSwitch, type Scope } from "./controls";
import type { Monaco } from "./monacoLoader";
import { CodePane, type CodePaneNeeds } from "./pane";

export interface JavaScriptViewNeeds extends CodePaneNeeds {
  readonly session: Session;
  readonly library: Library;
  readonly link: StageLink;
  readonly project: Store<ProjectInfo | null>;
}

const READ_ONLY = {
  readOnly: true,
  tabFocusMode: true,
  wordWrap: "on",
  wrappingIndent: "indent",
} as const;

const comment = (text: string): string => `// ${text.replace(/\s+/g, " ")}\n`;

/** Each selected branch as if it were a layout. References that leave it are dropped. */
function printSelection(session: Session, name: string, bakedClass: string): string {
  const { layout, selection } = session;
  const printed = outermost(layout, selection).map((key) => {
    if (key === layout.root.key) return printLayout(name, layout, bakedClass);
    const root = nodeOf(layout, key);
    const part: Layout = { format: layout.format, root };
    return isDesignOnly(layout, key)
      ? comment(`${titleOf(root)} is design-only, so the bake leaves it out.`)
      : printLayout(titleOf(root), part, bakedClass);
  });
  return printed.join("\n") || comment("Nothing is selected.");
}

function print(needs: JavaScriptViewNeeds, scope: Scope): [code: string, usage: string] {
  const { session, link, library, project } = needs;
  const { layout } = session;
  const name = session.origin?.name ?? "untitled";
  const bakedClass = project.value?.bakedClass ?? "Layouts";
  const links = link.linksOf(layout);
  const faults = links.check.faultsOf(links.name).filter(({ key }) => !isDesignOnly(layout, key));
  if (faults.length) {
    const lines = ["This layout cannot be baked:", ...faults.map(({ message }) => message)];
    return [lines.map(comment).join(""), ""];
  }
  return [
    scope === "layout"
      ? printLayout(name, layout, bakedClass)
      : printSelection(session, name, bakedClass),
    printUsage(name, layout, (inner) => library.included.value.get(inner)),
  ];
}

export function createJavaScriptView(monaco: Monaco, needs: JavaScriptViewNeeds): CodeView {
  const { session, library } = needs;
  const scope = new Store<Scope>("layout");
  const code = new CodePane(monaco, needs, "baked.js", {
    ariaLabel: "Baked JavaScript",
    ...READ_ONLY,
  });
  const usage = new CodePane(monaco, needs, "usage.js", {
    ariaLabel: "Usage",
    ...READ_ONLY,
    lineNumbers: "off",
    folding: false,
  });

  let printed: readonly unknown[] = [];
  function refresh(): void {
    const selection = scope.value === "selection" && session.selection;
    const inputs = [session.layout, session.origin, library.included.value, selection];
    if (inputs.every((it, index) => it === printed[index])) return;
    printed = inputs;
    const texts = print(needs, scope.value);
    code.setText(texts[0]);
    usage.setText(texts[1]);
  }
  scope.watch(refresh);

  const copy = (name: string, pane: CodePane): qx.ui.core.Widget =>
    copyButton(name, () => (refresh(), pane.model.getValue()));
  const left = header(scopeSwitch(scope), stretch(), copy("Copy the JavaScript", code));
  const right = header(
    label("In your application", "note"),
    stretch(),
    copy("Copy the usage", usage),
  );
  const side = (top: qx.ui.core.Widget, { widget }: CodePane): qx.ui.core.Widget =>
    column(0, top, [widget, 1]).set({ width: 0, minWidth: 0 });
  const line = new qx.ui.core.Widget().set({ width: 1, minWidth: 1, backgroundColor: "line" });
  return {
    widget: row(0, [side(left, code), 3], line, [side(right, usage), 2]),
    refresh,
    focus: () => code.focus(),
  };
}
