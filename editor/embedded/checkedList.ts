/** qooxdoo's CheckedList calls `dispose` on a plain object when it is disposed, and so throws. */
export function mendCheckedList(): void {
  const list: { $$destructor?: unknown } = Object(qx.Class.getByName("qx.ui.form.CheckedList"));
  if (/\.dispose\(/.test(String(list.$$destructor))) delete list.$$destructor;
}
