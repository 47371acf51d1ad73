// The rack. An uploaded list only fills rows, so that they can be looked over before they are saved.

import { $, Refusal, calm, complain, element, job, post, say } from "./common.js";
import { addRow, editRows, markFaults, onSaveKey, rowsOf, showSaved, uploadOf, valuesOf } from "./rows.js";

const form = $("#rack");
const result = $("#result");
let unsaved = false;
let replacing = false;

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
    unsaved = false;
    result.replaceChildren();
    calm();
    showSaved("saved");
    $("#search").dispatchEvent(new Event("input"));
  } catch (problem) {
    refused(problem);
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
