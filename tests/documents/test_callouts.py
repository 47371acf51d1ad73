"""Turned callouts on paper: in the sketches, the routing's head and the inspection record."""

import math
import re
from functools import cache
from pathlib import Path

import pytest

from planner.base.wording import built_in_wording
from planner.documents.sheets.routing import routing_sheet
from planner.documents.sketches.pieces import WIDTH, finished_sketch, operation_sketch
from planner.documents.sketches.signs import Frame
from planner.documents.sketches.svg import Box, Canvas
from tests.paper import html_text
from tests.turning.helpers import planned, steps, words

HERE = Path(__file__).parent
FILES = [*(HERE.parent / "drawings").glob("turned-*.yaml"), *(HERE / "callouts").glob("*.yaml")]
DRAWINGS = {path.stem.removeprefix("turned-"): path for path in sorted(FILES)}
EN = built_in_wording("en")


@cache
def plan_of(name):
    return planned(DRAWINGS[name].read_text(encoding="utf-8"))


def texts(canvas):
    return [label.text.replace("\u00a0", " ") for label in canvas.labels]


def cut_in(plan, wording=EN):
    return [operation_sketch(operation, wording, plan=plan) for operation in plan.operations if operation.piece]


@pytest.mark.parametrize("name", DRAWINGS)
def test_every_sketch_is_readable_and_whole(name):
    plan = plan_of(name)
    assert plan.ok
    for wording in map(built_in_wording, ("cs", "en")):
        left_out = wording.text("sketch.left_out", count=1).partition(":")[0]
        for sketch in (finished_sketch(plan, wording), *cut_in(plan, wording)):
            assert sketch.faults() == []
            assert all(text and "{" not in text and left_out not in text for text in texts(sketch))
            assert sketch.bounds().x1 - sketch.bounds().x0 <= WIDTH + 0.01


@pytest.mark.parametrize(
    ("name", "callouts"),
    [
        ("ball-stud", ["SØ25 h9", "R3", "1:10 Ø18"]),
        ("bearing-cover", ["Ø83.2/Ø76, 2 +0.05/0 deep", "6× Ø9 on Ø100, c'bore Ø15, 9 deep", "Ra 1.6", "0.03", "A"]),
        ("alu-anodised", ["Ø0.02", "A"]),
        ("motor-shaft", ["DIN 509-F 0.8×0.3", "DIN 332-D M10", "R2", "A-B", "B"]),
        ("hyd-piston", ["Ø64.5 h9 × 6.3 +0.2/0, R1, Ra 0.8"]),
        ("v-pulley", ["2× SPA Ø125, 38°"]),
        ("knurled-knob", ["DIN 82-RGE 0.8"]),
        ("lock-nut", ["4× slot 6, 2.5 deep", "0.04"]),
        ("eccentric", ["Ø35 h7, e 3 ±0.05"]),
        ("sprocket", ["10B-1, z 19", "0.15"]),
        ("spline-shaft", ["DIN 5480-W30×2×13×8f", "ISO 6411-A 3.15/6.7"]),
        ("punch", ["R10", "sharp edges", "no centre hole", "Ra 0.4"]),
        ("socket-screw", ["hexagon 14", "0.02", "0.04"]),
        ("hex-bolt", ["hexagon 24"]),
        ("handle", ["R30 (Ø24/Ø14)", "Ø18 × 5, flanks 60°", "Ø5, c'sink Ø8×90°"]),
        ("spline-hub", ["ISO 14-6×26×30", "4× Ø6.6 on Ø95, c'sink Ø13×90°", "B"]),
        ("cam-shaft", ["Ø16 h7, e 2, Ø15.2 h11 × 1.1 H13"]),  # DIN 471 for the pin's own Ø16
    ],
)
def test_a_callout_stands_on_the_finished_part_and_where_it_is_cut(name, callouts):
    plan = plan_of(name)
    for found in (texts(finished_sketch(plan, EN)), [text for sketch in cut_in(plan) for text in texts(sketch)]):
        assert set(callouts) <= {*found, *(re.sub(r",? Ra [\d.]+$", "", text) for text in found)}


def test_a_groove_is_placed_as_drawn_and_from_the_face_that_it_is_cut_from():
    plan = plan_of("hyd-piston")
    assert "21.8" in texts(finished_sketch(plan, EN))
    # It is cut from the other end, where it starts at 50 − 21.8 − 6.3.
    assert any(re.search(r"Ø64.5 h9, .* 21.9 from the face", words(step.text)) for step in steps(plan))
    assert any({"21.9", "Ø79.4 h9"} <= set(texts(sketch)) for sketch in cut_in(plan))


def test_undercuts_and_radii_leave_the_sections_their_lengths():
    lengths = [text for text in texts(finished_sketch(plan_of("motor-shaft"), EN)) if text.replace(".", "").isdigit()]
    # The sections and the whole; the keyway and its place; the circlip's place; the run-out.
    assert sorted(map(float, lengths)) == sorted([60, 36, 40, 30, 22, 35, 363, 50, 5, 4.4, 0.02])


def test_a_frame_stands_once_in_the_route_where_its_surface_and_its_datum_are_finished():
    plan = plan_of("motor-shaft")
    framed = [op.kind for op in plan.operations if op.piece and "A-B" in texts(operation_sketch(op, EN, plan=plan))]
    assert framed == ["grind"]


def test_an_eccentric_lies_off_the_axis():
    sketch = finished_sketch(plan_of("eccentric"), EN)
    heights = [y for _, y in max(sketch.strokes["outline"], key=len)]
    assert -min(heights) / max(heights) == pytest.approx((35 / 2 + 3) / (35 / 2 - 3))
    assert {round(line[0][1], 6) for line in sketch.strokes["axis"]} == {0, round((min(heights) + max(heights)) / 2, 6)}


def test_a_ball_is_round_and_has_no_edge_at_its_equator():
    outlines = finished_sketch(plan_of("ball-stud"), EN).strokes["outline"]
    radius = max(y for line in outlines for _, y in line)
    ball = [point for line in outlines for point in line if point[0] < 1.5 * radius]
    assert len(ball) > 30 and all(math.dist(point, (radius, 0)) == pytest.approx(radius, rel=0.02) for point in ball)
    assert not any(len(line) == 2 and line[0][0] == line[1][0] < 1.5 * radius for line in outlines)


def test_each_kind_of_tolerance_has_a_symbol_of_lines():
    drawn = set()
    kinds = ("runout", "coaxiality", "roundness", "cylindricity", "straightness", "flatness", "parallelism")
    for kind in kinds:
        Frame(kind, "0.1", ("A", "B")).draw(canvas := Canvas(), 0, 0)
        assert texts(canvas) == ["0.1", "A-B"] and canvas.faults() == []
        drawn.add(repr(canvas.strokes["outline"]))
    assert len(drawn) == len(kinds)


@pytest.mark.parametrize("angle", [0, 30, -30, 90])
def test_a_knurls_lines_fill_their_box_at_their_angle(angle):
    (canvas := Canvas()).ruled(box := Box(2, -9, 20, -3), angle, 1.3)
    lines = canvas.strokes["hatch"]
    assert sum(math.dist(*line) for line in lines) * 1.3 == pytest.approx(18 * 6, rel=0.15)
    for (xa, ya), (xb, yb) in lines:
        assert box.grown(1e-6).overlaps(Box(xa, ya, xa, ya)) and box.grown(1e-6).overlaps(Box(xb, yb, xb, yb))
        assert (xb - xa) * math.sin(math.radians(angle)) == pytest.approx(
            (ya - yb) * math.cos(math.radians(angle)), abs=1e-9
        )


def test_the_routing_states_what_the_whole_part_must_meet():
    plan = plan_of("spline-hub")
    sheet = routing_sheet(plan, EN)
    head = {words(label): words(value) for label, value in sheet.head.details}
    assert (head["General tolerances"], head["Coating"], head["Balance"]) == (
        "ISO 2768-mK",
        "černit",
        "G 6.3 at 1450 /min",
    )
    rows = sheet.values["tolerances"]
    assert ["surface plate" in words(row.gauge) for row in rows] == [False, False, True, True]
    assert all("dial indicator" in words(row.gauge).lower() for row in rows)
    assert "0.03: the end faces" in html_text(sheet.html())
    assert any("balanc" in words(one.gauge.name).lower() for one in plan.characteristics if one.gauge)


def test_czech_names_cones_and_faces_as_the_trade_does():
    czech = [words(step.text, "cs") for name in ("hex-fitting", "flange-400") for step in steps(plan_of(name))]
    assert any(text.startswith("Soustružit kuželový otvor na čisto Ø17,3/Ø14,3") for text in czech)
    assert "rovinnost 0,1: čelo u Ø400" in [words(one.name, "cs") for one in plan_of("flange-400").characteristics]


def test_a_countersink_is_cut_from_its_own_face():
    [sinking] = [op for op in plan_of("spline-hub").operations if any(step.kind == "countersink" for step in op.steps)]
    assert sinking.clamp.side == "left"
