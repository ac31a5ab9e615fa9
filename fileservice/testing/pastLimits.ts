import { MAX_BYTES, MAX_DEPTH, MAX_NODES } from "../../editor/document/limits";

const label = { class: "qx.ui.basic.Label", properties: { value: "A label" } };
const box = (children) => ({
  class: "qx.ui.container.Composite",
  layout: { class: "qx.ui.layout.VBox" },
  children,
});
const file = (root) => JSON.stringify({ format: 1, root }, null, 2);
const nested = (levels) => (levels > 1 ? box([nested(levels - 1)]) : label);
const chain = (length, copies) =>
  Object.fromEntries(
    Array.from({ length }, (_, level) => [
      `layouts/level${level}.json`,
      file(level ? box(Array(copies).fill({ include: `level${level - 1}` })) : label),
    ]),
  );

/** For each way to pass a limit: the words that name the limit, and files that pass it. */
export const PAST_LIMITS: Record<string, [limit: string, files: () => Record<string, string>]> = {
  "a file of over 10 MB": [
    "limit of 10 MB",
    () => ({ "layouts/a.json": file({ ...label, args: ["x".repeat(MAX_BYTES)] }) }),
  ],
  "101 levels": ["limit of 100 levels", () => ({ "layouts/a.json": file(nested(MAX_DEPTH + 1)) })],
  "a million levels": ["limit of 100 levels", () => ({ "layouts/a.json": "[".repeat(1e6) })],
  "101 levels of includes": ["limit of 100 levels", () => chain(MAX_DEPTH + 1, 1)],
  "20,001 nodes": [
    "limit of 20,000 nodes",
    () => ({ "layouts/a.json": file(box(Array(MAX_NODES).fill(label))) }),
  ],
  "80,000 nodes in just under 10 MB": [
    "limit of 20,000 nodes",
    () => ({ "layouts/a.json": file(box(Array(79_999).fill(label))) }),
  ],
  "ten small files whose includes multiply to a billion": [
    "limit of 20,000 nodes",
    () => chain(10, 10),
  ],
};
