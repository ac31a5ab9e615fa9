qx.Theme.define("example.theme.Dark", {
  title: "Depot dark",

  meta: {
    color: example.theme.DarkColor,
    decoration: example.theme.Decoration,
    font: example.theme.Font,
    icon: qx.theme.icon.Tango,
    appearance: example.theme.Appearance,
  },
});
