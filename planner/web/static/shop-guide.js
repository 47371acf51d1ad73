// The guide: machines are added from patterns, and what they can do leaves the list of outside work.

import { $, $$ } from "./common.js";
import { showState } from "./shop.js";

const ownOnly = $("#own-only input");
const machines = () => $$(".machine:not([hidden])");
let chosen = ownOnly.checked;

function showOutside() {
  const ours = new Set(machines().flatMap((machine) => machine.dataset.work.split(" ")));
  if (!chosen) ownOnly.checked = $$(".machine[data-pattern]").length > 0;
  for (const row of $$("#outside tr[data-work]")) row.hidden = ours.has(row.dataset.work);
  $("#outside").hidden = $("#outside").disabled = !ownOnly.checked;
}

$(".patterns").addEventListener("click", ({ target }) => {
  const pattern = target.closest("button")?.value;
  if (!pattern) return;
  const machine = $(`#pattern-${pattern}`).content.firstElementChild.cloneNode(true);
  const type = $("legend", machine).textContent;
  const taken = $$(".machine [data-key=name]").map((field) => field.value);
  let name = type;
  for (let number = 2; taken.includes(name); number++) name = `${type} ${number}`;
  $("#machines").append(machine);
  Object.assign($("[data-key=name]", machine), { value: name }).select();
  $("[data-key=name]", machine).focus();
  showOutside();
  showState();
});

$("#machines").addEventListener("click", ({ target }) => {
  if (!target.matches(".drop")) return;
  const machine = target.closest(".machine");
  if (machine.dataset.pattern) machine.remove();
  else Object.assign(machine, { hidden: true }).dataset.remove = "yes";
  $(".patterns button").focus();
  showOutside();
  showState();
});

ownOnly.addEventListener("change", () => {
  chosen = true;
  showOutside();
});
showOutside();
