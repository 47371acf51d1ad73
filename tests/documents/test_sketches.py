import random
import re
from dataclasses import replace

import pytest

from planner import parse_part, plan_part
from planner.base.wording import built_in_wording
from planner.documents.sketches.pieces import finished_sketch
from planner.documents.sketches.scale import Scale
from planner.documents.sketches.svg import Box
from planner.documents.sketches.workpiece import draw
from planner.geometry.segment import Segment
from planner.model.plan import Clamp, Mark
from tests.documents.built import AWKWARD, clamps, random_piece, stepped

WIDTH, HEIGHT = 270, 55


def sketch(piece, marks, clamp=None, **options):
    return draw(piece, marks, clamp, built_in_wording("cs"), WIDTH, HEIGHT, **options)


def texts(canvas):
    return sorted(label.text for label in canvas.labels)


def sizes(canvas):
    """The labels without the pitch circle and the depth of holes, and the width of grooves."""
    return {re.split(" na Ø| × |, hl", text)[0] for text in texts(canvas)}


def box_of(canvas, text):
    return next(label.box for label in canvas.labels if label.text == text)


def assert_readable(canvas):
    x0, y0, x1, y1 = canvas.bounds()
    assert canvas.faults() == []
    assert x1 - x0 <= WIDTH + 0.01 and y1 - y0 < 140
    assert all(label.size_pt >= 8 for label in canvas.labels)


@pytest.mark.parametrize("name", AWKWARD)
def test_awkward_pieces_show_every_size_however_they_are_held(name):
    piece, marks = AWKWARD[name]
    wanted = {f"Ø{m.d0:g}".replace(".", ",") for m in marks if m.surface != "feature" and m.d0 == m.d1}
    wanted |= {built_in_wording("cs")(feature.label) for feature in piece.features}
    for clamp in clamps(piece):
        canvas = sketch(piece, marks, clamp, on_end=bool(clamp and clamp.method == "table"), finished=not clamp)
        assert_readable(canvas)
        assert wanted <= sizes(canvas)


def test_random_pieces_are_readable():
    for seed in range(120):
        rng = random.Random(seed)
        piece, marks = random_piece(rng)
        clamp = rng.choice(list(clamps(piece)))
        canvas = sketch(piece, marks, clamp, on_end=rng.random() < 0.3, finished=not clamp)
        assert_readable(canvas)
        rounds = [mark for mark in marks if not mark.feature]
        threaded = {
            m.label for m in rounds for f in piece.features if f.kind == "thread" and m.z0 < f.z1 and f.z0 < m.z1
        }
        assert {mark.label for mark in rounds if mark.label} <= sizes(canvas) | threaded, seed


def test_too_many_sizes_are_owned_up_to():
    canvas = sketch(*stepped([(20 + step / 4, 2) for step in range(200)]))
    assert_readable(canvas)
    assert sum(text.startswith("Nezobrazeno kót") for text in texts(canvas)) == 1


def test_the_last_mark_on_a_surface_wins():
    piece, _ = stepped([(50, 100), (40, 34), (28, 50)])
    rough = [Mark("outer", 100, 184, 41, 41), Mark("outer", 134, 184, 29, 29)]
    finish = [
        Mark("outer", 100, 184, 40, 40),
        Mark("outer", 134, 184, 28, 28),
        Mark("outer", 134, 184, 28, 28, "Ø28 h7"),
    ]
    assert texts(sketch(piece, rough + finish)) == ["34", "50", "Ø28 h7", "Ø40"]


def test_a_chamfer_and_a_groove_leave_the_step_its_length():
    piece, marks = stepped([(50, 100), (40, 34)])
    groove, chamfer = Segment(103.15, 105, 37.5, 37.5), Segment(133, 134, 40, 38)
    marks = [marks[1], Mark.along(groove, False), Mark.along(chamfer, False, "1×45°")]
    found = texts(sketch(piece.cut(False, groove).cut(False, chamfer), marks))
    assert found == sorted(["34", "3,15", "Ø40", "Ø37,5 × 1,85", "1×45°"])


def test_only_what_is_cut_is_bold():
    piece, marks = stepped([(50, 100), (40, 50)])
    canvas = sketch(piece, marks[1:])
    (upper, lower), right = canvas.strokes["bold"], max(x for x, _ in canvas.strokes["outline"][0])
    assert upper[0][0] / right == pytest.approx(2 / 3) and upper[1][0] == right and upper[0][1] == -lower[0][1]
    assert not sketch(piece, marks, finished=True).strokes["bold"]


@pytest.mark.parametrize(
    ("side", "z0", "d", "near", "far"), [("right", 0, 50, "Ø50", "Ø40"), ("left", 120, 40, "Ø40", "Ø50")]
)
def test_the_jaws_are_on_the_left(side, z0, d, near, far):
    canvas = sketch(*stepped([(50, 100), (40, 50)]), Clamp("chuck", "", d, side, z0, z0 + 30))
    assert len(canvas.covers) == 2
    jaw_front = max(x for points in canvas.covers for x, _ in points)
    assert box_of(canvas, near).x0 < box_of(canvas, far).x0 and jaw_front < box_of(canvas, far).x0


def test_only_hollow_metal_is_hatched():
    assert not sketch(*AWKWARD["needle"]).strokes["hatch"]
    canvas = sketch(*stepped([(60, 40)], [(30, 40)]))
    radius = max(y for _, y in canvas.strokes["outline"][0])
    heights = [abs(y) for line in canvas.strokes["hatch"] for _, y in line]
    assert (min(heights), max(heights)) == pytest.approx((radius / 2, radius))


def test_a_ring_on_a_vertical_lathe_lies_flat():
    canvas = sketch(*AWKWARD["thin_ring"], Clamp("table", ""), on_end=True)
    x0, y0, x1, y1 = canvas.bounds()
    assert x1 - x0 > 3 * (y1 - y0)
    assert {label.text: label.upright for label in canvas.labels} == {"Ø3609": False, "Ø3349": False, "500": True}


def test_a_diameter_is_written_clear_of_a_keyway():
    sections = "{d: 25k6, l: 40, ra: 0.8, keyway: {width: 8P9, length: 28}}, {d: 32, l: 60}, {thread: M20x1.5, l: 20}"
    plan = plan_part(parse_part(f"name: Pin\nmaterial: C45\nbatch: 20\nprofile: [{sections}]"))
    for width in range(120, 280, 10):
        canvas = finished_sketch(plan, built_in_wording("en"), width)
        slot = next(Box.around(points) for points in canvas.strokes["outline"] if len(points) > 12)
        text = next(label.box for label in canvas.labels if label.text.startswith("Ø25")).grown(0.5)
        assert text.x1 < slot.x0 or text.x0 > slot.x1 or text.y1 < slot.y0


def test_every_kind_of_feature_is_drawn():
    for piece, _ in (AWKWARD["busy_shaft"], AWKWARD["busy_wheel"]):
        for feature in piece.features:
            lines = [sketch(replace(piece, features=features), []).strokes for features in ((), (feature,))]
            before, after = (sum(len(paths) for pen, paths in found.items() if pen != "hatch") for found in lines)
            assert after > before


def test_a_scale_is_true_until_a_detail_needs_room():
    assert Scale(0, 100, 2, 250, [(10, 20, 5)])(37) == pytest.approx(74)
    scale = Scale(0, 1000, 0.2, 200, [(10, 11, 5), (11, 12, 5)])
    assert scale(12) - scale(10) == pytest.approx(10) and 190 < scale.size <= 200
