import { titleOf } from "../catalog/catalog";
import type { Editor } from "../editor";
import { iconSource } from "../theme/icons";
import {
  column,
  label,
  paragraph,
  row,
  searchBox,
  setChildren,
  setParagraph,
  setShown,
  textOf,
} from "../widgets/controls";
import { describeAs } from "../widgets/dom";
import { focusNow } from "../widgets/picker";
import { scrollArea } from "../widgets/scrollArea";
import type { PropertyRow } from "./propertyRow";
import { sectionsOf } from "./sections/sections";
import { SectionView } from "./sectionView";

export function createPropertyGrid(editor: Editor): qx.ui.core.Widget {
  const { session, link, catalog, commands } = editor;
  const icon = new qx.ui.basic.Image().set({ textColor: "accent-text", minWidth: 16 });
  const title = label("", "heading").set({ minWidth: 0, width: 0, allowGrowX: true });
  const fault = paragraph("", "note").set({ textColor: "warning", selectable: true });
  const nothing = paragraph("").set({
    textColor: "muted",
    textAlign: "center",
    padding: 24,
    allowGrowX: true,
  });
  const { box, input } = searchBox("Search properties", "Search properties");
  const body = column(0);
  const scroller = scrollArea(body);
  const views = new Map<string, SectionView>();
  let shown: SectionView[] = [];

  function refresh(): void {
    const nodes = session.selectedNodes;
    const [node] = nodes;
    title.setValue(
      nodes.length > 1 ? `${nodes.length} selected` : node ? titleOf(node) : "Properties",
    );
    icon.setSource(iconSource(nodes.length === 1 ? catalog.iconOf(node!) : "layers"));
    const faults = nodes.length === 1 ? (link.faults.get(node!.key) ?? []) : [];
    setParagraph(fault, faults.join("\n"));
    setShown(fault, faults.length > 0);

    const query = textOf(input).trim().toLowerCase();
    shown = sectionsOf(editor).flatMap((section) => {
      const view = views.get(section.id) ?? new SectionView(editor, section);
      views.set(section.id, view);
      if (section.id === editor.wantedProperty.value?.section && isSeeking) view.open();
      return view.show(section, query) ? view : [];
    });
    setParagraph(
      nothing,
      node ? "No property matches." : "Select a widget on the canvas or in the hierarchy.",
    );
    setChildren(body, shown.length ? shown.map(({ widget }) => widget) : [nothing]);
  }

  const focusRow = (found: PropertyRow | undefined): void => {
    if (!found) return;
    focusNow(found.field.input);
    scroller.scrollChildIntoView(found.widget);
  };
  const clearSearch = (): void => {
    input.setValue("");
    refresh();
  };

  let isSeeking = false;
  editor.wantedProperty.watch((wanted) => {
    isSeeking = true;
    clearSearch();
    isSeeking = false;
    focusRow(
      wanted
        ? views.get(wanted.section)?.rows.find(({ property }) => property.name === wanted.property)
        : undefined,
    );
  });
  link.shown.follow(refresh);
  editor.uses.watch(refresh);
  input.addListener("input", refresh);
  input.addListener("keydown", (event) => {
    const key = event.getKeyIdentifier();
    const rows = shown.flatMap((view) => view.rows);
    if (key === "Enter") {
      focusRow(
        rows.find(
          ({ property }) => property.name.toLowerCase() === textOf(input).trim().toLowerCase(),
        ) ?? rows[0],
      );
    } else if (key === "Escape") {
      clearSearch();
      editor.focusCanvas();
    } else return;
    event.stop();
  });
  commands.add(
    {
      id: "focus.properties",
      title: "Search properties",
      icon: "search",
      keys: ["Mod+F"],
      whileTyping: true,
      run: () => focusNow(input),
    },
    {
      id: "focus.id",
      title: "Edit the code ID",
      icon: "hash",
      keys: ["I"],
      enabled: () => session.selectedNode !== null,
      run: () => editor.wantedProperty.set({ section: "special", property: "code ID" }),
    },
  );

  const header = column(8, row(8, icon, [title, 1]).set({ padding: [2, 4] }), fault, box).set({
    padding: 8,
  });
  const panel = column(0, header, [scroller, 1]);
  describeAs(panel, "Properties", "region");
  return panel;
}
