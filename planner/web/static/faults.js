// Findings: in their list, at their fields, and on their lines of the YAML.

import { $, $$, element, say } from "./common.js";
import { isOfRoute } from "./route.js";

// The field that a finding names or, failing that, the nearest feature, row or table around it.
export function placeOf({ path }) {
  for (const names = path.split("."); names[0]; names.pop()) {
    const name = CSS.escape(names.join("."));
    const place = $(`#form [data-path="${name}"]:enabled`) ?? $(`#form [data-group="${name}"]`);
    if (place) return place;
  }
  return null;
}

// In the form, a message does not speak of the file's keys.
const atField = (finding, place) => (place ? finding.at_field : finding.message);

export function markFields(findings) {
  for (const old of $$("#form .fault")) old.remove();
  for (const field of $$("#form [aria-describedby]")) {
    for (const name of ["aria-describedby", "aria-invalid"]) field.removeAttribute(name);
  }
  findings.forEach((finding, index) => {
    const place = placeOf(finding);
    if (!place) return;
    const fault = element("p", `fault ${finding.severity}`, atField(finding, place));
    fault.id = `fault-${index}`;
    if (place.dataset.path) {
      fault.prepend(element("b", "", `${$("span", place.parentElement).textContent}: `));
      place.setAttribute("aria-describedby", `${place.getAttribute("aria-describedby") ?? ""} ${fault.id}`.trim());
      if (finding.severity === "error") place.setAttribute("aria-invalid", "true");
    }
    (place.closest(".line") ?? place).append(fault);
  });
}

export function listFindings(findings, inForm, goTo) {
  const items = findings.map((finding) => {
    const place = inForm ? placeOf(finding) : null;
    const label = place?.dataset.path && (place.ariaLabel ?? $("span", place.parentElement).textContent);
    const ofRoute = inForm && isOfRoute(finding);
    const where = finding.place || label || (ofRoute ? say("in_route") : finding.line && !place ? say("line", finding) : "");
    const parts = [element("b", "", say(finding.severity)), " ", atField(finding, place), " ", element("small", "", where)];
    if (!place && finding.line && finding.spellings) parts.push(element("small", "", finding.spellings));
    const body = element(finding.line ? "button" : "div", "", ...parts);
    if (finding.line) body.addEventListener("click", () => goTo(finding));
    return element("li", `${finding.severity}${ofRoute ? " of-route" : ""}`, body);
  });
  $("#findings").replaceChildren(...items);
}

// The same text lies unseen under the text area, so that numbers and marks follow its wrapped lines.
export function markLines(findings) {
  const lines = $("#source").value.split("\n").map((line) => element("div", "", line || " "));
  for (const { line, severity } of findings) lines[Math.min(line, lines.length) - 1]?.classList.add(severity);
  const all = document.createDocumentFragment();
  for (const line of lines) all.append(line);
  $("#lines").replaceChildren(all);
}
