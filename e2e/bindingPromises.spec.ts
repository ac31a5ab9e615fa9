import { expect, test, testEachWay } from "./support/dataScreens";
import { testSeeds } from "./support/seededRuns";

test.use({ withFixtures: true });

/**
 * Runs in the page. Does random things to the layout `fields` and to a plain copy of its model, in
 * which only an edit writes. Throws at the first difference.
 */
function compareWithNaive(steps) {
  const { log, below, pick, some, disposeThen, checkLetGo } = seeded;
  const SIZES = ["s", "m", "l"];
  const ALL_SIZES = [...SIZES, "xl", "xxl"];
  const DAYS = [new Date(2026, 0, 5), new Date(2027, 10, 30)];
  const asText = (day) =>
    new qx.util.format.DateFormat(qx.locale.Date.getDateFormat("medium")).format(day);
  /** The items of the trees, of a CheckedSelectBox and of its controller are objects. */
  const nodes = Object.fromEntries(
    ALL_SIZES.map((name) => [name, modelOf({ name, children: [] }, true)]),
  );
  const top = modelOf({ name: "top", children: [] }, true);
  top.getChildren().append(SIZES.map((size) => nodes[size]));
  /** A TabView and a Stack have no item models, so the model holds their pages. */
  const sizeOfPage = new Map();
  const outOfModel = (value) =>
    value?.toArray?.().map(outOfModel) ?? sizeOfPage.get(value) ?? value?.getName?.() ?? value;
  const naive = { records: [], current: 0, sizes: [...SIZES], limit: 100 };

  /** `edit` acts on the widget, and gives what the model should then hold, or undefined for no change. */
  const valued = (values, shown = (it) => it, typed = values.map((it) => [shown(it), it])) => ({
    value: () => pick([...values, null]),
    expected: (value) => (value == null ? undefined : shown(value)),
    shown: (widget) => widget.getValue(),
    edit(widget) {
      const [input, value] = pick(typed);
      const isNew = String(input) !== String(widget.getValue() ?? "");
      if (!isNew || (typeof input === "number" && input > widget.getMaximum())) return undefined;
      widget.setValue(input);
      if ((widget.getValid?.() ?? true) !== (value !== undefined))
        throw new Error(`"${input}" is marked wrongly.`);
      return value;
    },
  });
  const text = { ...valued(["a", "b <i>", "7"]), expected: (value) => value ?? null };
  const ranged = valued(
    [0, 30, 80, 150],
    (it) => Math.min(it, naive.limit),
    [5, 40, 90].map((it) => [it, it]),
  );
  const selecting = ({
    isList,
    isMultiple,
    isStatic,
    mayBeEmpty,
    hasNodes,
    hasTicks,
    widgetId,
  }) => {
    const offered = () => (isStatic ? SIZES : naive.sizes);
    const selectionOf = (widget) => (hasTicks ? widget.getChecked() : widget.getSelection());
    const isVirtual = (widget) => !Array.isArray(selectionOf(widget));
    const itemsIn = (widget) =>
      isVirtual(widget)
        ? selectionOf(widget).toArray()
        : selectionOf(widget).map((it) => it.getModel());
    const shown = (widget) => itemsIn(widget).map(outOfModel).sort();
    return {
      widgetId,
      hasNodes,
      shown,
      value: () =>
        isMultiple ? some(ALL_SIZES) : isList ? [pick(ALL_SIZES)] : pick([...ALL_SIZES, null]),
      expected(value) {
        const there = [value ?? []].flat().filter((it) => offered().includes(it));
        return there.length || mayBeEmpty ? there.sort() : undefined;
      },
      edit(widget) {
        const wanted = isMultiple ? some(offered()) : offered().length ? [pick(offered())] : [];
        if (String(wanted.toSorted()) === String(shown(widget))) return undefined;
        const items = wanted.map((size) => (hasNodes ? nodes[size] : size));
        const widgetFor = (item) =>
          widget.getSelectables(true).find((it) => it.getModel() === item);
        if (isVirtual(widget)) widget.getSelection().replace(items);
        else if (hasTicks) {
          for (const box of widget.getChildren()) box.setValue(items.includes(box.getModel()));
        } else widget.setSelection(items.map(widgetFor));
        return isList || isMultiple ? wanted : wanted[0];
      },
    };
  };
  const ticking = (more) =>
    selecting({ isMultiple: true, mayBeEmpty: true, hasTicks: true, ...more });
  const paging = (more) => {
    const field = selecting({ isStatic: true, ...more });
    const shown = (widget) => widget.getSelection().map((it) => sizeOfPage.get(it) ?? "a copy");
    // A size without a page stands for an object that is none of the widget's.
    const pages = { ...nodes };
    const edit = (widget) => {
      const size = pick(SIZES);
      if (shown(widget)[0] === size) return undefined;
      widget.setSelection([pages[size]]);
      return more.isList ? [size] : size;
    };
    return { ...field, pages, shown, edit };
  };
  const FIELDS = {
    text,
    area: text,
    secret: text,
    combo: text,
    virtualCombo: valued(["a", "m"]),
    number: valued([41, -2.5], String, [
      ["42", 42],
      [" 1.5", 1.5],
      ["4x", undefined],
      ["", null],
    ]),
    day: valued(DAYS, asText, [
      [asText(DAYS[0]), DAYS[0]],
      ["soon", undefined],
    ]),
    numeral: valued(["3", "12"], Number),
    spinner: ranged,
    slider: ranged,
    date: valued(DAYS),
    chooser: valued(DAYS),
    check: valued([true, false]),
    toggle: valued([true, false]),
    menuCheck: valued([true, false]),
    groupCheck: valued([true, false]),
    color: valued(["#FF8000", "#102030"]),
    colorPopup: valued(["#FF8000", "#102030"]),
    radio: valued([true, false]),
    barCheck: valued([true, false]),
    barRadio: valued([true, false]),
    menuRadio: valued([true, false]),
    groupRadio: valued([true, false]),
    boxGroup: selecting({ isStatic: true }),
    ticked: ticking({ isStatic: true }),
    tickedCopies: ticking({}),
    highlighted: selecting({ isStatic: true, mayBeEmpty: true }),
    tickedBox: ticking({ hasNodes: true }),
    tickedValue: ticking({ isStatic: true, hasNodes: true }),
    tickController: ticking({ hasNodes: true, widgetId: "controlledTicks" }),
    select: selecting({ isStatic: true }),
    selectList: selecting({ isStatic: true, isList: true }),
    list: selecting({ isStatic: true, mayBeEmpty: true }),
    multi: selecting({ isStatic: true, isMultiple: true, mayBeEmpty: true }),
    tree: selecting({ isStatic: true, mayBeEmpty: true }),
    buttons: selecting({ isStatic: true }),
    group: selecting({ isStatic: true }),
    virtualSelect: selecting({ isList: true }),
    virtualValue: selecting({}),
    virtualList: selecting({ isMultiple: true, mayBeEmpty: true }),
    virtualTree: selecting({ isStatic: true, mayBeEmpty: true, hasNodes: true }),
    treeController: selecting({
      isStatic: true,
      mayBeEmpty: true,
      hasNodes: true,
      widgetId: "controlledTree",
    }),
    repeated: selecting({}),
    filled: selecting({}),
    controller: selecting({ mayBeEmpty: true, widgetId: "controlled" }),
    boxController: selecting({ isList: true, widgetId: "controlledBox" }),
    tabs: paging({}),
    tabList: paging({ isList: true }),
    tabValue: paging({}),
    stack: paging({ mayBeEmpty: true }),
    stackList: paging({ isList: true, mayBeEmpty: true }),
    stackValue: paging({ mayBeEmpty: true }),
  };
  FIELDS.toggle.edit = (widget) => (widget.setValue(!widget.getValue()), widget.getValue());
  const names = Object.keys(FIELDS);
  const widgetOf = (name) => get(FIELDS[name].widgetId ?? name);
  const filled = (name) => FIELDS[name].value() ?? filled(name);
  const newRecord = () => Object.fromEntries(names.map((name) => [name, filled(name)]));
  const itemFor = (name, value) =>
    (FIELDS[name].hasNodes ? nodes : FIELDS[name].pages)?.[value] ?? value;
  const inModel = (name, value) =>
    Array.isArray(value)
      ? new qx.data.Array(value.map((it) => itemFor(name, it)))
      : itemFor(name, value);
  const print = (value) =>
    JSON.stringify(Array.isArray(value) ? value.toSorted() : [typeof value, value]);

  naive.records = [newRecord(), newRecord()];
  const blank = Object.fromEntries(names.map((name) => [name, null]));
  const records = naive.records.map((record) =>
    modelOf(blank).set(
      Object.fromEntries(names.map((name) => [name, inModel(name, record[name])])),
    ),
  );
  const lists = [];
  /** A field whose text did not parse goes on showing it. */
  const refused = new Set();
  const newList = () => (lists.push(new qx.data.Array([...naive.sizes])), lists.at(-1));
  const sizeNodes = () => naive.sizes.map((size) => nodes[size]);
  const newNodeList = () => (lists.push(new qx.data.Array(sizeNodes())), lists.at(-1));

  function compareModel() {
    records.forEach((record, index) => {
      for (const name of names) {
        const [actual, wanted] = [
          print(outOfModel(record.get(name))),
          print(naive.records[index][name]),
        ];
        if (actual !== wanted) throw new Error(`The model's ${name} is ${actual}, not ${wanted}.`);
      }
    });
    if (String(model.getSizes().toArray()) !== String(naive.sizes))
      throw new Error("The sizes changed.");
  }
  function compareScreen() {
    flush();
    compareModel();
    for (const name of names.filter((it) => !refused.has(it))) {
      const wanted = FIELDS[name].expected(naive.records[naive.current]?.[name]);
      const actual = print(FIELDS[name].shown(widgetOf(name)));
      if (wanted !== undefined && actual !== print(wanted)) {
        throw new Error(`${name} shows ${actual}, not ${print(wanted)}.`);
      }
    }
  }
  function edit() {
    compareScreen();
    const name = pick(names);
    if (naive.current === null) return;
    log.push(`edit ${name}`);
    const value = FIELDS[name].edit(widgetOf(name));
    if (value !== undefined) naive.records[naive.current][name] = value;
    if (name === "number" || name === "day") refused.add(name);
  }
  function setInModel() {
    const [name, index] = [pick(names), below(2)];
    const value = (naive.records[index][name] = FIELDS[name].value());
    log.push(`set ${index}.${name} ${print(value)}`);
    const list = records[index].get(name);
    if (list instanceof qx.data.Array && below(2))
      list.replace(value.map((it) => itemFor(name, it)));
    else records[index].set(name, inModel(name, value));
  }
  function swapRecord() {
    const before = naive.current;
    naive.current = pick([0, 1, 0, 1, null]);
    log.push(`record ${naive.current}`);
    if (before !== naive.current) refused.clear();
    model.setRecord(records[naive.current] ?? null);
  }
  function changeSizes() {
    const sizes = model.getSizes();
    const absent = ALL_SIZES.find((it) => !naive.sizes.includes(it));
    const [way, index] = [
      pick(["swap", "insert", "remove", "reverse"]),
      below(naive.sizes.length + 1),
    ];
    if (way === "swap") {
      naive.sizes = some(ALL_SIZES);
      model.setSizes(newList());
    } else if (way === "insert" && absent) {
      naive.sizes.splice(index, 0, absent);
      sizes.insertAt(index, absent);
    } else if (way === "remove" && index < naive.sizes.length) {
      naive.sizes.splice(index, 1);
      sizes.removeAt(index);
    } else {
      naive.sizes.reverse();
      sizes.reverse();
    }
    if (way === "swap") model.setSizeNodes(newNodeList());
    else model.getSizeNodes().replace(sizeNodes());
    log.push(`sizes ${way} ${naive.sizes}`);
  }
  function changeLimit() {
    log.push(`limit ${(naive.limit = pick([20, 100, 200]))}`);
    model.setLimit(naive.limit);
  }
  const MODEL_STEPS = [setInModel, setInModel, swapRecord, changeSizes, changeSizes, changeLimit];

  const start = modelOf({
    record: null,
    sizes: null,
    sizeNodes: null,
    limit: 100,
    top: null,
  }).set({
    top,
    record: records[0],
    sizes: newList(),
    sizeNodes: newNodeList(),
  });
  show("fields", {}, { model: start });
  window.model = start;
  compareModel();
  // The pages exist only now.
  for (const name of names.filter((it) => FIELDS[it].pages)) {
    for (const size of SIZES)
      sizeOfPage.set((FIELDS[name].pages[size] = get(`${name}_${size}`)), size);
    records.forEach((it, index) => it.set(name, inModel(name, naive.records[index][name])));
  }
  compareScreen();
  for (let step = 0; step < steps; step++) {
    (below(5) < 2 ? edit : pick(MODEL_STEPS))();
    compareModel();
  }
  if (below(2)) compareScreen();
  disposeThen(MODEL_STEPS);
  compareModel();
  const parts = [
    model,
    ...records,
    ...lists,
    ...records.flatMap((it) => names.map((name) => it.get(name))),
  ];
  checkLetGo(
    parts.filter((it) => it instanceof qx.core.Object && !it.getName && !sizeOfPage.has(it)),
  );
}

testSeeds("every stock field keeps the promises of a binding", 2, compareWithNaive);

testEachWay("a TabView or a Stack that loses its page leaves the model alone", async (page) => {
  const seen = await page.evaluate(() => {
    show("pages", { tabs: null, stack: null, names: ["a", "b", "c"] });
    const label = (it) => (Array.isArray(it) ? it.map(label) : (it?.getLabel() ?? null));
    const state = (id) => [label(model.get(id)), label(get(id).getSelection())];
    return ["tabs", "stack"].map((id) => {
      const [widget, states] = [get(id), [label(model.get(id))]];
      const [first, last, copy] = [0, 1, 3].map((index) => widget.getChildren()[index]);
      const lose = (chosen, remove) => {
        widget.setSelection([chosen]);
        remove();
        flush();
        states.push(state(id));
      };
      lose(copy, () => model.getNames().removeAt(1));
      lose(last, () => (id === "tabs" ? last.fireEvent("close") : widget.remove(last)));
      model.set(id, [first]);
      states.push(state(id));
      model.getNames().insertAt(1, "b");
      last.destroy();
      return states;
    });
  });
  // With no page to show, a TabView shows its first and a Stack none.
  expect(seen).toEqual([
    [null, [["b"], ["first"]], [["last"], ["first"]], [["first"], ["first"]]],
    [null, [["b"], []], [["last"], []], [["first"], ["first"]]],
  ]);
});
