qx.Theme.define("example.theme.Light", {
  title: "Depot light",

  meta: {
    color: example.theme.LightColor,
    decoration: example.theme.Decoration,
    font: example.theme.Font,
    icon: qx.theme.icon.Tango,
    appearance: example.theme.Appearance,
  },
});
