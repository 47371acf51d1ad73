"""What becomes of a part file's text: its plan, or why there is none."""

import logging
import math
import threading
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from planner.base.findings import Finding, PlannerError, error
from planner.documents.sketches.pieces import finished_sketch
from planner.documents.sketches.svg import Canvas
from planner.model.part import Part
from planner.model.plan import Plan
from planner.planning.pipeline import plan_part
from planner.reading.parts.file import parse_part
from planner.web.folder import Folder
from planner.web.form import field_path
from planner.web.places import sketch_with_places
from planner.web.price import price_json
from planner.web.route.changes import adjusted
from planner.web.route.page import editor_json
from planner.web.view import View

SKETCH_WIDTH = 175  # mm: the preview's column on a desktop, and the page on a tablet
_reading = threading.Lock()  # the models build their validators at first use, which two threads must not do at once


@dataclass(frozen=True)
class Preview:
    findings: tuple[Finding, ...]
    plan: Plan | None = None
    sketch: Canvas | None = None

    def count(self, severity: str) -> int:
        return sum(finding.severity == severity for finding in self.findings)

    @property
    def state(self) -> str:
        if self.plan is None:
            return "faulty"
        return "impossible" if not self.plan.ok else "warned" if self.findings else "ready"


def part_of(folder: Folder, path: Path, text: str) -> Part:
    shop = folder.shop()
    with _reading, folder.confined():
        return parse_part(text, shop, file=path)


def plan_text(folder: Folder, path: Path, text: str) -> Plan:
    return plan_part(part_of(folder, path, text), folder.shop())


def preview_of(view: View, path: Path, text: str) -> Preview:
    try:
        plan = plan_text(view.folder, path, text)
        return Preview(plan.findings, plan, finished_sketch(plan, view.wording, SKETCH_WIDTH))
    except PlannerError as failure:
        return Preview(failure.findings)
    except Exception as failure:  # our own defect must not cost the user the text that met it
        return Preview((defect(failure),))


def thumbnail(sketch: Canvas) -> Canvas:
    """The shape alone: at a card's size, dimensions would only blur it."""
    small = Canvas()
    small.fills = sketch.fills
    small.strokes.update({pen: paths for pen, paths in sketch.strokes.items() if pen != "thin"})
    # The strokes that end a short dimension are drawn with the outline's pen.
    small.strokes["outline"] = [path for path in sketch.strokes["outline"] if len(path) > 2 or math.dist(*path) > 1.5]
    return small


def defect(failure: Exception) -> Finding:
    logging.getLogger("planner.web").error("The workbench met a defect of the program.", exc_info=failure)
    return error("web_defect", problem=f"{type(failure).__name__}: {failure}")


def preview_json(view: View, path: Path, text: str, editor: bool = False) -> dict[str, Any]:
    preview = preview_of(view, path, text)
    plan = preview.plan
    return {
        "state": preview.state,
        "status": view.render("state.html", preview=preview),
        "sketch": plan and preview.sketch and sketch_with_places(preview.sketch, plan),
        "route": view.render("route.html", plan=plan, hours=_hours(plan), adjusted=adjusted(plan))
        if plan and plan.ok
        else None,
        "price": price_json(view, plan) if plan and plan.ok else None,
        **({"editor": plan and editor_json(view, plan)} if editor else {}),
        "name": plan and plan.part.name,
        "findings": [_finding_json(view, finding, path) for finding in preview.findings],
    }


def _hours(plan: Plan) -> float:
    return sum(operation.batch_min for operation in plan.operations) / 60


def _finding_json(view: View, finding: Finding, path: Path) -> dict[str, Any]:
    own = finding.file == str(path)
    address = finding.where.path
    if finding.code == "d_or_thread":
        address = (*address, "d")
    elif finding.code == "treatment_needs":
        address = (*address, str(finding.args["key"]))
    return {
        "severity": finding.severity,
        "message": view.message(finding),
        "at_field": view.field_message(finding),
        "spellings": view.spellings(finding),
        "line": finding.line if own else None,
        "path": field_path(address) if own else "",
        "place": "" if own else view.place(finding),
    }
