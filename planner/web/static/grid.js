// The form's tables as a spreadsheet: arrow keys move between fields, and pasted cells fill them.

import { $$ } from "./common.js";

const FIELDS = "[data-path]:enabled";
const middle = (box) => (box.left + box.right) / 2;

// In the nearest line above or below: the field of the same column, or else the one nearest to it.
function vertical(field, step) {
  const line = field.closest(".line");
  const lines = $$(".line", field.closest(".panel")).filter((other) => other.querySelector(FIELDS));
  const beyond = step > 0 ? lines.slice(lines.indexOf(line) + 1) : lines.slice(0, lines.indexOf(line)).reverse();
  const table = (other) => other.dataset.group.replace(/\.\d+$/, "");
  const next = beyond.find((other) => table(other) === table(line)) ?? beyond[0];
  if (!next) return null;
  const column = next.dataset.group + field.dataset.path.slice(line.dataset.group.length);
  const here = middle(field.getBoundingClientRect());
  const away = (other) => (other.dataset.path === column ? 0 : 1e4) + Math.abs(middle(other.getBoundingClientRect()) - here);
  return $$(FIELDS, next).sort((a, b) => away(a) - away(b))[0];
}

// The caret moves first. A value that is wholly selected, as on arrival, is passed at once.
function horizontal(field, step) {
  const { selectionStart: from, selectionEnd: to, value } = field;
  const whole = field.matches("select") || (from === 0 && to === value.length);
  if (!whole && !(from === to && from === (step > 0 ? value.length : 0))) return null;
  const fields = $$(FIELDS, field.closest(".panel"));
  return fields[fields.indexOf(field) + step];
}

const ARROWS = { ArrowUp: [vertical, -1], ArrowDown: [vertical, 1], ArrowLeft: [horizontal, -1], ArrowRight: [horizontal, 1] };

export function watchTables(form, reshape) {
  form.addEventListener("keydown", (event) => {
    const { key, target } = event;
    if (!target.matches(".rows :is(input, select)") || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    if (key === "F2") target.setSelectionRange?.(target.value.length, target.value.length);
    const [move, step] = ARROWS[key] ?? [];
    // A field with suggestions needs these two keys to pick one.
    if (!move || event.isComposing || (move === vertical && target.list && target.value === "")) return;
    const next = move(target, step);
    if (next || target.matches("select")) event.preventDefault();
    next?.focus();
    next?.select?.();
  });

  // A list of choices takes no text, so the event may come to the page and not to the field.
  document.addEventListener("paste", (event) => {
    const field = document.activeElement;
    const cells = event.clipboardData.getData("text/plain");
    if (!field.matches("#form .rows [data-path]") || !/[\t\r\n]/.test(cells.replace(/\r?\n$/, ""))) return;
    event.preventDefault();
    reshape({ edit: { action: "paste", path: field.dataset.path, value: cells }, focus: () => document.getElementById(field.id) });
  });
}
