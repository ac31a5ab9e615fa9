qx.Theme.define("example.theme.Decoration", {
  extend: qx.theme.simple.Decoration,

  decorations: {
    card: { style: { width: 1, color: "line", radius: 12, backgroundColor: "surface" } },
    sidebar: { style: { widthRight: 1, colorRight: "line", backgroundColor: "surface" } },
    rounded: { style: { radius: 8 } },
    underline: { style: { widthBottom: 1, colorBottom: "line" } },

    control: { style: { width: 1, color: "outline", radius: 8 } },
    "control-focused": { include: "control", style: { color: "accent" } },
    "control-invalid": { include: "control", style: { color: "invalid" } },
    "control-plain": { include: "control", style: { color: "transparent" } },

    checkbox: { style: { width: 1, color: "outline", radius: 4 } },
    "checkbox-focused": { include: "checkbox", style: { color: "accent" } },
    radiobutton: { style: { width: 1, color: "outline", radius: 9 } },
    "radiobutton-focused": { include: "radiobutton", style: { color: "accent" } },
    "radiobutton-checked": { style: { width: 5, color: "accent", radius: 9 } },

    popup: {
      style: {
        width: 1,
        color: "line",
        radius: 8,
        shadowVerticalLength: 4,
        shadowBlurRadius: 16,
        shadowColor: "shadow",
      },
    },
  },
});
