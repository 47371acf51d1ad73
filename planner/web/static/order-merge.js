// Joins what is typed on an order's page with what someone else has saved meanwhile.

import { $, $$, element, say } from "./common.js";

const TABLES = ["parts", "blanks"];
const headFields = (page) => ["order", "due", "certificate", "customer", "note", "use_rack"].map((name) => $(`#order [name="${name}"]`, page));
const rowsIn = (page, table) => $$(`[data-rows="${table}"] > li`, page);
const valueOf = (field) => (field.type === "checkbox" ? field.checked : field.value);
const rowValues = (row) => $$("input", row).map(valueOf);
const rowName = (row) => $("[data-key=part]", row)?.value ?? "";
const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);

// Unless the page is `justSaved`, what has been typed on it does not count.
export function savedOrder(page, justSaved = false) {
  const copy = element("div", "", $("#order", page).cloneNode(true));
  if (!justSaved) copy.firstChild.reset();
  const tables = TABLES.map((table) => rowsIn(copy, table)).map((rows) => ({ names: rows.map(rowName), values: rows.map(rowValues) }));
  return { head: headFields(justSaved ? page : copy).map(valueOf), tables };
}

// Where both changed a field, mine stays and theirs is told. Returns the notices.
export function mergeOrder(base, page) {
  const notes = [say("merge_look_over")];
  function join(field, was, theirs, owner = "") {
    const mine = valueOf(field);
    const name = `${owner}${field.closest("label").querySelector("span")?.textContent}`;
    if (mine === was) field[field.type === "checkbox" ? "checked" : "value"] = theirs;
    else if (theirs !== was && theirs !== mine) notes.push(say("merge_clash", { field: name, mine, theirs }));
  }
  headFields(document).forEach((field, index) => join(field, base.head[index], valueOf(headFields(page)[index])));
  TABLES.forEach((table, index) => {
    const { names, values } = base.tables[index];
    const [mine, theirs] = [rowsIn(document, table), rowsIn(page, table)];
    const untouched = (rows) => same(rows.map(rowName), names) && same(rows.map(rowValues), values);
    const inPlace = (rows) => same(rows.slice(0, names.length).map(rowName), names);
    const list = $(`[data-rows="${table}"]`);
    const copies = (rows) => rows.map((row) => document.importNode(row, true));
    const title = (row) => $("b", row)?.textContent ?? "";
    const told = (rows) => rows.map((row) => [title(row), ...rowValues(row)].filter(Boolean).join(" ")).join("; ");
    if (untouched(mine)) list.replaceChildren(...copies(theirs));
    else if (inPlace(mine) && inPlace(theirs)) {
      values.forEach((was, at) => {
        const owner = `${title(mine[at]) || was[0]}, `;
        $$("input", mine[at]).forEach((field, column) => join(field, was[column], rowValues(theirs[at])[column], owner));
      });
      list.append(...copies(theirs.slice(names.length)));
    } else if (!untouched(theirs)) {
      notes.push(say("merge_clash", { field: $("h2", list.closest(".panel")).textContent, mine: told(mine), theirs: told(theirs) }));
    }
  });
  return notes.map((note) => element("p", "notice", note));
}
