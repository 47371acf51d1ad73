// The forms of My shop. Each element with data-kind is one entry, and only the fields that were changed are sent.

import { $, $$, Refusal, calm, complain, element, post, say } from "./common.js";
import { onSaveKey, uploadOf } from "./rows.js";

const form = $("#shop");
let versions = JSON.parse($("#versions").textContent);
const SAVED = "shop-saved";
const first = new WeakMap();
let leaving = false;

function valueOf(field) {
  if (field.matches(".set")) return $$(":checked", field).map((box) => box.value).join(";");
  return field.type === "checkbox" ? (field.checked ? "yes" : "no") : field.value.trim();
}

// What the shop has is read from a reset copy, since the user may have typed before this script has loaded.
const served = form.cloneNode(true);
served.reset();
const servedFields = $$("[data-key]", served);
$$("[data-key]", form).forEach((field, index) => first.set(field, valueOf(servedFields[index])));

const entries = () => [form, ...$$("[data-kind]", form)].filter((one) => one.dataset.kind);
const fieldsOf = (entry) => $$("[data-key]", entry).filter((field) => !field.matches(":disabled"));
const isChanged = (field) => valueOf(field) !== (first.get(field) ?? "");

function changeOf(entry) {
  const { kind, id, like, pattern, remove } = entry.dataset;
  const changed = remove ? [] : fieldsOf(entry).filter(isChanged);
  if (!(changed.length || like || pattern || remove)) return null;
  const values = Object.fromEntries(changed.map((field) => [field.dataset.key, valueOf(field)]));
  const was = Object.fromEntries(changed.map((field) => [field.dataset.key, first.get(field) ?? ""]));
  return { kind, id, like, pattern, remove: Boolean(remove), values, was };
}

const isUnsaved = () => Boolean($("#logo")?.files.length) || entries().some((one) => (one === form ? fieldsOf(one).some(isChanged) : changeOf(one)));
export const showState = () => ($("#state").textContent = isUnsaved() ? say("unsaved") : "");

function showFaults(html, sent) {
  for (const note of $$(".fault", form)) note.remove();
  for (const field of $$("[aria-invalid]", form)) field.removeAttribute("aria-invalid");
  $("#faults").innerHTML = html;
  // Once the other values have been shown, the next save goes over them.
  if ($("#seen")) versions = JSON.parse($("#seen").value);
  $$("#faults [data-field]").forEach((item, index) => {
    const [, number, key] = item.dataset.field.match(/^(-?\d+)\/(.*)$/) ?? [];
    const within = ({ dataset }) => `${dataset.key}/`.startsWith(`${key}/`);
    const field = sent[number] && fieldsOf(sent[number]).find(within);
    if (!field) return;
    const note = Object.assign(element("p", "fault", $("span", item).textContent), { id: `fault-${index}` });
    (field.closest(".figure, td") ?? field.parentElement).append(note);
    field.setAttribute("aria-invalid", "true");
    field.setAttribute("aria-describedby", note.id);
    for (let part = field; (part = part.parentElement.closest("details")); ) part.open = true;
    field.closest("[data-words]")?.removeAttribute("hidden");
    item.remove();
  });
  const count = $$(".fault", form).length + $$("#faults li").length;
  if (html) $("#state").textContent = say("shop_refused", { count });
  $("[aria-invalid]", form)?.focus();
}

async function save(next) {
  const sent = entries().filter(changeOf);
  const button = $(".saving .primary");
  if (button.disabled) return;
  button.disabled = true;
  calm();
  try {
    const logo = $("#logo") && (await uploadOf($("#logo")));
    const { ids } = await (await post("/api/shop/save", { versions, changes: sent.map(changeOf), logo })).json();
    leaving = true;
    if (next) return location.assign(next);
    sessionStorage.setItem(SAVED, "yes");
    if (form.dataset.like) location.replace(`?id=${encodeURIComponent(ids[0])}`);
    else location.reload();
  } catch (problem) {
    if (problem instanceof Refusal) showFaults(problem.html, sent);
    else complain(problem);
    button.disabled = false;
  }
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  save(form.dataset.next);
});
form.addEventListener("input", ({ target }) => {
  const set = target.closest(".set");
  if (set) $("output", set).textContent = $$(":checked", set).map((box) => box.parentElement.textContent.trim()).join(", ");
  showState();
});
// Enter goes on to the next field, as in a part's form.
form.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !event.target.matches("input:not([type=file])")) return;
  event.preventDefault();
  const stops = $$("input:not([type=hidden], [type=file]), select, textarea, .saving .primary", form).filter((one) => one.checkVisibility() && !one.matches(":disabled"));
  stops[stops.indexOf(event.target) + 1]?.focus();
});
onSaveKey(() => form.requestSubmit());
addEventListener("beforeunload", (event) => !leaving && isUnsaved() && event.preventDefault());

$("#remove")?.addEventListener("click", async ({ target }) => {
  const { kind, id } = form.dataset;
  const users = await post("/api/shop/removal", { kind, id }).then((answer) => answer.json(), complain);
  if (!users || !confirm(target.dataset.question + users.warning)) return;
  form.dataset.remove = "yes";
  await save(target.dataset.next);
  delete form.dataset.remove;
});
$("#logo")?.addEventListener("change", ({ target }) => ($("#logo-name").textContent = target.files[0]?.name ?? ""));
$("#no-logo")?.addEventListener("click", ({ target }) => {
  $("[data-key='company/logo']").value = "";
  $(".logo img").hidden = target.hidden = true;
  $("#logo").focus();
  showState();
});

if (sessionStorage.getItem(SAVED)) $("#state").textContent = say("saved");
sessionStorage.removeItem(SAVED);
