import { test } from "./support/dataScreens";
import { testSeeds } from "./support/seededRuns";

test.use({ withFixtures: true });

/**
 * Runs in the page. Does random things to the layout `tableOfShop` and to a plain copy of its model,
 * in which only an edit writes. Throws at the first difference.
 */
function compareWithNaive(steps) {
  const { seed, log, below, pick, some, disposeThen, checkLetGo } = seeded;
  function check(what, actual, wanted) {
    const print = (value) =>
      JSON.stringify(value, function (key, it) {
        return this[key] instanceof Date ? `the Date ${it}` : it;
      });
    if (print(actual) !== print(wanted))
      throw new Error(`${what}: ${print(actual)}, not ${print(wanted)}.`);
  }

  /** Each pair is what the user types and what the item then holds. Undefined is a refusal. */
  const COLUMNS = [
    { key: "name", values: ["Ada", "<b>Bo</b>", "7"], typed: { Cy: "Cy", 12: "12" } },
    { key: "count", values: [3, 20, -1.5], typed: { 42: 42, "4x": undefined, "": null } },
    {
      key: "since",
      values: ["2020-03-04", "2019-11-30"],
      typed: { "31.12.2021": "2021-12-31", soon: undefined, "": null },
      text: (day) => day.split("-").reverse().join("."),
    },
    { key: "paid", values: [0, 1] },
  ];
  // The naive model knows an item by its index here. With few items, whole columns become null.
  const naiveItems = Array.from({ length: seed % 2 ? 6 : 2 }, () =>
    COLUMNS.map((it) => pick(it.values)),
  );
  const IDS = naiveItems.map((_, id) => id);
  const items = naiveItems.map(([name, count, since, paid]) =>
    modelOf({ name, stock: { count }, since, paid }),
  );
  const owned = [...items, ...items.map((it) => it.getStock())];
  const own = (object) => (owned.push(object), object);
  const ownerOf = (id, col) => (col === 1 ? items[id].getStock() : items[id]);
  const listOf = (ids) => own(new qx.data.Array(ids.map((id) => items[id])));
  const inModel = (held) => (Array.isArray(held) ? listOf(held) : (items[held] ?? null));
  const idOf = (item) =>
    item === null || items.includes(item) ? item && items.indexOf(item) : "?";
  const idsIn = (held) => (held instanceof qx.data.Array ? held.toArray().map(idOf) : idOf(held));

  const naiveShops = [
    { items: [...IDS], selected: null },
    { items: some(IDS), selected: some(IDS) },
  ];
  const shops = naiveShops.map((it) =>
    own(modelOf({ items: null, selected: null })).set({
      items: listOf(it.items),
      selected: inModel(it.selected),
    }),
  );
  /** The list that each shop's selection must still be, since it is changed in place. */
  const selectionLists = shops.map((it) => it.getSelected());
  let current = 0;
  let rows = [...IDS];
  let sorting = null;
  /** A null selection has the kind of the last one that was not null. */
  let isMultiple = false;
  let openEdit = null;

  const naiveShop = () => naiveShops[current] ?? { items: null, selected: null };
  const selectedIds = () => [naiveShop().selected ?? []].flat();
  function sortRows() {
    const order = (a, b) => (a === b ? 0 : a === null ? -1 : b === null || a > b ? 1 : -1);
    const [col, sign] = sorting ?? [0, 0];
    rows.sort((a, b) => sign * order(naiveItems[a][col], naiveItems[b][col]));
    openEdit = null;
  }
  function listChanged() {
    rows = [...(naiveShop().items ?? [])];
    sortRows();
  }
  function selectionChanged() {
    if (naiveShop().selected !== null) isMultiple = Array.isArray(naiveShop().selected);
  }

  function compareModel() {
    const values = IDS.map((id) => COLUMNS.map(({ key }, col) => ownerOf(id, col).get(key)));
    check("The items", values, naiveItems);
    shops.forEach((shop, index) => {
      const [list, selected] = [shop.getItems(), shop.getSelected()];
      const actual = Array.isArray(list) ? list.map(idOf) : idsIn(list);
      check(`Shop ${index}`, { items: actual, selected: idsIn(selected) }, naiveShops[index]);
      if (selectionLists[index]) check("The same list", selected === selectionLists[index], true);
    });
  }
  function compareScreen() {
    flush();
    compareModel();
    const drawn = table.getContentElement().getDomElement();
    const shown = [...drawn.querySelectorAll("[data-qx-table-cell-row]")].map(
      (cell) => cell.querySelector("input")?.checked ?? cell.textContent,
    );
    const cellsOf = (id) =>
      naiveItems[id].map((value, col) => {
        const { typed, text = String } = COLUMNS[col];
        return typed ? (value === null ? "" : text(value)) : !!value;
      });
    check("The cells", shown, rows.flatMap(cellsOf));
    const selected = [];
    table.getSelectionModel().iterateSelection((row) => selected.push(rows[row]));
    const wanted = rows.filter((id) => selectedIds().includes(id));
    check("The selected rows", selected, wanted);
    check("Editing", table.isEditing(), !!openEdit);
  }

  function sort() {
    sorting = [below(COLUMNS.length), pick([1, -1])];
    log.push(`sort ${sorting}`);
    table.getTableModel().sortByColumn(sorting[0], sorting[1] > 0);
    sortRows();
  }
  /** As a click does, with or without Control. */
  function select() {
    if (!rows.length) return;
    const [row, way] = [below(rows.length), pick(["set", "add", "add", "remove"])];
    const before = rows.filter((id) => selectedIds().includes(id));
    if (before.includes(rows[row]) !== (way === "remove")) return;
    log.push(`${way} row ${row}`);
    table.getSelectionModel()[`${way}SelectionInterval`](row, row);
    const keepsOthers = isMultiple && way !== "set";
    const after = rows.filter((id, at) =>
      at === row ? way !== "remove" : keepsOthers && before.includes(id),
    );
    naiveShop().selected = isMultiple ? after : (after[0] ?? null);
  }
  /** The edit stays open, so that other steps come between its start and its end. */
  function startEdit() {
    if (!rows.length) return;
    compareScreen();
    const [row, col] = [below(rows.length), below(COLUMNS.length)];
    const [values, { typed }] = [naiveItems[rows[row]], COLUMNS[col]];
    table.setFocusedCell(col, row);
    table.startEditing();
    if (!typed) {
      log.push(`toggle row ${row}`);
      values[col] = values[col] ? 0 : 1;
      return;
    }
    const field = table.getPaneScroller(0)._cellEditor;
    const text = pick([...Object.keys(typed), field.getValue()]);
    const isNew = text !== field.getValue();
    log.push(`type "${text}" in ${row},${col}`);
    field.setValue(text);
    check("Valid", field.isValid(), !isNew || typed[text] !== undefined);
    openEdit = { values, col, value: isNew ? typed[text] : undefined };
  }
  function endEdit() {
    const { values, col, value } = openEdit;
    const way = pick(["stopEditing", "stopEditing", "stopEditing", "cancelEditing"]);
    log.push(way);
    table[way]();
    if (way === "stopEditing" && value !== undefined) values[col] = value;
    openEdit = null;
  }

  function changeItem() {
    const [id, col] = [pick(IDS), below(COLUMNS.length)];
    const value = (naiveItems[id][col] = pick([...COLUMNS[col].values, null]));
    log.push(`item ${id},${col} ${value}`);
    if (col === 1 && below(2)) items[id].setStock(own(modelOf({ count: value })));
    else ownerOf(id, col).set(COLUMNS[col].key, value);
  }
  function changeList() {
    const index = below(2);
    const [naive, list] = [naiveShops[index], shops[index].getItems()];
    const absent = IDS.find((id) => !naive.items?.includes(id));
    const way = list instanceof qx.data.Array && pick(["insert", "remove", "reverse", false]);
    if (way === "insert" && absent !== undefined) {
      const at = below(naive.items.length + 1);
      naive.items.splice(at, 0, absent);
      list.insertAt(at, items[absent]);
    } else if (way === "remove" && naive.items.length) {
      const at = below(naive.items.length);
      naive.items.splice(at, 1);
      list.removeAt(at);
    } else if (way === "reverse" && naive.items.length > 1) {
      naive.items.reverse();
      list.reverse();
    } else {
      naive.items = list && !below(6) ? null : some(IDS);
      const next = inModel(naive.items);
      shops[index].setItems(next && !below(4) ? next.toArray() : next);
    }
    log.push(`list ${index} ${way || "replace"} ${naive.items}`);
    if (index === current) listChanged();
  }
  function selectInModel() {
    const index = below(2);
    const selected = (naiveShops[index].selected = pick([null, pick(IDS), some(IDS)]));
    log.push(`selected ${index} ${JSON.stringify(selected)}`);
    if (selectionLists[index] && Array.isArray(selected) && below(2)) {
      selectionLists[index].replace(selected.map((id) => items[id]));
    } else {
      shops[index].setSelected(inModel(selected));
      selectionLists[index] = Array.isArray(selected) && shops[index].getSelected();
    }
    selectionChanged();
  }
  function swapShop() {
    current = pick([0, 1, 0, 1, null].filter((it) => it !== current));
    log.push(`shop ${current}`);
    model.setShop(shops[current] ?? null);
    listChanged();
    selectionChanged();
  }
  const MODEL_STEPS = [changeItem, changeItem, changeList, changeList, selectInModel, swapShop];

  const start = own(modelOf({ shop: null })).set({ shop: shops[0] });
  show("tableOfShop", {}, { model: start });
  window.model = start;
  const table = root;
  // qooxdoo's timer for this throws if an edit ends within a millisecond, as no user's does.
  table.getPaneScroller(0)._onFocusinCellEditorAddBlurListener = () => {};
  for (let step = 0; step < steps; step++) {
    const userSteps = openEdit ? [endEdit, endEdit, endEdit] : [select, select, startEdit];
    pick(below(5) < 3 ? [...userSteps, ...userSteps, sort] : MODEL_STEPS)();
    (below(2) ? compareScreen : compareModel)();
  }
  if (!openEdit) startEdit();
  disposeThen(MODEL_STEPS);
  compareModel();
  checkLetGo(owned);
}

testSeeds("a table's rows and selection keep the promises of a binding", 4, compareWithNaive);
