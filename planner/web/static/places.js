// A click in the sketch selects its row of the form, and the row that has the focus is lit in the sketch.

import { $, $$ } from "./common.js";
import { placeOf } from "./faults.js";
import { firstField } from "./form.js";

let selected = "";

// A weld that the sketch does not show lights its components.
function joined() {
  const [table, row] = selected.split(".");
  const ids = $$(`#form [data-path="${table}.${row}.joins"], #form [data-path="${table}.${row}.component"]`).map((one) => one.value);
  const named = $$('#form .components > ol > li > .row [data-path$=".id"]').filter((one) => one.value && ids.includes(one.value));
  return named.map((one) => one.closest(".row").dataset.group);
}

// A feature with no place of its own lights its section, and a component's table the component.
export function lightPlace() {
  const places = $$("[data-place]");
  const names = selected.split(".");
  while (names.length && !places.some((place) => place.dataset.place === names.join("."))) names.pop();
  const lit = names.length ? [names.join(".")] : joined();
  for (const place of places) place.classList.toggle("lit", lit.includes(place.dataset.place));
  for (const line of $$("#form .line[data-group]")) line.classList.toggle("selected", Boolean(selected) && line.dataset.group === selected);
}

export function watchPlaces(form) {
  form.addEventListener("focusin", ({ target }) => {
    selected = target.closest(".line[data-group]")?.dataset.group ?? "";
    lightPlace();
  });

  for (const sketch of $$("#sketch, #large")) {
    sketch.addEventListener("click", ({ target }) => {
      const path = target.dataset.place;
      const row = path && !form.hidden && placeOf({ path });
      if (!row) return;
      $("#large").close();
      const field = row.dataset.path ? row : firstField(row);
      field?.focus({ preventScroll: true });
      field?.select?.();
      row.scrollIntoView({ block: "nearest" });
    });
  }
}
