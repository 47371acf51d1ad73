// The rack. An uploaded list only fills rows, so that they can be looked over before they are saved.

import { fill, watchPaste } from "./cells.js";
import { $, $$, Refusal, calm, complain, element, job, post, say } from "./common.js";
import { addRow, editRows, markFaults, onSaveKey, rowsOf, savedPage, showSaved, uploadOf, valuesOf } from "./rows.js";

const form = $("#rack");
const result = $("#result");
let unsaved = false;
let replacing = false;

// Of each row as it is saved, whatever has been typed over it.
const savedValues = (row) => Object.fromEntries($$("[data-key]", row).map((input) => [input.dataset.key, input.getAttribute("value")]));
let base = rowsOf("remnants").map(savedValues);

// The rack as it is now, less the rows that went here, and with those that came. An edited row is one of each.
async function merge() {
  const page = await savedPage();
  const less = (rows, others) => {
    const left = others.map((row) => JSON.stringify(row));
    return rows.filter((row) => !left.includes(JSON.stringify(row)) || !left.splice(left.indexOf(JSON.stringify(row)), 1));
  };
  const mine = rowsOf("remnants").map(valuesOf);
  const [went, came] = [less(base, mine), less(mine, base)];
  form.innerHTML = $("#rack", page).innerHTML;
  base = rowsOf("remnants").map(savedValues);
  const notes = [say("merge_look_over")];
  for (const values of went) {
    const row = rowsOf("remnants").find((other) => !less([values], [valuesOf(other)]).length);
    if (row) row.remove();
    else notes.push(say("merge_row_gone", { row: Object.values(values).slice(0, 5).filter(Boolean).join("; ") }));
  }
  for (const values of came) addRow("remnants", values).classList.add("new");
  result.replaceChildren(...notes.map((note) => element("p", "notice", note)));
  result.focus();
  changed();
}

function changed() {
  unsaved = true;
  showSaved("unsaved");
}

function refused(problem) {
  if (!(problem instanceof Refusal)) return complain(problem);
  result.innerHTML = problem.html;
  (markFaults(form) ?? result).focus();
}

async function save() {
  if (form.inert) return;
  form.inert = true;
  const request = { version: $("[data-version]").dataset.version || null, remnants: rowsOf("remnants").map(valuesOf) };
  try {
    const answer = await post("/api/rack", request).finally(() => (form.inert = false));
    form.innerHTML = (await answer.json()).html;
    base = rowsOf("remnants").map(savedValues);
    unsaved = false;
    result.replaceChildren();
    calm();
    showSaved("saved");
    $(".findings", form)?.scrollIntoView({ block: "center" });
    $("#search").dispatchEvent(new Event("input"));
  } catch (problem) {
    if (problem.status === 409) await merge().catch(() => refused(problem));
    else refused(problem);
  }
}

$("#list").addEventListener("change", async ({ target }) => {
  try {
    const upload = await uploadOf(target);
    const answer = upload && (await job("/api/rack/list", upload));
    if (!answer) return;
    if (replacing) for (const row of rowsOf("remnants")) row.remove();
    for (const values of answer.rows) addRow("remnants", values).classList.add("new");
    result.innerHTML = answer.html;
    result.prepend(element("p", "notice", `${answer.reading}. ${say("look_over")}`));
    changed();
  } catch (problem) {
    refused(problem);
  } finally {
    target.value = "";
  }
});

editRows(form, changed);
watchPaste(
  (rows, field) => fill("remnants", rows, field) && changed(),
  (files) => {
    replacing = false;
    Object.assign($("#list"), { files }).dispatchEvent(new Event("change"));
  },
);
form.addEventListener("input", changed);
form.addEventListener("submit", (event) => {
  event.preventDefault();
  save();
});
document.addEventListener("click", ({ target }) => {
  if (!target.dataset.upload) return;
  replacing = target.dataset.upload === "replace";
  $("#list").click();
});
$("#workbook").addEventListener("click", () => (unsaved ? complain(say("save_rack_first")) : job("/api/rack/workbook", {}).catch(complain)));
onSaveKey(save);
window.addEventListener("beforeunload", (event) => unsaved && event.preventDefault());
