// The shop's workbook: its differences are shown first, and saved only when the user takes them.

import { $, Refusal, complain, job } from "./common.js";
import { uploadOf } from "./rows.js";

const input = $("#workbook [type=file]");
const result = $("#differences");
let shown = null;

async function send(request) {
  try {
    return await job("/api/shop/workbook", request);
  } catch (problem) {
    if (problem instanceof Refusal) result.innerHTML = problem.html;
    else complain(problem);
  }
}

input.addEventListener("change", async () => {
  result.replaceChildren();
  const workbook = await uploadOf(input).catch(complain);
  input.value = ""; // so that the mended file can be chosen again
  const answer = workbook && (await send({ workbook }));
  if (answer) {
    shown = { workbook, versions: answer.versions };
    result.innerHTML = answer.html;
  }
  result.focus();
});

result.addEventListener("click", async ({ target }) => {
  if (target.id === "take" && (await send(shown))) location.reload();
});
