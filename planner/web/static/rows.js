// What the pages of an order and of the rack share: rows that are added and removed, faults at their fields, uploads.

import { $, $$, address, say } from "./common.js";

export const rowsOf = (table) => $$(`[data-rows="${table}"] > li`);
export const valuesOf = (row) => Object.fromEntries($$("[data-key]", row).map((input) => [input.dataset.key, input.value]));

export function addRow(table, values = {}) {
  const row = $(`#new-${table}`).content.firstElementChild.cloneNode(true);
  for (const input of $$("[data-key]", row)) input.value = values[input.dataset.key] ?? "";
  $(`[data-rows="${table}"]`).append(row);
  return row;
}

// `changed` hears of each row that comes or goes.
export function editRows(form, changed) {
  form.addEventListener("click", ({ target }) => {
    if (target.dataset.add) $("input", addRow(target.dataset.add)).focus();
    else if ("remove" in target.dataset) {
      const row = target.closest("li");
      const near = row.nextElementSibling ?? row.previousElementSibling;
      row.remove();
      (near ? $("[data-remove]", near) : $("[data-add]", form)).focus();
    } else return;
    changed();
  });
  // Enter goes on, as in a part's form, and so saves nothing by mistake.
  form.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing || !event.target.matches("input:not([type=file])")) return;
    event.preventDefault();
    const stops = $$("input, select, textarea, [data-add]", form).filter((stop) => stop.offsetParent && !stop.disabled);
    stops[stops.indexOf(event.target) + 1]?.focus();
  });
}

// The server names a field as `due`, `parts.0.quantity` or, for a whole row, `blanks.2`.
export function markFaults(form) {
  for (const input of $$("[aria-invalid]", form)) input.removeAttribute("aria-invalid");
  const fields = ($("#result [data-fields]")?.dataset.fields ?? "").split(" ").filter(Boolean).flatMap((path) => {
    const [name, index, key] = path.split(".");
    if (!index) return form.elements[name] ?? [];
    const row = rowsOf(name)[index];
    if (row) row.hidden = false;
    return row ? $$(key ? `[data-key="${key}"]` : ".field input", row) : [];
  });
  for (const field of fields) field.setAttribute("aria-invalid", "true");
  return fields[0];
}

// This page as the server would draw it now.
export async function savedPage() {
  const response = await fetch(address(location.href));
  if (!response.ok) throw new TypeError("the page cannot be drawn");
  return new DOMParser().parseFromString(await response.text(), "text/html");
}

export function showSaved(state) {
  $("#saved").textContent = say(state);
  $("#saved").classList.toggle("unsaved", state === "unsaved");
}

export function onSaveKey(save) {
  document.addEventListener("keydown", (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || event.key.toLowerCase() !== "s") return;
    event.preventDefault();
    if (!$("dialog[open]")) save();
  });
}

// The chosen file as the server takes it. It rejects with a sentence.
export function uploadOf(input) {
  const [file] = input.files;
  const limit = Number(input.dataset.largest);
  return new Promise((resolve, reject) => {
    if (!file) return resolve(null);
    if (file.size > limit) return reject(say("too_large", { name: file.name, limit: limit / 1e6 }));
    const reader = new FileReader();
    reader.onload = () => resolve({ name: file.name, data: file.size ? reader.result.split(",").pop() : "" });
    reader.onerror = () => reject(say("unreadable", { name: file.name }));
    reader.readAsDataURL(file);
  });
}
