// A work order. Each download is made from the request whose result is shown: the kept file, or a trial of a new one.

import { fill, watchPaste } from "./cells.js";
import { $, $$, Refusal, bare, cancelJob, complain, job, post, say } from "./common.js";
import { mergeOrder, savedOrder } from "./order-merge.js";
import { addRow, editRows, markFaults, onSaveKey, rowsOf, savedPage, showSaved, uploadOf, valuesOf } from "./rows.js";

const form = $("#order");
const result = $("#result");
const { wanted } = form.elements;
let { file, version } = JSON.parse($("#start").textContent);
let unsaved = false;
let writing = false;
let shown = null;
let base = savedOrder(document);

function show(html) {
  result.innerHTML = html;
  $("#no-result").hidden = Boolean(html);
  return markFaults(form);
}

function showProgress() {
  showSaved(unsaved && file ? "unsaved" : file ? "saved" : "new");
  const picked = rowsOf("parts").map((row) => valuesOf(row).part);
  for (const box of $$("[data-part]")) box.checked = picked.includes(box.dataset.part);
  $(".chosen").hidden = !wanted.files.length;
  $(".chosen b").textContent = wanted.files[0]?.name ?? "";
}

function changed() {
  unsaved = true;
  cancelJob();
  show("");
  showProgress();
}

function pick({ checked, dataset }) {
  if (!checked) return rowsOf("parts").filter((row) => valuesOf(row).part === dataset.part).forEach((row) => row.remove());
  const row = addRow("parts", dataset);
  $("b", row).textContent = dataset.name;
  $("small", row).textContent = dataset.drawing;
  return row;
}

// Rows that begin with a part's name or drawing number are added. Other cells go over the fields from the focused one.
function paste(rows, field) {
  const table = field?.closest("[data-rows]").dataset.rows;
  const named = ([name]) => {
    const by = (key) => $$("[data-part]").filter(({ dataset }) => name && bare(dataset[key]) === bare(name));
    const found = ["drawing", "name"].map(by).find((boxes) => boxes.length);
    return found?.length === 1 ? found[0].dataset : null;
  };
  if (table === "blanks") return fill(table, rows, field);
  // A quantity may look like a drawing number, but never has a second quantity beside it.
  const listed = (row) => named(row) && (!field || /\D/.test(row[0]) || /^\d+$/.test(row[1]));
  if (!rows.some(listed)) {
    if (field && /^[\d\s]*$/.test(field.dataset.key === "quantity" ? rows[0][0] : "")) return fill(table, rows, field, null);
    if (rows.every((row) => row.length > 2 && /\d/.test(row[1]) && /^\d/.test(row[2]) && !/\..*\.|-/.test(row[2]))) return fill("blanks", rows, null);
  }
  const unknown = rows.find((row) => !named(row));
  if (unknown) return complain(say("paste_no_part", { name: unknown[0] }));
  return fill("parts", rows.map((row) => row.slice(1)), null, (index) => pick({ checked: true, dataset: named(rows[index]) }));
}

// Resolves to false unless the refusal came from a change on disk.
async function merge() {
  const page = file && (await savedPage().catch(() => null));
  const now = page && JSON.parse($("#start", page).textContent).version;
  if (!now || now === version) return false;
  show("");
  $("#no-result").hidden = true;
  result.append(...mergeOrder(base, page));
  [base, version, unsaved] = [savedOrder(page), now, true];
  $("#head").innerHTML = $("#head", page).innerHTML;
  showProgress();
  return true;
}

async function typed() {
  const { elements } = form;
  const texts = Object.fromEntries(["order", "customer", "due", "certificate", "note"].map((name) => [name, elements[name].value]));
  return {
    typed: { ...texts, use_rack: elements.use_rack.checked, parts: rowsOf("parts").map(valuesOf), blanks: rowsOf("blanks").map(valuesOf) },
    wanted: await uploadOf(wanted),
    every_sheet: elements.every_sheet.checked,
  };
}

// Resolves to the field at fault, if there is one.
async function ask(want, withForm) {
  try {
    const request = { file, version, ...(withForm && (await typed())) };
    const answer = await job("/api/orders", { ...request, want });
    if (!answer) return null;
    if (answer.file) kept(answer);
    shown = answer.file ? { file, version } : request;
    return show(answer.html);
  } catch (problem) {
    if (problem instanceof Refusal && withForm && (await merge())) return null;
    if (problem instanceof Refusal) return show(problem.html);
    complain(problem);
    return null;
  }
}

function kept(answer) {
  ({ file, version } = answer);
  unsaved = false;
  $("#head").innerHTML = answer.head;
  $("#items").innerHTML = answer.items;
  form.elements.order.value = answer.number;
  base = savedOrder(document, true);
  wanted.value = "";
  Object.assign($("#work-out"), { hidden: true, disabled: true });
  document.title = document.title.replace(/.*(?= · )/, () => $("h1").firstChild.textContent.trim());
  history.replaceState(null, "", `/order?${new URLSearchParams({ file })}`);
  for (const link of $$(".languages a")) link.search = new URLSearchParams({ file, lang: link.lang });
  showProgress();
}

// Nothing can be typed or clicked meanwhile: it would be lost, or would end the job halfway.
async function alone(work) {
  if (writing) return null;
  writing = form.inert = $("#head").inert = result.inert = true;
  try {
    return await work();
  } finally {
    writing = form.inert = $("#head").inert = result.inert = false;
  }
}

async function send(want) {
  const fault = await (want === "view" ? ask(want, true) : alone(() => ask(want, true)));
  (fault ?? result).focus({ preventScroll: !fault });
  if (!fault) result.firstElementChild?.scrollIntoView({ block: "nearest" });
}

async function book(action) {
  $("dialog[open]")?.close();
  await alone(() => post("/api/booking", { file, version, action }).then(() => location.reload(), complain));
}

editRows(form, changed);
if ($("[data-add]")) {
  watchPaste(
    (rows, field) => paste(rows, field) && changed(),
    (files) => {
      wanted.files = files;
      changed();
      send("view");
    },
  );
}
form.addEventListener("input", ({ target }) => {
  if (target.type === "search") return;
  if (target.dataset.part) pick(target);
  changed();
});
form.addEventListener("submit", (event) => {
  event.preventDefault();
  send(event.submitter.value);
});
$(".chosen button").addEventListener("click", () => {
  wanted.value = "";
  changed();
  wanted.focus();
});
result.addEventListener("click", ({ target }) => {
  if (target.dataset.renew) send(target.dataset.renew);
  if (target.dataset.want) job("/api/orders", { ...shown, want: target.dataset.want }).catch(complain);
});
$("#head").addEventListener("click", ({ target, detail }) => {
  const { dataset } = target;
  if ("close" in dataset) target.closest("dialog").close();
  if ("replan" in dataset) send("replan");
  if (dataset.confirm) book(dataset.confirm);
  // The second half of a double click may land on the button of the next stage.
  if (!dataset.book || detail > 1) return;
  if (unsaved) complain(say("save_order_first"));
  else if ($(`#confirm-${dataset.book}`)) $(`#confirm-${dataset.book}`).showModal();
  else book(dataset.book);
});
onSaveKey(() => send("save"));
window.addEventListener("beforeunload", (event) => unsaved && event.preventDefault());

showProgress();
if (file) ask("view", false);
