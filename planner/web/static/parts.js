// The list of parts: searching and sorting on the server, renaming and deleting.

import { watchCards } from "./cards.js";
import { $, $$, Refusal, address, calm, complain, post, say } from "./common.js";

const list = $("#list");
const query = new URLSearchParams(location.search);
let asking = null;
let swept = false;
let renamed = null;
let binned = null;

// Cards that have not changed keep their sketches, and a list that has not changed keeps the focus too.
function show(html) {
  const fresh = Object.assign(document.createElement("template"), { innerHTML: html }).content;
  const told = (within) => $$("[data-card], .pager, .empty", within).map((one) => one.dataset.card ?? one.outerHTML).join();
  if (told(fresh) === told(list)) return;
  const old = new Map($$("[data-card]", list).map((card) => [card.dataset.card, card]));
  for (const card of $$("[data-card]", fresh)) if (old.has(card.dataset.card)) card.replaceWith(old.get(card.dataset.card));
  list.replaceChildren(fresh);
  watchCards();
}

// The server answers from memory. A `sweep` has it look at every file, for what another program has changed.
async function refresh(sweep) {
  asking?.abort();
  if (sweep) swept = false;
  const { signal } = (asking = new AbortController());
  try {
    const response = await fetch(address(`/api/parts?${query}${sweep ? "&sweep" : ""}`), { signal });
    const { html } = await response.json();
    if (response.ok) show(html);
    else complain(new Refusal(response.status, html));
    swept ||= sweep;
    if (!swept) refresh(true);
  } catch (problem) {
    if (!signal.aborted) complain(problem);
  }
}

$("#finding").addEventListener("submit", (event) => event.preventDefault());
$("#finding").addEventListener("input", ({ target }) => {
  query.set(target.name, target.value);
  query.delete("page");
  history.replaceState(null, "", `/?${query}`);
  refresh(false);
});
window.addEventListener("pageshow", () => refresh(true));
window.addEventListener("focus", () => refresh(true));

list.addEventListener("click", async ({ target }) => {
  const menu = target.closest(".menu");
  if (target.dataset.do === "rename") {
    renamed = menu.dataset.file;
    $("#new-name").value = menu.dataset.name;
    $("#new-file").value = renamed.replace(/\.yaml$/, "");
    $("#renaming-fault").replaceChildren();
    $("#renaming").showModal();
    $("#new-name").select();
  } else if (target.dataset.do === "delete") {
    calm();
    try {
      ({ file: binned } = await (await post("/api/parts/delete", { file: menu.dataset.file })).json());
      $("#binned span").textContent = say("binned", menu.dataset);
      $("#binned").hidden = false;
      await refresh(true);
      $("#unbin").focus({ preventScroll: true });
    } catch (problem) {
      complain(problem);
    }
  }
});

$("#unbin").addEventListener("click", () => {
  $("#binned").hidden = true;
  post("/api/parts/restore", { file: binned }).then(() => refresh(true), complain);
});
$("#binned [data-close]").addEventListener("click", () => ($("#binned").hidden = true));
$(".messages").prepend($("#binned"));

$("#renaming [data-close]").addEventListener("click", () => $("#renaming").close());
$("#renaming form").addEventListener("submit", async (event) => {
  event.preventDefault();
  const typed = $("#new-file").value.trim();
  const to = /\.ya?ml$/i.test(typed) ? typed : `${typed}.yaml`;
  try {
    await post("/api/parts/rename", { file: renamed, to, name: $("#new-name").value });
    $("#renaming").close();
    await refresh(true);
    $(`.menu[data-file="${CSS.escape(to)}"] summary`)?.focus();
  } catch (problem) {
    if (problem instanceof Refusal) $("#renaming-fault").innerHTML = problem.html;
    else $("#renaming-fault").textContent = say("offline");
  }
});
