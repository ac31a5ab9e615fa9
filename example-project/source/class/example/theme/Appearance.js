/**
 * @asset(example/icon/down.svg)
 * @asset(example/icon/right.svg)
 * @asset(example/icon/tick.svg)
 * @asset(example/icon/up.svg)
 */
qx.Theme.define("example.theme.Appearance", {
  extend: qx.theme.simple.Appearance,

  appearances: {
    root: { style: () => ({ backgroundColor: "page", textColor: "text", font: "default" }) },
    "tabview-page/button": {
      base: true,
      style: (states) => ({ textColor: states.checked ? "text" : "text-muted" }),
    },
    card: { style: () => ({ decorator: "card", padding: 20 }) },
    caption: { include: "label", style: () => ({ textColor: "text-muted" }) },
    title: { include: "label", style: () => ({ font: "title" }) },
    "success-label": { include: "label", style: () => ({ textColor: "success" }) },
    "warning-label": { include: "label", style: () => ({ textColor: "warning" }) },
    badge: {
      style: () => ({
        decorator: "rounded",
        backgroundColor: "accent-soft",
        textColor: "accent-text",
      }),
    },
    brand: { alias: "atom", style: () => ({ font: "title" }) },
    sidebar: { style: () => ({ decorator: "sidebar" }) },
    "tooltip-error": {
      include: "tooltip",
      style: () => ({
        decorator: "rounded",
        backgroundColor: "invalid",
        textColor: "surface",
        padding: [5, 10],
      }),
    },

    textfield: {
      style: ({ invalid, focused, disabled, showingPlaceholder }) => ({
        decorator: invalid ? "control-invalid" : focused ? "control-focused" : "control",
        padding: [7, 10],
        backgroundColor: disabled ? "background-disabled" : "surface",
        textColor: disabled ? "text-disabled" : showingPlaceholder ? "text-placeholder" : undefined,
      }),
    },

    "button-frame": {
      alias: "atom",
      style: ({ hovered, pressed, checked, focused, disabled }) => ({
        decorator: focused ? "control-focused" : "control",
        backgroundColor:
          (hovered || pressed || checked) && !disabled ? "surface-hovered" : "surface",
        padding: [7, 14],
        cursor: disabled ? undefined : "pointer",
      }),
    },
    "primary-button": {
      alias: "button",
      include: "button",
      style: ({ hovered, focused }) => ({
        decorator: "control-plain",
        backgroundColor: hovered || focused ? "accent-hovered" : "accent",
        textColor: "text-selected",
        font: "bold",
      }),
    },
    "navigation-button": {
      alias: "atom",
      style: ({ hovered, checked, focused }) => ({
        decorator: focused && !checked ? "control-focused" : "control-plain",
        backgroundColor: checked ? "accent-soft" : hovered ? "surface-hovered" : undefined,
        textColor: checked ? "accent-text" : undefined,
        padding: [8, 10],
        gap: 10,
        cursor: "pointer",
      }),
    },

    selectbox: {
      alias: "button-frame",
      include: "button-frame",
      style: () => ({ padding: [7, 8, 7, 10] }),
    },
    "selectbox/arrow": { style: () => ({ source: "example/icon/down.svg", alignY: "middle" }) },
    "selectbox/list": { alias: "list", style: () => ({ padding: 4 }) },
    listitem: {
      alias: "atom",
      style: ({ selected }) => ({
        decorator: "rounded",
        padding: [6, 8],
        backgroundColor: selected ? "accent-soft" : undefined,
        textColor: selected ? "accent-text" : undefined,
      }),
    },

    checkbox: {
      alias: "atom",
      style: ({ checked }) => ({
        icon: checked ? "example/icon/tick.svg" : qx.theme.simple.Image.URLS.blank,
        gap: 8,
      }),
    },
    "checkbox/icon": {
      style: ({ checked, focused }) => ({
        decorator: checked || focused ? "checkbox-focused" : "checkbox",
        backgroundColor: checked ? "accent" : "surface",
        width: 18,
        height: 18,
        padding: 2,
      }),
    },
    radiobutton: {
      alias: "atom",
      style: () => ({ icon: qx.theme.simple.Image.URLS.blank, gap: 8 }),
    },
    "radiobutton/icon": {
      style: ({ checked, focused }) => ({
        decorator: `radiobutton${checked ? "-checked" : focused ? "-focused" : ""}`,
        width: 18,
        height: 18,
      }),
    },

    table: { style: () => ({ rowHeight: 38, headerCellHeight: 38 }) },
    "table/column-button": { style: () => ({ icon: "example/icon/down.svg", padding: [0, 4] }) },
    "table-scroller/header": { style: () => ({ decorator: "underline" }) },
    "table-header-cell": {
      alias: "atom",
      style: ({ sorted, sortedAscending }) => ({
        padding: [9, 6],
        textColor: "text-muted",
        cursor: "pointer",
        sortIcon: sorted ? `example/icon/${sortedAscending ? "up" : "down"}.svg` : undefined,
      }),
    },

    "stat-card": { include: "card", style: () => ({ barColor: "accent", figureFont: "figure" }) },
    "stat-card/icon": "image",
    "stat-card/caption": "caption",
    "stat-card/figure": "label",
    "stat-card/trend": { include: "caption", style: () => ({ font: "small" }) },
    "stat-card/bar": {
      style: () => ({ decorator: "rounded", backgroundColor: "line", height: 6 }),
    },
    "stat-card/fill": { style: () => ({ decorator: "rounded" }) },

    collapsible: { style: () => ({ decorator: "card" }) },
    "collapsible/clip": "widget",
    "collapsible/pane": { style: () => ({ padding: [0, 20, 20, 20] }) },
    "collapsible/header": {
      alias: "atom",
      style: ({ shut, focused }) => ({
        icon: `example/icon/${shut ? "right" : "down"}.svg`,
        font: "bold",
        textColor: focused ? "accent-text" : undefined,
        padding: [16, 16],
        gap: 8,
        cursor: "pointer",
      }),
    },
  },
});
