/** The editor's colours. qooxdoo's theme and the style sheets both take them from here. */
const LIGHT = {
  backdrop: "#eceef2",
  panel: "#ffffff",
  raised: "#ffffff",
  field: "#f3f4f7",
  hover: "#eaecf1",
  line: "#e2e4ea",
  "line-strong": "#c6cad4",
  text: "#1c2029",
  muted: "#5f6675",
  faint: "#8a91a0",
  accent: "#5b5bd6",
  "accent-text": "#4c4cc8",
  "accent-soft": "#ebebfd",
  "on-accent": "#ffffff",
  code: "#0a7a64",
  warning: "#b45309",
  danger: "#d2283c",
  tip: "#22252d",
  shadow: "rgba(18, 22, 33, 0.18)",
};

export type Palette = typeof LIGHT;

const DARK: Palette = {
  backdrop: "#141519",
  panel: "#1e2026",
  raised: "#262930",
  field: "#2b2e36",
  hover: "#343842",
  line: "#30333c",
  "line-strong": "#4b505d",
  text: "#e7e9ee",
  muted: "#a3a9b7",
  faint: "#7b8291",
  accent: "#6e6ef0",
  "accent-text": "#aaaaff",
  "accent-soft": "#32335c",
  "on-accent": "#ffffff",
  code: "#5fd4b8",
  warning: "#f5b454",
  danger: "#ff7b88",
  tip: "#3b3f4a",
  shadow: "rgba(0, 0, 0, 0.55)",
};

export const PALETTES = { light: LIGHT, dark: DARK };
