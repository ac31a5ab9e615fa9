import { describe, expect, test } from "vitest";
import { readDate, readNumber } from "./cells";
import { readPasted } from "./pasted";
import { MAX_ITEMS, UnreadableData } from "./reading";

const unanswered = (reading) => reading.questions.filter((it) => it.answer === undefined);

function sure(text, answers = {}) {
  const reading = readPasted(text, answers);
  expect(unanswered(reading)).toEqual([]);
  return reading.value;
}

describe("rows", () => {
  const wanted = [
    { name: "Oak, old", unitPrice: 1234.5, since: "2024-03-14", inStock: true },
    { name: 'The "Elm"\nyard', unitPrice: -0.25, since: null, inStock: false },
  ];
  const elm = '"The ""Elm""\nyard"';

  test.each(
    Object.entries({
      copied: `Name\tUnit price\tSince\tIn stock\nOak, old\t1,234.50\t3/14/2024\tTRUE\n${elm}\t-0.25\t\tFALSE\n`,
      commas: `\ufeffName, Unit price, Since, In stock\r\n"Oak, old", 1234.5, 2024-03-14, yes\r\n${elm},(0.25),n/a,no`,
      german: `Name;Unit price;Since;In stock\rOak, old;1.234,50;14.03.2024;WAHR\r${elm};−0,25;;FALSCH`,
      declared: `sep=|\nName|Unit price|Since|In stock\nOak, old|1 234,5|14 March 2024|ja\n${elm}|0,25-|-|nein`,
      report: `Stock, March;;;;\n;;;;\n;Name;Unit price;Since;In stock\n\n;Oak, old;1'234.5;14-Mar-24;true\n;;;;\n;Name;Unit price;Since;In stock\n;${elm};-.25;;false\n`,
    }),
  )("%s", (_, text) => expect(sure(text)).toEqual(wanted));

  test("a title names the list, and headings that a key cannot spell become titles", () => {
    const { title, schema, value, notes } = readPasted(
      "Customers\nGröße\t名前\tPrice\tPrice\t2024\t\na\tb\t5 €\t3\tc\td",
      { headings: "1" },
    );
    expect(title).toBe("Customers");
    expect(value).toEqual([
      { grosse: "a", column2: "b", price: 5, price2: 3, _2024: "c", column6: "d" },
    ]);
    expect(Object.values(schema.items.properties).map((it) => it.title)).toEqual([
      "Größe",
      "名前",
      "Price (€)",
      "Price",
    ]);
    expect(notes).toEqual([
      "Left out above the headings: “Customers”.",
      "Column 6 has no heading.",
    ]);
  });

  test("codes stay text, and so does a column with a stray word", () => {
    const text =
      'Code\tPhone\tSize\tWho\n007\t5551234\t1\t"Big" Joe\n12\t5\t2\t5" nail\n3\t6\ttall\t"x';
    expect(sure(text)[0]).toEqual({ code: "007", phone: "5551234", size: "1", who: '"Big" Joe' });
    expect(sure(text).map((it) => it.who)).toEqual(['"Big" Joe', '5" nail', '"x']);
    expect(readPasted(text).notes).toContain(
      "“Size” stays text, because tall is not a number like the others.",
    );
  });

  test.each([
    ["A\tB\nx\t1.234", "decimal", { ".": [{ a: "x", b: 1.234 }], ",": [{ a: "x", b: 1234 }] }],
    ["A\n01/02/2024", "dateOrder", { day: [{ a: "2024-02-01" }], month: [{ a: "2024-01-02" }] }],
    [
      "x\t1\ny\t2",
      "headings",
      {
        0: [{ x: "y", _1: 2 }],
        none: [
          { column1: "x", column2: 1 },
          { column1: "y", column2: 2 },
        ],
      },
    ],
    [
      "Name\nDoe, Jo\nRoe, Al",
      "separator",
      { "\x1f": [{ name: "Doe, Jo" }, { name: "Roe, Al" }], ",": [{ doe: "Roe", jo: "Al" }] },
    ],
    ['{"properties":{"a":{}}}', "form", { data: { properties: { a: {} } }, schema: { a: "A 1" } }],
  ])("%j asks about %s", (text, topic, results) => {
    const [question] = unanswered(readPasted(text));
    expect(question.topic).toBe(topic);
    for (const [answer, value] of Object.entries(results))
      expect(sure(text, { [topic]: answer })).toEqual(value);
  });

  test("a code fence, units, sums and a tab in a cell are no part of the structure", () => {
    const text = "```csv\nWood,Weight\n,(kg)\nOak\told,１２\nElm,NaN\nTotal,12\n```\n";
    expect(sure(text)).toEqual([
      { wood: "Oak\told", weight: 12 },
      { wood: "Elm", weight: null },
    ]);
    expect(readPasted(text).notes).toEqual([
      "Left out as no item: “(kg)”.",
      "Left out as no item: “Total, 12”.",
    ]);
  });

  test("numbers that may be a spreadsheet's count of days get a note", () => {
    const { value, notes } = readPasted("Placed\tStock\n46095\t46095\n46114\t12000");
    expect(value[0]).toEqual({ placed: 46095, stock: 46095 });
    expect(notes).toEqual([
      "“Placed” is read as numbers. If 46095 means 14 March 2026, format the column as dates and copy it again.",
    ]);
  });

  test("one column settles the spelling of another", () => {
    expect(sure("A;B;C;D\n1.234;0,5;01/02/2024;13/02/2024")).toEqual([
      { a: 1234, b: 0.5, c: "2024-02-01", d: "2024-02-13" },
    ]);
  });

  test("a long list is cut, but all of it decides the types", () => {
    const { value, notes } = readPasted(`A\tB\n${"x\t1.234\n".repeat(200)}x\t0,5`);
    expect(value).toEqual(Array(MAX_ITEMS).fill({ a: "x", b: 1234 }));
    expect(notes).toEqual(["A list keeps its first 50 items."]);
  });

  test("cells", () => {
    const numbers = [
      "$-3",
      "-$3",
      "1e3",
      "15%",
      "12,34,567",
      "+49",
      "1234567890123456",
      "$",
      "1.2.3",
    ];
    expect(numbers.map((it) => readNumber(it, "."))).toEqual([
      -3,
      -3,
      1000,
      15,
      1234567,
      ...Array(4),
    ]);
    const dates = [
      "Jan 5, 2024",
      "1/5/24 1:05 PM",
      "2024-01-05T10:00:00Z",
      "2/30/2024",
      "1.2.10",
      "a b c",
    ];
    expect(dates.map((it) => readDate(it, "month"))).toEqual([
      "2024-01-05",
      "2024-01-05T13:05",
      "2024-01-05T10:00:00Z",
      ...Array(3),
    ]);
  });
});

test.each([
  ['A,B\n1,2\n3,"x\n4,5', /^Line 3: a quotation mark/],
  ['{\n  "a": }', /^Line 2, column 8: /],
  ["Name\tCity", /one row/],
  [" \n", /nothing to read/],
  ["A\tB\nM\ufffdller\t1", /damaged/],
  ["[1e999]", /too large/],
  ['{"$schema":"http://json-schema.org/schema","type":"string"}', /no "properties"/],
])("%j is refused", (text, message) => {
  expect(() => readPasted(text)).toThrow(UnreadableData);
  expect(() => readPasted(text)).toThrow(message);
});

test("JSON keeps its order, and may have comments", () => {
  const { value, notes } = readPasted('{ "z": 1, // note\n "first name": [], }');
  expect(JSON.stringify(value)).toBe('{"z":1,"first name":[]}');
  expect(notes).toEqual(["“first name” cannot be part of a path. Rename it to bind it."]);
});

test("a schema's references and alternatives are resolved, and a sample keeps its rules", () => {
  const { schema, value, notes } = readPasted(
    JSON.stringify({
      $schema: "https://json-schema.org/draft/2020-12/schema",
      allOf: [{ $ref: "#/$defs/named" }],
      required: ["age"],
      properties: {
        age: { type: ["integer", "null"], minimum: 18 },
        mail: { anyOf: [{ type: "null" }, { type: "string", format: "email" }] },
        tier: { oneOf: [{ const: 1, title: "Low" }, { const: 2 }] },
        code: { type: "string", pattern: "^\\d+$" },
        boss: { $ref: "#" },
        far: { $ref: "other.json", pattern: "(" },
      },
      $defs: { named: { required: ["name"], properties: { name: { maxLength: 4 } } } },
    }),
  );
  expect(schema.required).toEqual(["name", "age"]);
  expect(schema.properties.tier).toEqual({ enum: [1, 2], enumNames: ["Low", "2"] });
  expect(value).toEqual({
    name: "Name",
    age: 18,
    mail: "name1@example.com",
    tier: 1,
    code: "",
    boss: null,
    far: "Far 1",
  });
  expect(notes).toEqual([
    "Where the schema repeats itself, it is cut short.",
    "other.json is not in the pasted text, so it is left out.",
    "The pattern ( is no regular expression, so it is left out.",
  ]);
});
