// A restored part opens, which also shows the file name that it got.

import { $$, complain, post } from "./common.js";

for (const button of $$("[data-restore]")) {
  button.addEventListener("click", async () => {
    try {
      const { file } = await (await post("/api/parts/restore", { file: button.dataset.restore })).json();
      location.assign(`/part?${new URLSearchParams({ file })}`);
    } catch (problem) {
      complain(problem);
    }
  });
}
