// Cells copied from a spreadsheet, for the rows of an order and of the rack.

import { $$, complain, say } from "./common.js";
import { addRow, rowsOf } from "./rows.js";

// A cell with a line break or a quotation mark in it comes in quotation marks.
function cellsOf(text) {
  const rows = [[]];
  for (const [, quoted, plain, end] of text.matchAll(/(?:"((?:[^"]|"")*)"(?=[\t\r\n]|$)|([^\t\r\n]*))(\t|\r\n?|\n|$)/g)) {
    rows.at(-1).push((quoted?.replaceAll('""', '"') ?? plain).replace(/\s+/g, " ").trim());
    if (end !== "\t") rows.push([]);
  }
  return rows.filter((row) => row.some(Boolean));
}

// `take` gets the rows of cells and the field that has the focus, if it is a row's. Cells under headings go to
// `takeList` as a file, since the reader of lists knows what headings mean.
export function watchPaste(take, takeList) {
  document.addEventListener("paste", (event) => {
    const field = document.activeElement;
    const text = event.clipboardData.getData("text/plain");
    const inRow = field.matches("[data-rows] input");
    if (!/[\t\r\n]/.test(text.replace(/\r?\n$/, "")) || field.readOnly) return;
    if (!inRow && field.matches("textarea, input:not([type=search], [type=checkbox], [type=file])")) return;
    event.preventDefault();
    const rows = cellsOf(text);
    if (rows.length > 1 && rows[0].length > 1 && !/\d/.test(rows[0].join(""))) {
      const files = new DataTransfer();
      files.items.add(new File([text], `${say("clipboard")}.txt`));
      takeList(files.files);
    } else if (rows.length) take(rows, inRow ? field : null);
  });
}

// To the right and down from `field`, or else into new rows. Nothing is filled, and false returned, if a cell has no place.
export function fill(table, rows, field, add = () => addRow(table)) {
  const own = field?.closest("li");
  const columns = $$("input", own ?? document.getElementById(`new-${table}`).content);
  const first = own ? columns.indexOf(field) : 0;
  const shown = rowsOf(table).filter((row) => !row.hidden);
  const below = own ? shown.slice(shown.indexOf(own)) : [];
  const wide = rows.some((row) => row.findLastIndex(Boolean) >= columns.length - first);
  if (wide || (!add && rows.length > below.length)) {
    const names = columns.slice(first).map((input) => input.previousElementSibling.textContent);
    complain(wide ? say("paste_too_wide", { columns: names.join("; ") }) : say("paste_too_long"));
    return false;
  }
  rows.forEach((cells, index) => {
    const row = below[index] ?? add(index);
    $$("input", row).slice(first, first + cells.length).forEach((input, at) => (input.value = cells[at]));
    row.classList.add("new");
  });
  return true;
}
