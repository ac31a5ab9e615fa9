/**
 * The functions that a plan may name. The Loader and the canvas call them, and the bake embeds the
 * source of those that the layouts use. `docs/architecture.md` has the rules for them.
 */
export { bind } from "./bind";
export { styleCells } from "./cells";
export { mendCheckedList } from "./checkedList";
export { flexColumns, matchColumns, setColumns } from "./columns";
export {
  converterNamed,
  empty,
  equals,
  formattedDate,
  formattedNumber,
  not,
  pattern,
} from "./converters";
export { settle } from "./instance";
export { scoped } from "./paths";
export { setRange } from "./property";
export { arrangeRows, repeat, stayInGroup } from "./repeat";
export { rowSelectionPort } from "./rowSelection";
export { rowsPort } from "./rows";
export { addRules, useManager } from "./rules";
export { selectionPort } from "./selection";
export { keepTabOrder } from "./tabOrder";
