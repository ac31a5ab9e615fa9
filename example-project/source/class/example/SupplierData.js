/** Made-up suppliers, in place of a server. */
qx.Class.define("example.SupplierData", {
  type: "static",

  statics: {
    BLANK: {
      name: "",
      email: "",
      street: "",
      postcode: "",
      city: "",
      orders: 0,
      channel: "email",
      reminders: false,
    },

    // prettier-ignore
    ROWS: [
      { name: "Alder Timber", email: "sales@alder.example", street: "4 Sawmill Lane", postcode: "LS1 4AP", city: "Leeds", orders: 31, reminders: true },
      { name: "Basalt Tiles", email: "orders@basalt.example", street: "Hafenweg 12", postcode: "28195", city: "Bremen", orders: 18, channel: "phone" },
      { name: "Cobalt Paints", email: "hello@cobalt.example", street: "9 rue des Teinturiers", postcode: "69001", city: "Lyon", orders: 24 },
      { name: "Delta Fasteners", email: "desk@delta.example", street: "Kade 7", postcode: "3511 AA", city: "Utrecht", orders: 12, channel: "post" },
      { name: "Ember Lighting", email: "team@ember.example", street: "Via del Faro 3", postcode: "10121", city: "Turin", orders: 9, reminders: true },
      { name: "Fjord Glass", email: "post@fjord.example", street: "Bryggen 21", postcode: "5003", city: "Bergen", orders: 20 },
      { name: "Granite Tools", email: "shop@granite.example", street: "Werkgasse 5", postcode: "8010", city: "Graz", orders: 14 },
    ],
  },
});
