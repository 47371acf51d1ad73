// The price of a part. Its own batch comes with each preview; the whole quote is asked for when typing pauses.

import { $, Refusal, complain, job, post, say } from "./common.js";

const PAUSE_MS = 600;
const panel = $("#price");
const quote = $("#quote");

// `saved` saves the part and resolves to its file, or to null; `goTo` shows a place in the form.
export function followPrice(draft, { saved, goTo }) {
  let own = null;
  let shown = null;
  let timer = null;
  let asking = false;
  const request = () => ({ file: draft.file, text: draft.text, batches: $("#batches").value });
  const current = () => Boolean(own) && shown === JSON.stringify(request());

  function refresh(pause = PAUSE_MS) {
    // An outdated price cannot be ordered.
    quote.classList.toggle("stale", !current());
    quote.inert = !current();
    clearTimeout(timer);
    if (own && panel.open && !current()) timer = setTimeout(ask, pause);
  }

  // One at a time, and never cancelled: that would end the worker process, which takes long to start.
  async function ask() {
    if (asking) return;
    if (draft.pending) return refresh();
    const asked = request();
    asking = true;
    try {
      quote.innerHTML = (await (await post("/api/quote", asked)).json()).html;
      shown = JSON.stringify(asked);
    } catch (problem) {
      if (problem instanceof Refusal) {
        quote.innerHTML = problem.html;
        shown = JSON.stringify(asked);
      } else quote.textContent = say("offline");
    }
    asking = false;
    refresh(shown === JSON.stringify(asked) ? PAUSE_MS : 5 * PAUSE_MS);
  }

  async function priced() {
    if (!(await draft.settle())) return false;
    if (!own) complain(say("price_first"));
    return Boolean(own);
  }

  async function order(line) {
    const query = new URLSearchParams(line);
    const file = await saved();
    if (!file) return;
    query.set("part", file);
    if ($("#customer").value.trim()) query.set("customer", $("#customer").value);
    location.assign(`/order?${query}`);
  }

  panel.open = localStorage.getItem("price") === "open";
  panel.addEventListener("toggle", () => {
    localStorage.setItem("price", panel.open ? "open" : "closed");
    refresh(0);
  });
  $("#batches").addEventListener("input", () => refresh());
  quote.addEventListener("click", ({ target }) => {
    if (target.dataset.order) order(target.dataset.order);
    if (target.dataset.place) goTo(JSON.parse(target.dataset.place));
  });
  $("#order-part").addEventListener("click", async () => (await priced()) && order({ quantity: own.batch }));
  $("#offer").addEventListener("click", async () => {
    if (await priced()) job("/api/quote", { ...request(), offer: true, customer: $("#customer").value }).catch(complain);
  });

  // Through a half-typed value, the last price stays, faded.
  return (price) => {
    own = price;
    if (own) {
      $("#price-headline").innerHTML = own.headline;
      $("#price-shares").innerHTML = own.shares;
      $("#price-body").hidden = false;
    }
    for (const part of [$("#price-headline"), $("#price-shares")]) part.classList.toggle("stale", !own && !$("#price-body").hidden);
    refresh();
  };
}
