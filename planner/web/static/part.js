// A part's page: the form and the YAML, the preview, saving and printing.

import { $, $$, Refusal, bare, calm, complain, job, post, say } from "./common.js";
import { Draft } from "./draft.js";
import { listFindings, markFields, markLines, placeOf } from "./faults.js";
import { renewChoices, watchForm } from "./form.js";
import { watchTables } from "./grid.js";
import { lightPlace, watchPlaces } from "./places.js";
import { followPrice } from "./price.js";
import { isOfRoute, routeEditor } from "./route.js";

const start = JSON.parse($("#start").textContent);
const form = $("#form");
const source = $("#source");
const draft = new Draft(start, answered);
let { version, findings, state, text: savedText } = start;
const showPrice = followPrice(draft, { saved: savedFile, goTo });
const route = routeEditor(draft, { send, reshape, open: showRoute });
const yaml = $("#yaml");
let saving = Promise.resolve();

const unsaved = () => draft.pending || draft.text !== savedText;

function showProgress() {
  $("#file").textContent = version ? `${draft.file} · ` : "";
  $("#saved").textContent = say(!version ? "new" : unsaved() ? "unsaved" : "saved");
  $("#saved").classList.toggle("unsaved", unsaved());
  $("#undo").disabled = !draft.canUndo;
  $("#redo").disabled = !draft.canRedo;
  $("#copy").hidden = !version;
  $("#copy").search = new URLSearchParams({ copy: draft.file });
  $(".preview").ariaBusy = draft.pending;
}

function showFindings() {
  if (yaml.hidden) markFields(findings);
  else markLines(findings);
  listFindings(findings, yaml.hidden, goTo);
}

function showPreview(answer) {
  ({ findings, state } = answer);
  if (answer.route && $("#trouble div").textContent === say("mend_first")) calm();
  if (answer.name) {
    document.title = document.title.replace($("#name").textContent, () => answer.name);
    $("#name").textContent = answer.name;
  }
  $("#status").innerHTML = answer.status;
  showPrice(answer.price);
  // Through a half-typed value, the last sketch and route stay, faded.
  if (answer.sketch) $("#sketch").innerHTML = answer.sketch;
  if (answer.route) {
    const open = $$("#route details[open]").map((details) => details.dataset.operation);
    $("#route").innerHTML = answer.route;
    for (const details of $$("#route details")) details.open = open.includes(details.dataset.operation);
  }
  lightPlace();
  $("#enlarge").hidden = !$("#sketch svg");
  $("#stale").hidden = Boolean(answer.sketch) || !$("#sketch svg");
  $("#sketch").classList.toggle("stale", !$("#stale").hidden);
  $("#route").classList.toggle("stale", !answer.route && Boolean($("#route details")));
  showFindings();
}

function answered(answer, change) {
  const focused = document.activeElement.id;
  const redrawn = answer?.form && !change.choices;
  if (redrawn) form.innerHTML = answer.form;
  else if (answer?.form) renewChoices(form, answer.form);
  if (change.undo || change.redo) source.value = draft.text;
  if (change.form && !change.choices) form.inert = false;
  if (answer) showPreview(answer);
  route.show(answer, change);
  if (redrawn) (change.focus?.() ?? document.getElementById(focused))?.focus();
  showProgress();
}

// Until the form is drawn again, its paths may name other rows.
function reshape(change) {
  form.inert = true;
  route.hold();
  send({ ...change, form: true });
}

function send(change) {
  draft.change(change);
  showProgress();
}

watchForm(form, send, reshape);
watchTables(form, reshape);
watchPlaces(form);
form.addEventListener("click", ({ target }) => {
  const { line } = target.dataset;
  if (line) showYaml(Number(line) || findings.find((finding) => finding.line)?.line);
});

source.addEventListener("input", () => {
  draft.change({ source, text: source.value });
  markLines(findings);
  showProgress();
});

function showView(name) {
  form.hidden = name !== "form";
  yaml.hidden = name !== "yaml";
  route.toggle(name === "route");
  for (const tab of ["form", "route", "yaml"]) $(`#show-${tab}`).ariaPressed = tab === name;
  showFindings();
}

function showRoute() {
  showView("route");
  reshape({});
  return draft.settle();
}

async function showYaml(line) {
  if (yaml.hidden) {
    if (!(await draft.settle())) return;
    source.value = draft.text;
    showView("yaml");
  }
  if (!line) return;
  const lines = source.value.split("\n");
  const before = lines.slice(0, line - 1).reduce((length, text) => length + text.length + 1, 0);
  source.setSelectionRange(before, before);
  source.focus({ preventScroll: true });
  $("#lines").children[line - 1]?.scrollIntoView({ block: "center" });
}

function goTo(finding) {
  if (yaml.hidden && (isOfRoute(finding) || finding.path === "operations")) return route.showFinding(finding);
  const place = yaml.hidden ? placeOf(finding) : null;
  if (!place) return showYaml(finding.line);
  showView("form");
  (place.dataset.path ? place : $("[data-path]:enabled, button", place)).focus({ preventScroll: true });
  place.scrollIntoView({ block: "center" });
}

$("#show-yaml").addEventListener("click", () => showYaml());
$("#show-form").addEventListener("click", () => {
  if (!form.hidden) return;
  reshape({});
  showView("form");
});
$("#enlarge").addEventListener("click", () => {
  $("#large div").replaceChildren($("#sketch svg").cloneNode(true));
  $("#large").showModal();
});
$("#undo").addEventListener("click", () => reshape({ undo: true }));
$("#redo").addEventListener("click", () => reshape({ redo: true }));

// Saves follow one another, each over the version that the one before it wrote.
function write(file) {
  const written = saving.then(async () => {
    if (!(await draft.settle())) throw new TypeError("the server cannot be reached");
    const { text } = draft;
    ({ version } = await (await post("/api/save", { file: file ?? draft.file, text, version: file ? null : version })).json());
    savedText = text;
    if (file) moveTo(file);
    showProgress();
  });
  saving = written.catch(() => {});
  return written;
}

function moveTo(file) {
  draft.file = file;
  history.replaceState(null, "", `/part?${new URLSearchParams({ file })}`);
  for (const link of $$(".languages a")) link.search = new URLSearchParams({ file, lang: link.lang });
}

function save() {
  route.commit();
  if (!version) return askName();
  return write().catch((problem) => (problem.status === 409 ? merge() : complain(problem)));
}

// Changes to different fields are joined at once. A file that is gone or cannot be read has nothing to join.
async function merge() {
  await draft.settle();
  const { text } = draft;
  const asked = post("/api/merge", { file: draft.file, base: savedText, text });
  const found = await asked.then((answer) => answer.json()).catch(() => null);
  if (draft.pending || draft.text !== text) return merge();
  if (found && !found.clashes) return take(found, "mine");
  $("#clashes").innerHTML = found?.clashes ?? "";
  $("#unmerged").hidden = $("#discard").hidden = Boolean(found);
  for (const button of $$("[data-side]")) Object.assign(button, { hidden: !found, onclick: () => take(found, button.dataset.side) });
  $("#conflict").showModal();
}

async function take(found, side) {
  $("#conflict").close();
  ({ version, disk: savedText } = found);
  source.value = found[side];
  reshape({ text: found[side] });
  await save();
  if (!unsaved()) $("#saved").textContent = say("merged");
}

// The part's file once all is saved in it, or null when the user gives up.
async function savedFile() {
  if (!version || unsaved()) await save();
  if ($("#naming").open) await new Promise((closed) => $("#naming").addEventListener("close", closed, { once: true }));
  return version && !unsaved() ? draft.file : null;
}

function proposedName() {
  if (version) return draft.file;
  const slug = bare($("#name").textContent).replace(/[^\p{L}\p{N}]+/gu, "-").slice(0, 60).replace(/^-|-$/g, "");
  return slug ? draft.file.replace(/[^/]*$/, `${slug}.yaml`) : draft.file;
}

async function askName() {
  await draft.settle();
  $("#conflict").close();
  const { file } = await post("/api/free-name", { file: proposedName() }).then((answer) => answer.json(), () => ({ file: proposedName() }));
  $("#file-name").value = file.replace(/\.ya?ml$/i, "");
  $("#naming-fault").replaceChildren();
  $("#naming").showModal();
  $("#file-name").select();
}

$("#naming form").addEventListener("submit", async (event) => {
  event.preventDefault();
  const name = $("#file-name").value.trim();
  try {
    await write(/\.ya?ml$/i.test(name) ? name : `${name}.yaml`);
    $("#naming").close();
  } catch (problem) {
    if (problem instanceof Refusal) $("#naming-fault").innerHTML = problem.html;
    else $("#naming-fault").textContent = say("offline");
  }
});

$("#save").addEventListener("click", save);
for (const button of $$("#save-as, #keep-both")) button.addEventListener("click", askName);
for (const button of $$("[data-close]")) button.addEventListener("click", () => button.closest("dialog").close());
$("#discard").addEventListener("click", () => {
  savedText = draft.text;
  location.reload();
});

for (const button of $$("[data-print]")) {
  button.addEventListener("click", async () => {
    if (!(await draft.settle())) return;
    if (state === "faulty" || state === "impossible") {
      complain(say("mend_first"));
      const first = findings.find((finding) => finding.severity === "error" && finding.line);
      return first && goTo(first);
    }
    job("/api/print", { file: proposedName(), text: draft.text, sheets: button.dataset.print }).catch(complain);
  });
}

document.addEventListener("keydown", (event) => {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.key.toLowerCase() !== "s") return;
  event.preventDefault();
  if (!$("dialog[open]")) save();
});
window.addEventListener("beforeunload", (event) => unsaved() && event.preventDefault());

showPreview(start);
showProgress();
if (!$(".title-block")) showYaml();
else if (!version) $("#field-name").select();
