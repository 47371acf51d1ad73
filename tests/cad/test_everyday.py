"""Machine parts as designers model them: tapped holes, ports, reliefs, belt grooves."""

import math
from random import Random

import pytest
from OCP.BRepFilletAPI import BRepFilletAPI_MakeChamfer
from OCP.TopAbs import TopAbs_EDGE
from OCP.TopExp import TopExp_Explorer
from OCP.TopoDS import TopoDS

import planner
from planner.reading.cad import recognise
from tests.cad.drafts import Drafted, shop
from tests.cad.solids import anywhere, box, cut, fused, placed, prism, revolved


def rod(d, z0, z1):
    return revolved([(z0, 0), (z0, d), (z1, d), (z1, 0)])


def down(points, x, y, z):
    """Points are (depth, d), from the mouth on."""
    floor = [(points[-1][0], 0)] if points[-1][1] else []
    return placed(revolved([(0, 0), *points, *floor]), (x, y, z), (0, 0, -1))


def nut():
    corners = [(24 / 3**0.5 * math.cos(i * math.pi / 3), 24 / 3**0.5 * math.sin(i * math.pi / 3)) for i in range(6)]
    return cut(prism(corners, 0, 13), down([(0, 16.435), (1.3, 13.835), (11.7, 13.835), (13, 16.435)], 0, 0, 13))


def disc_with(*points):
    return cut(rod(60, 0, 10), down(points, 20, 0, 10), down(points, -20, 0, 10))


def pulley():
    """SPZ is 8.5 wide at its datum, 2 under the rim, and 11 deep; its flanks are 38° apart above Ø80."""
    top, foot = (4.25 + height * math.tan(math.radians(19)) for height in (2, -9))
    groove = [(8 - top, 104), (8 - foot, 82), (8 + foot, 82), (8 + top, 104)]
    return revolved([(0, 20), (0, 104), *groove, (16, 104), (16, 20)])


def port():
    return cut(box(0, 0, 0, 50, 45, 40), down([(0, 11.445), (12, 11.445), (12, 6), (30, 6), (31.8, 0)], 20, 20, 40))


def relieved(root, *ramp):
    return revolved([(0, 0), (0, 29), (5, 29), (5, root), (8.2, root), *ramp, (22, 20), (22, 0)])


PARTS = {
    "a nut": (nut, {"profile": [{"hex": 24, "l": 13}], "bore": [{"thread": "M16", "l": 13, "chamfer": 1.3}]}),
    "a thread's relief": (
        lambda: relieved(17.7, (10.2, 20)),
        {
            "profile": [
                {"d": 29, "l": 5},
                {"thread": "M20x1.5", "l": 17, "grooves": [{"at": 0, "width": 5.2, "d": 17.7}]},
            ]
        },
    ),
    "a grinding relief": (
        lambda: relieved(19, (8.2, 20)),
        {"profile": [{"d": 29, "l": 5}, {"d": 20, "l": 17, "grooves": [{"at": 0, "width": 3.2, "d": 19}]}]},
    ),
    "a spacer": (
        lambda: cut(rod(8, 0, 12), rod(4.2, 0, 12)),
        {"profile": [{"d": 8, "l": 12}], "bore": [{"d": 4.2, "l": 12}]},
    ),
    "tapped holes with lead-ins": (
        lambda: disc_with((0, 8), (0.6, 6.8), (9.4, 6.8), (10, 8)),
        {"profile": [{"d": 60, "l": 10}], "holes": [{"count": 2, "thread": "M8", "pitch_circle": 40}]},
    ),
    "a pulley": (
        pulley,
        {
            "profile": [{"d": 104, "l": 16, "v_grooves": {"section": "SPZ", "count": 1, "pitch_d": 100}}],
            "bore": [{"d": 20, "l": 16}],
        },
    ),
    "a chamfered eccentric": (
        lambda: fused(
            rod(20, 0, 80),
            placed(revolved([(0, 0), (0, 34), (1, 36), (19, 36), (20, 34), (20, 0)]), (4, 0, 30), (0, 0, 1)),
        ),
        {"profile": [{"d": 20, "l": 30}, {"d": 36, "l": 20, "eccentric": 4, "chamfer": 1}, {"d": 20, "l": 30}]},
    ),
    "flats over two steps": (
        lambda: cut(fused(rod(18, 0, 10), rod(16, 10, 40)), box(7, -9, 0, 9, 9, 15), box(-9, -9, 0, -7, 9, 15)),
        {
            "profile": [
                {"d": 18, "l": 10, "flats": {"across": 14}},
                {"d": 16, "l": 30, "flats": {"across": 14, "length": 5, "at": 0}},
            ]
        },
    ),
    "a port over a passage": (
        port,
        {
            "block": {"length": 50, "width": 45, "height": 40},
            "holes": [{"x": 20, "y": 20, "thread": "G1/4", "depth": 12}, {"x": 20, "y": 20, "d": 6, "depth": 18}],
        },
    ),
}


@pytest.mark.parametrize("name", PARTS)
def test_it_reads_as_a_person_writes_it(name):
    build, keys = PARTS[name]
    draft = Drafted(build())
    guessed = any(word in str(keys) for word in ("thread", "v_grooves"))
    assert (draft.keys, draft.codes) == (keys, ["step_guessed"] * guessed)


def test_a_hole_that_is_too_deep_under_its_point_is_caught(monkeypatch):
    def spoilt(*arguments, sound=recognise.block_draft):
        draft = sound(*arguments)
        draft.keys["holes"][1]["depth"] += 2
        return draft

    monkeypatch.setattr(recognise, "block_draft", spoilt)
    assert "step_faces_missed" in Drafted(port()).codes


def test_both_ends_of_a_hole_are_chamfered():
    draft = Drafted(cut(box(0, 0, 0, 50, 30, 10), down([(0, 9), (0.5, 8), (9.5, 8), (10, 9)], 12, 15, 10)))
    assert (draft.keys["holes"], draft.codes) == ([{"x": 12, "y": 15, "d": 8, "chamfer": 0.5, "far_chamfer": 0.5}], [])
    plan = planner.plan_part(draft.part, shop())
    assert plan.ok and [step.kind for one in plan.operations for step in one.steps].count("countersink") == 2
    with pytest.raises(planner.InputError, match="far_chamfer"):
        planner.parse_part(draft.text.replace("d: 8,", "d: 8, depth: 5,"), shop())


def test_what_a_hole_circle_misses_is_listed_once():
    draft = Drafted(disc_with((0, 10), (0.5, 9), (9.5, 9), (10, 10)))
    assert draft.text.count("# - ") == 1 and "# - 2× conical" in draft.text


def test_a_tapering_lever_lies_along_its_middle():
    lever = prism([(0, -20), (100, -12), (112, 0, "via"), (100, 12), (0, 20), (-20, 0, "via")], 0, 12)
    block = Drafted(anywhere(lever, Random(2))).keys["block"]
    assert (block["length"], block["width"]) == (132, 40)


def test_a_block_with_every_edge_chamfered_misses_no_face():
    plate = box(0, 0, 0, 50, 30, 10)
    maker, edges = BRepFilletAPI_MakeChamfer(plate), TopExp_Explorer(plate, TopAbs_EDGE)
    while edges.More():
        maker.Add(0.5, TopoDS.Edge(edges.Current()))
        edges.Next()
    draft = Drafted(maker.Shape())
    assert (draft.keys["block"]["edge_chamfer"], draft.codes) == (0.5, [])


def test_sheet_with_sharp_folds_is_not_milled_in_silence():
    draft = Drafted(prism([(0, 0), (80, 0), (80, 1.5), (1.5, 1.5), (1.5, 50), (0, 50)], 0, 60))
    assert draft.codes == ["step_guessed"] and "1.5 mm thick" in draft.keys["notes"][0]


def test_a_drill_names_the_hole_that_it_nearly_meets():
    holes = "[{x: 60, y: 15, d: 9}, {x: 15, y: 15, d: 8}, {face: left, y: 15, z: 10, thread: M5, depth: 8}]"
    part = planner.parse_part(
        f"name: t\nmaterial: C45\nblock: {{length: 99, width: 30, height: 20}}\nholes: {holes}", shop()
    )
    (near,) = (one for one in planner.plan_part(part, shop()).findings if one.code == "block_near_channel")
    assert "Ø8" in near.message
