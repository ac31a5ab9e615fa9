qx.Theme.define("example.theme.Font", {
  extend: qx.theme.simple.Font,

  fonts: {
    default: { size: 14, family: ["system-ui", "sans-serif"] },
    bold: { size: 14, family: ["system-ui", "sans-serif"], bold: true },
    small: { size: 12, family: ["system-ui", "sans-serif"] },
    title: { size: 17, family: ["system-ui", "sans-serif"], bold: true },
    headline: { size: 24, family: ["system-ui", "sans-serif"], bold: true },
    figure: { size: 28, family: ["system-ui", "sans-serif"], bold: true },
  },
});
