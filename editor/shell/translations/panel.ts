/** The Translations panel: a search box and a filter above the sheet. */
import { missingIn, translationOf } from "../../checks/locales";
import { textsOf, type TextUse } from "../../document/texts";
import { whenIdle } from "../state/idle";
import type { Library } from "../state/library";
import type { Icon } from "../theme/icons";
import {
  button,
  column,
  label,
  row,
  searchBox,
  setChecked,
  stretch,
  textOf,
} from "../widgets/controls";
import { hostingInput } from "../widgets/nativeInput";
import { Sheet, type SheetNeeds } from "./sheet";

export interface PanelNeeds extends SheetNeeds {
  readonly library: Library;
}

export function createTranslationsPanel(
  needs: PanelNeeds,
  isOpen: () => boolean,
): qx.ui.core.Widget {
  const { session, library, link, poFiles: files } = needs;
  const uses = (): TextUse[] => textsOf(session.layout, library.included.value);
  const sheet = new Sheet(needs, (msgid) => {
    const keys = uses().flatMap((use) => (use.msgid === msgid ? use.key : []));
    if (keys.length && !keys.some((key) => session.selection.includes(key))) {
      session.select(keys.slice(0, 1));
    }
  });
  const { box, input } = searchBox("Search texts", "Search texts");
  const summary = label("", "note");
  let onlyMissing = false;

  function refresh(): void {
    if (!isOpen()) return;
    const all = files.translations.value;
    const locales = Object.keys(all);
    const missing = missingIn(all);
    const rows = [...new Set(uses().map(({ msgid }) => msgid))].map((msgid) => ({
      msgid,
      missing: missing(msgid),
    }));
    const lacking = rows.reduce((sum, it) => sum + it.missing.length, 0);
    summary.setValue(`${rows.length} ${rows.length === 1 ? "text" : "texts"}, ${lacking} missing`);

    const query = textOf(input).trim().toLowerCase();
    const matches = (msgid: string): boolean =>
      [msgid, ...locales.map((locale) => translationOf(all, locale, msgid))].some((text) =>
        text.toLowerCase().includes(query),
      );
    const { current } = sheet;
    const shown = rows.filter(
      (it) => it.msgid === current || ((!onlyMissing || it.missing.length) && matches(it.msgid)),
    );
    const empty: [Icon, string] = !rows.length
      ? ["languages", "No translatable texts yet.\nMark a text property as translatable."]
      : query
        ? ["search", "No text matches."]
        : ["circle-check", "Everything is translated."];
    sheet.show(locales, shown, empty);
  }

  const filter = button("Only missing", () => toggleFilter(), "tab");
  function toggleFilter(): void {
    setChecked(filter, (onlyMissing = !onlyMissing));
    refresh();
  }
  input.addListener("input", refresh);
  input.addListener("keydown", (event) => {
    if (!["Enter", "Down"].includes(event.getKeyIdentifier())) return;
    event.preventDefault();
    sheet.focus();
  });
  const refreshSoon = whenIdle(refresh);
  link.shown.watch(() => isOpen() && refreshSoon());
  files.translations.watch(refresh);

  const header = row(8, box.set({ width: 220 }), filter, stretch(), summary);
  header.set({ padding: [6, 14, 4, 8], minWidth: 0 });
  const panel = column(0, header, [hostingInput(sheet.scroller), 1]);
  panel.addListener("appear", () => {
    files.reload();
    refresh();
    input.focus();
  });
  return panel;
}
