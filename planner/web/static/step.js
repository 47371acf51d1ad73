// STEP files that are dropped or picked. Each is read, and a guide asks for what only the drawing has.

import { $, $$, Refusal, address, complain, job, post, say } from "./common.js";

const LARGEST_MB = 11; // in Base64, it must fit a request
const guide = $("#step-guide");
const waiting = [];
const saved = [];
let draft = null;
let stage = 0;
let asking = null;

const encoded = (file) =>
  new Promise((resolve, reject) => {
    const reader = Object.assign(new FileReader(), { onerror: () => reject(say("step_unreadable", file)) });
    reader.onload = () => resolve(reader.result.replace(/^data:[^,]*,?/, ""));
    reader.readAsDataURL(file);
  });

function take(files) {
  waiting.push(...files);
  if (!draft) next();
}

// After the last file, one new part is opened and several are shown in the list. A refusal stays until it is read.
async function next() {
  const file = waiting.shift();
  draft = file && { name: file.name };
  if (!file) {
    if (saved.length) location.assign(address(saved.length > 1 ? "/" : `/part?${new URLSearchParams({ file: saved[0] })}`));
    return;
  }
  try {
    if (file.size > LARGEST_MB * 1e6) throw say("step_too_large", { name: file.name, limit: LARGEST_MB });
    const read = await job("/api/step", { name: file.name, data: await encoded(file) });
    if (!read) {
      waiting.length = 0;
      return next();
    }
    draft.text = read.text;
    guide.innerHTML = read.html;
    guide.showModal();
    show(0);
    send(false);
  } catch (problem) {
    draft = null;
    complain(problem);
  }
}
$("#trouble button").addEventListener("click", () => draft || next());

function show(number, field) {
  stage = number;
  const sections = $$("section", guide);
  sections.forEach((section, index) => (section.hidden = index !== stage));
  $$("[data-stage]", guide).forEach((tab, index) => tab.setAttribute("aria-pressed", index === stage));
  $("#step-back").disabled = stage === 0;
  const onward = $("#step-next");
  onward.textContent = stage === sections.length - 1 ? onward.dataset.last : onward.dataset.next;
  enter(field ?? $("input", sections[stage]) ?? onward);
}

// The caret goes behind a size, where its fit is typed.
function enter(field) {
  field.focus();
  field.setSelectionRange?.(field.value.length, field.value.length);
}

async function send(save) {
  asking?.abort();
  const { signal } = (asking = new AbortController());
  const answers = Object.fromEntries(new FormData($("form", guide)));
  const button = $("#step-next");
  button.disabled = save;
  try {
    const { file, sketch, faults } = await (await post("/api/step/answers", { ...draft, answers, save }, signal)).json();
    if (file) {
      saved.push(file);
      return guide.close();
    }
    if (sketch) $("#step-sketch").innerHTML = sketch;
    const wrong = mark(faults);
    if (save && wrong) show($$("section", guide).indexOf(wrong.closest("section")), wrong);
  } catch (problem) {
    if (problem instanceof Refusal) $("#step-faults").innerHTML = problem.html;
    else if (!signal.aborted) $("#step-faults").textContent = say("offline");
  } finally {
    button.disabled = false;
  }
}

// Returns the first field at fault. A diameter and a thread share one field.
function mark(faults) {
  const same = (path) => path.replace(/\.thread$/, ".d");
  const fields = $$("input", guide);
  for (const field of fields) {
    const own = faults.filter(({ path }) => same(path) === same(field.name));
    field.setAttribute("aria-invalid", own.length > 0);
    field.nextElementSibling.textContent = own.map(({ message }) => message).join(" ");
  }
  const others = faults.filter(({ path }) => !fields.some((field) => same(path) === same(field.name)));
  $("#step-faults").textContent = others.map(({ message }) => message).join(" ");
  return $("[aria-invalid=true]", guide);
}

guide.addEventListener("change", () => send(false));
guide.addEventListener("close", () => (asking?.abort(), next()));
guide.addEventListener("click", ({ target }) => {
  if (target.dataset.stage) show(Number(target.dataset.stage));
  else if (target.id === "step-back") show(stage - 1);
  else if ("close" in target.dataset) guide.close();
});
guide.addEventListener("submit", (event) => {
  event.preventDefault();
  if (stage < $$("section", guide).length - 1) show(stage + 1);
  else send(true);
});
guide.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !event.target.matches("input")) return;
  const fields = $$("input", event.target.closest("section"));
  event.preventDefault();
  enter(fields[fields.indexOf(event.target) + 1] ?? $("#step-next"));
});

$("#step-pick").addEventListener("click", () => $("#step-file").click());
$("#step-file").addEventListener("change", ({ target }) => {
  take([...target.files]);
  target.value = "";
});
for (const name of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(name, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    $("#step-drop").hidden = name !== "dragover";
    if (name === "drop") take([...event.dataTransfer.files]);
  });
}
