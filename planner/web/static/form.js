// What is done in a part's form, as edits of its text.

import { $, $$ } from "./common.js";

// These choices change which fields a row has, or what its other fields offer.
const RESHAPING = /\.(face|joint|component)$/;

const group = (path) => $(`#form [data-group="${path}"]`);
export const firstField = (within) => within && $("[data-path]:enabled", within);

function focusAfter(action, path) {
  const names = path.split(".");
  const parent = names.slice(0, -1).join(".");
  const button = (name, target) => $(`#form [data-action="${name}"][data-target="${target}"]:enabled`);
  if (action === "add" || action === "key") return firstField(group(path));
  if (action === "append") {
    const rows = $$(`#form [data-group^="${path}."]`).filter((row) => /^\d+$/.test(row.dataset.group.slice(path.length + 1)));
    return firstField(rows.at(-1));
  }
  if (action === "remove") {
    // The row that took its place, or else the nearest thing around it.
    for (; names.length; names.pop()) {
      const near = $(`#form .line[data-group="${names.join(".")}"]`);
      const found = firstField(near) ?? $(`#form .add[data-target="${names.join(".")}"]`);
      if (found) return found;
    }
    return null;
  }
  const moved = `${parent}.${Number(names.at(-1)) + (action === "up" ? -1 : 1)}`;
  return button(action, moved) ?? firstField(group(moved));
}

// A row's new name is offered by the other rows at once, and nothing that is being typed in is drawn again.
export function renewChoices(form, html) {
  const drawn = Object.assign(document.createElement("template"), { innerHTML: html }).content;
  const focused = document.activeElement.id;
  for (const fresh of $$('[id^="choices-"]', drawn)) {
    const old = document.getElementById(fresh.id);
    if (old && old.textContent !== fresh.textContent) old.replaceWith(fresh);
  }
  if (!form.contains(document.activeElement)) document.getElementById(focused)?.focus();
}

// `send` takes a change that leaves the form as it stands, and `reshape` one after which it is drawn again.
export function watchForm(form, send, reshape) {
  form.addEventListener("input", ({ target }) => {
    const { path, edit: action } = target.dataset;
    const edit = { action, path, value: target.value };
    const picks = target.closest(".picks-of");
    if (picks) edit.values = $$("select", picks).map((select) => select.value);
    const same = () => document.getElementById(target.id) ?? $$(`[data-path="${path}"]`, form).at(-1);
    if (picks || RESHAPING.test(path)) reshape({ edit, focus: same });
    else if (/\.(id|name|size)$/.test(path) && $('[id^="choices-"]', form)) send({ source: target, edit, form: true, choices: true });
    else send({ source: target, edit });
  });

  form.addEventListener("change", ({ target }) => {
    // An emptied note leaves its list, and those after it move up.
    if (/\d$/.test(target.dataset.path) && !target.value.trim()) reshape({});
  });

  form.addEventListener("click", ({ target }) => {
    const { action, target: path, value, along } = target.dataset;
    if (action) reshape({ edit: { action, path, value, values: along?.split(" ") }, focus: () => focusAfter(action, path) });
  });

  form.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing || !event.target.matches("input, select")) return;
    const stops = $$("[data-path]:enabled, .rows > .add", form);
    stops[stops.indexOf(event.target) + 1]?.focus();
    event.preventDefault();
  });
}
