"""A sketch in which each place leads to its row of the form."""

from itertools import pairwise

from markupsafe import Markup

from planner.documents.sketches.svg import Canvas, Point
from planner.model.plan import Plan
from planner.web.form import field_path
from planner.web.layout import SECTIONS

_PLACE = Markup('<polygon data-place="{}" fill="none" points="{}"/>')


def sketch_with_places(sketch: Canvas, plan: Plan) -> Markup:
    """Bores lie over their sections, and the small over the large, so that each can be clicked."""
    welds = {weld.id: index for index, weld in enumerate(getattr(plan.part, "welds", ()))}
    places = []
    for address, points in sketch.places:
        path = field_path(("welds", welds[address[1]]) if address[:1] == ("welds",) else address)
        table, _, number = path.partition(".")
        if table not in SECTIONS:  # a hole and its counterbores are one place
            path = ".".join(path.split(".")[: 2 if number[:1].isdecimal() else 1])
        layer = SECTIONS.index(table) if table in SECTIONS and number.isdecimal() else len(SECTIONS)
        if path and not path.endswith(".size"):  # a thread is its section
            places.append((layer, -_area(list(points)), path, " ".join(f"{x:.2f},{y:.2f}" for x, y in points)))
    polygons = Markup().join(_PLACE.format(path, points) for _, _, path, points in sorted(places))
    return sketch.svg().removesuffix("</svg>") + polygons + Markup("</svg>")


def _area(points: list[Point]) -> float:
    return abs(sum(ax * by - bx * ay for (ax, ay), (bx, by) in pairwise([*points, *points[:1]]))) / 2
