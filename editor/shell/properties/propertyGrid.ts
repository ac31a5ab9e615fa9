import type { Commands } from "../commands/commands";
import type { Session } from "../state/session";
import type { Store } from "../state/store";
import type { WantedProperty } from "../state/wantedProperty";
import {
  column,
  paragraph,
  searchBox,
  setChildren,
  setParagraph,
  textOf,
} from "../widgets/controls";
import { describeAs } from "../widgets/dom";
import { focusNow } from "../widgets/picker";
import { scrollArea } from "../widgets/scrollArea";
import type { CreateRow, PropertyRow } from "./propertyRow";
import type { SelectionSections } from "./sections/sections";
import { SectionView } from "./sectionView";

export interface PropertyGridNeeds {
  readonly session: Session;
  readonly commands: Commands;
  readonly wantedProperty: Store<WantedProperty | null>;
  readonly focusCanvas: () => void;
  readonly sections: SelectionSections;
}

export function createPropertyGrid(
  needs: PropertyGridNeeds,
  heading: qx.ui.core.Widget,
  createRow: CreateRow,
): qx.ui.core.Widget {
  const { session, commands, wantedProperty, focusCanvas, sections } = needs;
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
    const query = textOf(input).trim().toLowerCase();
    shown = sections.current().flatMap((section) => {
      const view = views.get(section.id) ?? new SectionView(session, createRow, section);
      views.set(section.id, view);
      if (section.id === wantedProperty.value?.section && isSeeking) view.open();
      return view.show(section, query) ? view : [];
    });
    setParagraph(
      nothing,
      session.selection.length
        ? "No property matches."
        : "Select a widget on the canvas or in the hierarchy.",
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

  // While true, `refresh` opens the section of the wanted property.
  let isSeeking = false;
  wantedProperty.watch((wanted) => {
    // A property that is asked for by name is the widget's own.
    session.childControl.set(null);
    isSeeking = true;
    clearSearch();
    isSeeking = false;
    focusRow(
      wanted
        ? views.get(wanted.section)?.rows.find(({ property }) => property.name === wanted.property)
        : undefined,
    );
  });
  sections.watch(refresh);
  refresh();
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
      focusCanvas();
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
      run: () => wantedProperty.set({ section: "special", property: "code ID" }),
    },
  );

  const header = column(8, heading, box).set({
    padding: 8,
  });
  const panel = column(0, header, [scroller, 1]);
  describeAs(panel, "Properties", "region");
  return panel;
}
