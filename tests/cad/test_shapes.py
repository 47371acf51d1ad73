"""Each kind of geometry reads as a person would write it, and what cannot be written is listed."""

import math
from random import Random

import pytest
from OCP.BRep import BRep_Tool
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeEdge, BRepBuilderAPI_MakeWire, BRepBuilderAPI_NurbsConvert
from OCP.BRepFilletAPI import BRepFilletAPI_MakeChamfer
from OCP.BRepLib import BRepLib
from OCP.BRepOffsetAPI import BRepOffsetAPI_MakePipeShell
from OCP.Geom import Geom_CylindricalSurface
from OCP.Geom2d import Geom2d_Line
from OCP.gp import gp_Ax3, gp_Dir, gp_Dir2d, gp_Pnt2d
from OCP.TopAbs import TopAbs_EDGE, TopAbs_WIRE
from OCP.TopExp import TopExp, TopExp_Explorer
from OCP.TopoDS import TopoDS

import planner
from planner.reading.cad import recognise
from tests.cad.drafts import Drafted, shop
from tests.cad.solids import anywhere, box, cut, drill, face, fused, placed, prism, revolved, rounded, turned_by

ROOT_HALF = 0.5**0.5


def rod(d, z0, z1):
    return revolved([(z0, 0), (z0, d), (z1, d), (z1, 0)])


def polygon(sides, across):
    reach = across / 2 / math.cos(math.pi / sides)
    return [(reach * math.cos(a), reach * math.sin(a)) for a in (math.pi * (2 * i + 1) / sides for i in range(sides))]


def around(tool, count):
    return [turned_by(tool, 360 * i / count) for i in range(count)]


def along_x(points, x0, x1):
    """Points are (y, z)."""
    return placed(prism(points, x0, x1), (0, 0, 0), (1, 0, 0), (0, 1, 0))


def down(entry, x, y, z):
    return placed(drill(entry), (x, y, z), (0, 0, -1))


def chamfered_plate():
    plate = prism(rounded(30, 20, 60, 40, 5), 0, 10)
    maker, edges = BRepFilletAPI_MakeChamfer(plate), TopExp_Explorer(plate, TopAbs_EDGE)
    while edges.More():
        edge = TopoDS.Edge(edges.Current())
        first, last = (TopExp.FirstVertex_s(edge), TopExp.LastVertex_s(edge))
        if BRep_Tool.Pnt_s(first).Z() == BRep_Tool.Pnt_s(last).Z():
            maker.Add(1, edge)
        edges.Next()
    return maker.Shape()


def undercut_e():
    """R0.6, 0.3 deep and 2.5 wide, with its ramp at 15°."""
    foot = 27.5 + 0.3 / math.tan(math.radians(15))
    corner = [(29.4, 24.4), (29.4 + 0.6 * ROOT_HALF, 25.6 - 1.2 * ROOT_HALF, "via"), (30, 25.6)]
    return revolved([(0, 0), (0, 25), (27.5, 25), (foot, 24.4), *corner, (30, 36), (40, 36), (40, 0)])


def centre(z, way):
    return [(z, 5.3), (z + way * 1.4 / math.tan(math.radians(30)), 2.5), (z + way * 4.6, 2.5), (z + way * 5.35, 0)]


SHAPES = {
    "a ball end": (
        lambda: revolved([(0, 0), (0, 12), (30, 12), (38, 20, "via"), (48, 0)]),
        {"profile": [{"d": 12, "l": 30}, {"sphere": 20, "l": 18}]},
    ),
    "a taper and a point": (
        lambda: revolved([(0, 0), (0, 26), (40, 30), (60, 30), (80, 0)]),
        {
            "profile": [
                {"d": 30, "taper": "1:10", "l": 40, "small_end": "left"},
                {"d": 30, "l": 20},
                {"d": 30, "d_end": 0, "l": 20},
            ]
        },
    ),
    "an undercut": (undercut_e, {"profile": [{"d": 25, "l": 30, "undercut": "DIN 509 E0.6x0.3"}, {"d": 36, "l": 10}]}),
    "a circlip, a V and a round groove": (
        lambda: revolved(
            [
                (0, 0),
                (0, 20),
                (3, 20),
                (3, 19),
                (4.3, 19),
                (4.3, 20),
                (10, 20),
                (12, 16),
                (14, 20),
                (20, 20),
                (22, 16, "via"),
                (24, 20),
                (40, 20),
                (40, 0),
            ]
        ),
        {
            "profile": [
                {
                    "d": 20,
                    "l": 40,
                    "grooves": [
                        {"at": 3, "circlip": True},
                        {"at": 10, "width": 4, "d": 16, "angle": 90},
                        {"at": 20, "width": 4, "d": 16, "radius": 2},
                    ],
                }
            ]
        },
    ),
    "centre holes": (
        lambda: revolved([*centre(0, 1)[::-1], (0, 30), (90, 30), *centre(90, -1)]),
        {"centres": "A2.5", "profile": [{"d": 30, "l": 90}]},
    ),
    "a web between hub and rim": (
        lambda: revolved(
            [
                (0, 20),
                (0, 40),
                (8, 40),
                (8, 90),
                (0, 90),
                (0, 110),
                (24, 110),
                (24, 90),
                (16, 90),
                (16, 40),
                (24, 40),
                (24, 20),
            ]
        ),
        {
            "profile": [{"d": 110, "l": 24}],
            "bore": [{"d": 20, "l": 24}],
            "face_grooves": [{"side": side, "inner": 40, "outer": 90, "depth": 8} for side in ("left", "right")],
        },
    ),
    "a hexagon socket": (
        lambda: cut(revolved([(0, 0), (0, 24), (16, 24), (16, 16), (60, 16), (60, 0)]), prism(polygon(6, 14), -1, 9)),
        {"profile": [{"d": 24, "l": 16}, {"d": 16, "l": 44}], "bore": [{"hex": 14, "l": 9}]},
    ),
    "a nut with its corners off": (
        lambda: cut(
            revolved([(0, 13), (0, 24), (2.309, 32), (7.691, 32), (10, 24), (10, 13)]),
            cut(box(-50, -50, -1, 50, 50, 11), prism(polygon(6, 24), -1, 11)),
        ),
        {"profile": [{"hex": 24, "l": 10}], "bore": [{"d": 13, "l": 10}]},
    ),
    "slots round a rim": (
        lambda: cut(rod(50, 0, 12), rod(30, -1, 13), *around(box(22, -3, -1, 30, 3, 13), 4)),
        {"profile": [{"d": 50, "l": 12, "slots": {"count": 4, "width": 6, "depth": 3}}], "bore": [{"d": 30, "l": 12}]},
    ),
    "a straight spline": (
        lambda: fused(
            cut(rod(30, 0, 30), cut(rod(40, -1, 31), rod(26, -1, 31), *around(box(0, -3, -1, 30, 3, 31), 6))),
            rod(22, 30, 70),
        ),
        {"profile": [{"d": 30, "l": 30, "spline": "6x26x30"}, {"d": 22, "l": 40}]},
    ),
    "an eccentric": (
        lambda: fused(rod(40, 0, 50), placed(rod(20, 50, 65), (4, 0, 0), (0, 0, 1))),
        {"profile": [{"d": 40, "l": 50}, {"d": 20, "l": 15, "eccentric": 4}]},
    ),
    "a cross hole between two blind bores": (
        lambda: cut(rod(12, 0, 60), rod(4, -1, 8), rod(4, 52, 61), placed(rod(4, -9, 9), (0, 0, 30), (1, 0, 0))),
        {
            "profile": [{"d": 12, "l": 60}],
            "bore": [{"d": 4, "l": 8}],
            "bore_right": [{"d": 4, "l": 8}],
            "cross_holes": [{"at": 30, "d": 4}],
        },
    ),
    "ports into a bore": (
        lambda: cut(rod(30, 0, 40), rod(20, -1, 41), *around(placed(rod(4, 5, 20), (0, 0, 15), (1, 0, 0)), 3)),
        {
            "profile": [{"d": 30, "l": 40}],
            "bore": [{"d": 20, "l": 40}],
            "cross_holes": [{"at": 15, "count": 3, "d": 4}],
        },
    ),
    "B-spline faces": (
        lambda: BRepBuilderAPI_NurbsConvert(
            revolved([(0, 8), (0, 18), (1, 20), (25, 20), (25, 30), (35, 30), (35, 8)])
        ).Shape(),
        {"profile": [{"d": 20, "l": 25, "chamfer": 1}, {"d": 30, "l": 10}], "bore": [{"d": 8, "l": 35}]},
    ),
    "a square plate with a bore is no disc": (
        lambda: cut(box(0, 0, 0, 60, 60, 10), down({"d": 30}, 30, 30, 10)),
        {"block": {"length": 60, "width": 60, "height": 10}, "holes": [{"x": 30, "y": 30, "d": 30}]},
    ),
    "a hexagon bar": (lambda: prism(polygon(6, 17), 0, 60), {"profile": [{"hex": 17, "l": 60}]}),
    "a slit into a bore": (
        lambda: cut(box(0, 0, 0, 50, 30, 15), down({"d": 16}, 18, 15, 15), box(18, 14, -1, 51, 16, 16)),
        {
            "block": {"length": 50, "width": 30, "height": 15},
            "slots": [{"x": 32.5, "y": 15, "width": 2, "length": 37}],
            "holes": [{"x": 18, "y": 15, "d": 16}],
        },
    ),
    "a plain box": (lambda: box(0, 0, 0, 10, 50, 30), {"block": {"length": 50, "width": 30, "height": 10}}),
    "a V block": (
        lambda: cut(box(0, 0, 0, 80, 50, 40), along_x([(10, 40), (25, 25), (40, 40)], -1, 81)),
        {"block": {"length": 80, "width": 50, "height": 40}, "slots": [{"y": 25, "width": 30, "angle": 90}]},
    ),
    "a boss and a row of holes": (
        lambda: cut(
            fused(box(0, 0, 0, 100, 40, 10), placed(rod(20, 10, 16), (20, 20, 0), (0, 0, 1))),
            *(down({"d": 6}, x, 20, 10) for x in (45, 60, 75, 90)),
        ),
        {
            "block": {"length": 100, "width": 40, "height": 16},
            "bosses": [{"x": 20, "y": 20, "d": 20, "height": 6}],
            "holes": [{"x": 45, "y": 20, "count": 4, "pitch": 15, "d": 6}],
        },
    ),
    "chamfers all round": (
        chamfered_plate,
        {"block": {"length": 60, "width": 40, "height": 10, "edge_chamfer": 1, "corner_radius": 5}},
    ),
    "an eye": (
        lambda: cut(prism([(0, 0), (70, 0), (90, 20, "via"), (70, 40), (0, 40)], 0, 8), down({"d": 18}, 70, 20, 8)),
        {
            "block": {
                "length": 90,
                "width": 40,
                "height": 8,
                "outline": [{"x": 0, "y": 0}, {"x": 70, "y": 0, "arc": 20}, {"x": 70, "y": 40}, {"x": 0, "y": 40}],
            },
            "holes": [{"x": 70, "y": 20, "d": 18}],
        },
    ),
}


@pytest.mark.parametrize("name", SHAPES)
def test_it_reads_as_a_person_writes_it(name):
    build, keys = SHAPES[name]
    draft = Drafted(build())
    assert (draft.keys, set(draft.codes) - {"step_guessed"}) == (keys, set())


@pytest.mark.parametrize(("hand", "thread"), [(1, "M10"), (-1, "M10 LH")])
def test_a_modelled_thread(hand, thread):
    line = Geom2d_Line(gp_Pnt2d(0, -1.5), gp_Dir2d(hand * math.tau, 1.5))
    path = BRepBuilderAPI_MakeEdge(line, Geom_CylindricalSurface(gp_Ax3(), 5), 0, 4 * math.hypot(math.tau, 1.5)).Edge()
    BRepLib.BuildCurves3d_s(path)
    pipe = BRepOffsetAPI_MakePipeShell(BRepBuilderAPI_MakeWire(path).Wire())
    pipe.SetMode(gp_Dir(0, 0, 1))
    gap = face([(4.1, -1.62), (5.05, -2.17), (5.05, -0.83), (4.1, -1.38)], lambda r, z: (r, 0, z))
    pipe.Add(TopoDS.Wire(TopExp_Explorer(gap, TopAbs_WIRE).Current()))
    pipe.Build()
    pipe.MakeSolid()
    draft = Drafted(cut(revolved([(0, 0), (0, 10), (5.5, 10), (5.5, 16), (20, 16), (20, 0)]), pipe.Shape()))
    assert (draft.keys, draft.codes) == (
        {"profile": [{"thread": thread, "l": 5.5}, {"d": 16, "l": 14.5}]},
        ["step_guessed"],
    )


@pytest.mark.parametrize(
    ("d", "size", "comment"),
    [
        (4.917, {"thread": "M6"}, "CHECK: M6 is guessed from a plain Ø4.917"),
        (10.376, {"thread": "M12x1.5"}, "CHECK: M12×1.5 is guessed"),
        (11.445, {"thread": "G1/4"}, "CHECK: G1/4 is guessed"),
        (6.8, {"thread": "M8"}, "CHECK: M8 is guessed from a plain Ø6.8"),
        (5, {"d": 5}, "Ø5 is also the tap drill of M6"),
    ],
)
def test_a_thread_is_guessed_only_from_a_telling_diameter(d, size, comment):
    draft = Drafted(cut(box(0, 0, 0, 50, 30, 10), down({"d": d}, 12, 15, 10)))
    assert draft.keys["holes"] == [{"x": 12, "y": 15, **size}]
    assert comment in draft.text.splitlines()[-1]
    assert [(one.code, one.line) for one in draft.findings] == [("step_guessed", len(draft.text.splitlines()))] * (
        "thread" in size
    )


def test_a_slanting_hole_is_listed_with_its_place_and_reaches_the_sheets():
    draft = Drafted(cut(box(0, 0, 0, 100, 60, 20), placed(rod(2, -50, 50), (30, 25, 10), (1, 0, 1))))
    assert (draft.codes, list(draft.keys)) == (["step_faces_missed"], ["block", "notes"])
    assert abs(draft.reading.volume_error) < 0.001
    # Its mouths are ellipses √2 times as long as it is wide.
    place = "1× cylindrical at x 18.59 to 41.41, y 24 to 26, z 0 to 20"
    assert f"# - {place}\n" in draft.text and place in draft.findings[0].message
    assert planner.plan_part(draft.part, shop()).ok


def test_a_slot_across_an_end_changes_the_volume_too():
    draft = Drafted(anywhere(cut(rod(12, 0, 40), box(-9, -1, -1, 9, 1, 6)), Random(1)), "cs")
    assert draft.codes == ["step_volume", "step_faces_missed"] and draft.keys["profile"] == [{"d": 12, "l": 40}]
    assert "V NÁVRHU CHYBÍ, nebo se liší: 3 z" in draft.text


def test_keyways_at_an_angle_to_each_other_are_not_passed_over():
    ways = (
        turned_by(placed(prism(rounded(z, 0, 16, 6, 3), 6.5, 20), (0, 0, 0), (1, 0, 0), (0, 0, 1)), angle)
        for z, angle in ((15, 0), (65, 90))
    )
    draft = Drafted(cut(rod(20, 0, 80), *ways))
    assert draft.keys["profile"] == [
        {"d": 20, "l": 40, "keyway": {"width": 6, "length": 16, "at": at}} for at in (7, 17)
    ]
    assert draft.codes == ["step_guessed"] and "different angles" in draft.keys["notes"][0]


@pytest.mark.parametrize(
    ("spoil", "codes"),
    [
        (lambda keys: keys["holes"][0].update(x=12.1), ["step_faces_missed"]),
        (lambda keys: keys["holes"][0].update(depth=6.1), ["step_faces_missed"]),
        (lambda keys: keys["holes"][0].update(x=99), ["step_faces_missed"]),
        (lambda keys: keys["block"].update(length=50.1), ["step_extents", "step_faces_missed"]),
    ],
)
def test_a_recogniser_that_is_a_tenth_out_is_caught(monkeypatch, spoil, codes):
    def spoilt(*arguments, sound=recognise.block_draft):
        draft = sound(*arguments)
        spoil(draft.keys)
        return draft

    monkeypatch.setattr(recognise, "block_draft", spoilt)
    assert Drafted(cut(box(0, 0, 0, 50, 30, 10), placed(rod(6, 4, 11), (12, 15, 0), (0, 0, 1)))).codes == codes


def test_a_step_whose_wall_stands_in_the_air_is_planned():
    corners = ((0, 0), (30, 0), (30, 18), (40, 18), (40, 22), (30, 22), (30, 26), (0, 26))
    outline = ", ".join(f"{{x: {x}, y: {y}}}" for x, y in corners)
    text = f"name: t\nmaterial: C45\nblock: {{length: 40, width: 26, height: 12, outline: [{outline}]}}\n"
    plan = planner.plan_part(planner.parse_part(text + "steps: [{edge: right, width: 10, depth: 2}]", shop()), shop())
    assert plan.ok and "mill_step" in [step.kind for operation in plan.operations for step in operation.steps]
