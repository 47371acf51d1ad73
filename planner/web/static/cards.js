// A card gets its sketch and state when it comes into view, so that a shop of thousands of parts opens at once.

import { $, $$, address, complain } from "./common.js";

const waiting = new Set();
let loading = false;

const watcher = new IntersectionObserver(
  (changes) => {
    for (const { target, isIntersecting } of changes) waiting[isIntersecting ? "add" : "delete"](target);
    if (!loading) load();
  },
  { rootMargin: "300px" },
);

async function load() {
  loading = true;
  try {
    for (const card of waiting) {
      const { status, sketch, html } = await (await fetch(address(card.dataset.card))).json();
      watcher.unobserve(card);
      waiting.delete(card);
      $(".status", card).innerHTML = status ?? html;
      $(".thumb", card).innerHTML = sketch ?? "";
    }
  } catch (problem) {
    complain(problem);
  }
  loading = false;
}

export function watchCards() {
  watcher.disconnect();
  waiting.clear();
  for (const card of $$("[data-card]")) if (!$(".status", card).hasChildNodes()) watcher.observe(card);
}

watchCards();
