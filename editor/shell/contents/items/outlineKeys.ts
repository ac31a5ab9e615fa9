/** The keys with which a text area edits an outline. */

/** The browser's own undo follows only this way of changing a field. */
function replaceRange(area: HTMLTextAreaElement, start: number, end: number, text: string): void {
  area.setSelectionRange(start, end);
  if (text || end > start) document.execCommand(text ? "insertText" : "delete", false, text);
}

function lineStart(text: string, at: number): number {
  return at && text.lastIndexOf("\n", at - 1) + 1;
}

function lineEnd(text: string, at: number): number {
  return `${text}\n`.indexOf("\n", at);
}

/** From the start of the first selected line to the end of the last. */
function selectedLines({
  value,
  selectionStart,
  selectionEnd,
}: HTMLTextAreaElement): [number, number] {
  const last = Math.max(selectionStart, selectionEnd - 1);
  return [lineStart(value, selectionStart), lineEnd(value, last)];
}

function indent(area: HTMLTextAreaElement, outward: boolean): void {
  const { value, selectionStart, selectionEnd } = area;
  const [start, end] = selectedLines(area);
  const lines = value.slice(start, end);
  const shifted = outward ? lines.replace(/^(\t| {1,4})/gm, "") : lines.replace(/^/gm, "\t");
  if (shifted === lines) return;
  replaceRange(area, start, end, shifted);
  const caret = Math.max(start, selectionEnd + shifted.length - lines.length);
  area.setSelectionRange(selectionStart === selectionEnd ? caret : start, caret);
}

function moveLines(area: HTMLTextAreaElement, isUp: boolean): void {
  const { value, selectionStart, selectionEnd } = area;
  const [start, end] = selectedLines(area);
  if (isUp ? start === 0 : end === value.length) return;
  const [from, to] = isUp ? [lineStart(value, start - 1), end] : [start, lineEnd(value, end + 1)];
  const [lines, other] = [
    value.slice(start, end),
    isUp ? value.slice(from, start - 1) : value.slice(end + 1, to),
  ];
  replaceRange(area, from, to, isUp ? `${lines}\n${other}` : `${other}\n${lines}`);
  const shift = (other.length + 1) * (isUp ? -1 : 1);
  area.setSelectionRange(selectionStart + shift, selectionEnd + shift);
}

function breakLine(area: HTMLTextAreaElement): void {
  const { value, selectionStart, selectionEnd } = area;
  const before = value.slice(lineStart(value, selectionStart), selectionStart);
  replaceRange(area, selectionStart, selectionEnd, `\n${/^\s*/.exec(before)![0]}`);
}

/** Gives whether the key was one of these. */
export function editOutline(
  area: HTMLTextAreaElement,
  event: KeyboardEvent,
  nests: boolean,
): boolean {
  const { key, altKey, shiftKey } = event;
  if (key === "Enter") breakLine(area);
  else if (key === "Tab" && nests) indent(area, shiftKey);
  else if (altKey && (key === "ArrowUp" || key === "ArrowDown")) moveLines(area, key === "ArrowUp");
  else return false;
  return true;
}

export function selectLine(area: HTMLTextAreaElement, index: number): void {
  const lines = area.value.split("\n");
  const end = lines.slice(0, index + 1).join("\n").length;
  area.setSelectionRange(end - lines[index]!.trimStart().length, end);
}
