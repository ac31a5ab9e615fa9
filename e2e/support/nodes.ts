/** Tiny builders for layout files, and readers of the saved ones. */
export const ui = (name, id, fields = {}) => ({
  class: `qx.ui.${name}`,
  ...(id && { id }),
  ...fields,
});
export const button = (id, layoutProperties = undefined, properties = {}) =>
  ui("form.Button", id, {
    properties: { label: id, ...properties },
    ...(layoutProperties && { layoutProperties }),
  });
export const cell = (id, row, column, spans = {}) =>
  button(id, { column, row, ...spans }, { minHeight: 40, minWidth: 80 });
export const within = (manager, id, children = [], fields = {}) =>
  ui("container.Composite", id, {
    layout: { class: `qx.ui.layout.${manager}` },
    ...fields,
    ...(children.length && { children }),
  });

/** The tree as text, such as `root(a box(b))`. A node without an ID goes by its class. */
export const outline = (node) =>
  (node.id ?? node.include ?? node.class.split(".").pop()) +
  (node.children ? `(${node.children.map(outline).join(" ")})` : "");

export const nodeIn = (value, id) =>
  value?.id === id
    ? value
    : typeof value === "object" && value
      ? Object.values(value)
          .map((it) => nodeIn(it, id))
          .find(Boolean)
      : undefined;

/** The layout properties of each child, by its ID or class. */
export const placesIn = (node) =>
  Object.fromEntries(
    node.children.map((it) => [outline({ ...it, children: undefined }), it.layoutProperties]),
  );
