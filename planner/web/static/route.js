// The route as a view of its own on a part's page. Each change goes to the server as an edit of the part's text.

import { $, $$, calm, element, say } from "./common.js";

const editor = $("#route-editor");
const changes = $("#route-changes");
const adding = $("#adding");
const moving = $("#moving");
const help = $("#help")?.pathname;
const FIELDS = "input, textarea";

export const isOfRoute = ({ path }) => /^(adjustments|extra)\b/.test(path);

// `send` queues a change of the draft, and `reshape` one that the form must follow; `open` shows this view in place of the others.
export function routeEditor(draft, { send, reshape, open }) {
  const operationOf = (node) => node.closest("[data-operation]")?.dataset.operation;

  let typo = null;

  const restructure = (edit, focus) => reshape({ edit, focus });

  function set(field) {
    calm();
    const { key, line } = field.dataset;
    const step = field.closest("[data-step]")?.dataset.step;
    if (key === "machine" && !field.value) return reveal($(".workplace", field.closest("header")));
    if (field.matches(FIELDS)) field.defaultValue = field.value;
    const place = { operation: operationOf(field), step: step ? Number(step) : null, line: Number(line ?? 0) };
    send({ edit: { route: "set", ...place, key, value: field.value }, field: { id: field.id, value: field.value } });
  }

  // A value that cannot be read stays in its field, with the reason under it, until the next edit is taken.
  function showTypo() {
    const field = document.getElementById(typo.id);
    if (!field) return;
    if (field.matches(FIELDS) && field.value === field.defaultValue) field.value = typo.value;
    const note = Object.assign(element("div", "typo"), { id: "typo", role: "alert", innerHTML: typo.html });
    field.setAttribute("aria-invalid", "true");
    field.setAttribute("aria-describedby", note.id);
    // Last, so that the elements around it keep their places when they are renewed.
    (field.closest(".step, header") ?? field.closest(".op")).append(note);
  }

  function dropTypo() {
    const field = typo && document.getElementById(typo.id);
    if (field?.matches(FIELDS) && field.value === typo.value) field.value = field.defaultValue;
    for (const name of ["aria-invalid", "aria-describedby"]) field?.removeAttribute(name);
    $("#typo")?.remove();
    typo = null;
  }

  function press(button) {
    const { route, key } = button.dataset;
    const card = button.closest(".op");
    const ids = [button.id, route !== "remove" && card?.id, card?.nextElementSibling?.id, card ? "" : "changes-title"];
    const focus = () => ids.map((id) => id && document.getElementById(id)).find((node) => node && !node.disabled);
    restructure({ route, operation: operationOf(button), key, value: button.value }, focus);
  }

  function askToAdd(after) {
    const { machine, operation } = $("form", adding).elements;
    $("form", adding).reset();
    machine.innerHTML = $("#all-benches").innerHTML;
    operation.innerHTML = $("#all-places").innerHTML;
    if (after) operation.value = after;
    offerWorkplace();
    adding.showModal();
  }

  function offerWorkplace() {
    const { machine, workplace } = $("form", adding).elements;
    workplace.disabled = workplace.closest("label").hidden = Boolean(machine.value);
  }

  function askToMove(card) {
    $("select", moving).innerHTML = $("template", card).innerHTML;
    Object.assign(moving.dataset, { moved: card.dataset.operation, card: card.id });
    moving.showModal();
  }

  editor.addEventListener("change", ({ target }) => {
    if (target.dataset.route) restructure({ route: target.dataset.route, value: target.value }, () => $(`#${target.id}`));
    else if (target.matches("select")) set(target);
  });

  // Not on `change`, which a text area does not fire on Enter, nor a field whose value was renewed meanwhile.
  const commit = (field) => field.matches(FIELDS) && field.value !== field.defaultValue && set(field);
  editor.addEventListener("focusout", ({ target }) => commit(target));

  editor.addEventListener("keydown", (event) => {
    const field = event.target;
    if (!field.matches(FIELDS) || event.isComposing) return;
    if (event.key === "Escape") {
      field.value = field.defaultValue;
      if (field.id === typo?.id) dropTypo();
    }
    if (event.key !== "Enter") return;
    event.preventDefault();
    commit(field);
  });

  for (const area of [editor, changes]) {
    area.addEventListener("click", ({ target }) => {
      const button = target.closest("button");
      if (!button) return;
      const { route, add, move, note, show } = button.dataset;
      if (route) press(button);
      else if (add !== undefined) askToAdd(operationOf(button));
      else if (move !== undefined) askToMove(button.closest(".op"));
      else if (note !== undefined) reveal($(".note", button.closest(".op")));
      else if (show) goTo(cardOf(show));
      else if (button.ariaExpanded) unfold(button, button.ariaExpanded === "false");
    });
  }

  $("[name=machine]", adding).addEventListener("change", offerWorkplace);
  adding.addEventListener("submit", (event) => {
    event.preventDefault();
    const { operation, ...values } = Object.fromEntries(new FormData(event.target));
    adding.close();
    restructure({ route: "add", operation, values }, () => cardOf(operation)?.nextElementSibling);
  });
  moving.addEventListener("submit", (event) => {
    event.preventDefault();
    const { moved, card } = moving.dataset;
    moving.close();
    restructure({ route: "move", operation: moved, value: $("select", moving).value }, () => document.getElementById(card));
  });

  $("#show-route").addEventListener("click", open);
  $("#route").addEventListener("click", async ({ target }) => {
    const number = target.dataset.edit;
    if (number === undefined) return;
    await open();
    goTo($$(".op", editor).find((card) => $("h2", card).textContent === number) ?? $("#show-route"));
  });

  return {
    // What is typed goes in before the text is saved by a key.
    commit: () => editor.contains(document.activeElement) && commit(document.activeElement),

    // Rows and entries are named by their places, so nothing more is taken until they are drawn again.
    hold() {
      editor.inert = changes.inert = true;
    },

    toggle(shown) {
      editor.hidden = changes.hidden = !shown;
      $(".bench").classList.toggle("routing", shown);
      $("#show-route").ariaPressed = shown;
      draft.asks.editor = shown;
      $("#help").pathname = shown ? "/help/route" : help;
    },

    // A half-typed value elsewhere leaves the last route on the page, faded and closed to edits.
    show(answer, change) {
      if (change.typo || (answer && (change.edit || change.undo || change.redo))) dropTypo();
      typo ||= change.typo;
      if (editor.hidden || !answer || !("editor" in answer) || draft.pending) return;
      editor.inert = changes.inert = !answer.editor;
      for (const area of [editor, changes]) area.classList.toggle("stale", !answer.editor);
      $("#typo")?.remove();
      if (answer.editor) redraw(answer.editor);
      else if (!editor.children.length) editor.append(element("p", "panel", say("mend_for_route")));
      if (typo) showTypo();
    },

    // Shows the entry that a finding is about, if it is one of this view's.
    async showFinding({ path }) {
      await open();
      const [list, index] = path.split(".");
      goTo(document.getElementById(`change-${list}-${Number(index) || 0}`) ?? editor.firstElementChild);
    },
  };
}

const cardOf = (key) => $$(".op", editor).find((card) => card.dataset.operation === key);

function goTo(node) {
  node?.focus({ preventScroll: true });
  node?.scrollIntoView({ block: node.matches(".op") ? "start" : "nearest" });
}

function reveal(label) {
  label.hidden = false;
  $("input", label).focus();
}

function unfold(button, shown) {
  button.ariaExpanded = shown;
  document.getElementById(button.getAttribute("aria-controls")).hidden = !shown;
}

function redraw({ operations, changes: listed }) {
  const active = document.activeElement;
  const fresh = element("template", "");
  fresh.innerHTML = operations;
  renewChildren(editor, fresh.content);
  changes.innerHTML = listed;
  if (!active.isConnected && active.id) document.getElementById(active.id)?.focus({ preventScroll: true });
}

// An answer comes while the user is already at the next field, so the elements that stay are kept and brought up to date.
function renewChildren(old, fresh) {
  const olds = [...old.childNodes];
  const news = [...fresh.childNodes];
  news.forEach((node, index) => (olds[index] ? renew(olds[index], node) : old.append(node)));
  for (const node of olds.slice(news.length)) node.remove();
}

function renew(old, fresh) {
  const kept = old instanceof HTMLElement && old.nodeName === fresh.nodeName && old.id === fresh.id && !old.matches("template");
  if (!kept) return old.isEqualNode(fresh) && !old.content ? undefined : old.replaceWith(fresh);
  const typed = old.matches(FIELDS) && old.value !== old.defaultValue ? old.value : null;
  const selected = old.matches(FIELDS) && old.selectionEnd - old.selectionStart === old.value.length;
  const unfolded = old.matches("ul.why") || old.contains(document.activeElement) ? ["hidden"] : [];
  for (const name of new Set([...old.getAttributeNames(), ...fresh.getAttributeNames()])) {
    if (["open", "aria-expanded", ...unfolded].includes(name)) continue;
    if (!fresh.hasAttribute(name)) old.removeAttribute(name);
    else if (old.getAttribute(name) !== fresh.getAttribute(name)) old.setAttribute(name, fresh.getAttribute(name));
  }
  const value = typed ?? fresh.value;
  renewChildren(old, fresh);
  if (!old.matches("input, textarea, select") || old.value === value) return;
  old.value = value;
  if (selected && old === document.activeElement) old.select();
}
