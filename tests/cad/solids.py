"""Solids built from the keys of a part file by the kernel's own primitives, with none of the planner's geometry."""

import math
import tempfile
from pathlib import Path

from OCP.BRepAlgoAPI import BRepAlgoAPI_Cut, BRepAlgoAPI_Fuse
from OCP.BRepBuilderAPI import (
    BRepBuilderAPI_MakeEdge,
    BRepBuilderAPI_MakeFace,
    BRepBuilderAPI_MakeWire,
    BRepBuilderAPI_Transform,
)
from OCP.BRepPrimAPI import BRepPrimAPI_MakeBox, BRepPrimAPI_MakePrism, BRepPrimAPI_MakeRevol
from OCP.GC import GC_MakeArcOfCircle
from OCP.gp import gp_Ax1, gp_Ax3, gp_Dir, gp_Pnt, gp_Trsf, gp_Vec
from OCP.Interface import Interface_Static
from OCP.Message import Message, Message_Gravity
from OCP.STEPControl import STEPControl_AsIs, STEPControl_Writer

Z = gp_Ax1(gp_Pnt(0, 0, 0), gp_Dir(0, 0, 1))
for printer in Message.DefaultMessenger_s().Printers():
    printer.SetTraceLevel(Message_Gravity.Message_Fail)
FAR = 500
MINOR = {"M4": 3.242, "M6": 4.917, "M8": 6.647, "M10": 8.376}  # D1 of ISO 724


def face(points, place=lambda u, v: (u, v, 0)):
    """A point is (u, v); or (u, v, "via") for one in the middle of an arc."""
    points = [
        p for p, before in zip(points, [points[-1], *points], strict=False) if math.dist(p[:2], before[:2]) > 1e-9
    ]
    wire, at = BRepBuilderAPI_MakeWire(), [gp_Pnt(*place(*p[:2])) for p in points]
    for i, point in enumerate(points):
        before, after = at[i - 1], at[(i + 1) % len(at)]
        if len(point) == 3:
            wire.Add(BRepBuilderAPI_MakeEdge(GC_MakeArcOfCircle(before, at[i], after).Value()).Edge())
        elif len(points[(i + 1) % len(at)]) == 2:
            wire.Add(BRepBuilderAPI_MakeEdge(at[i], after).Edge())
    return BRepBuilderAPI_MakeFace(wire.Wire()).Face()


def revolved(points):
    """Points are (z, d)."""
    return BRepPrimAPI_MakeRevol(face(points, lambda z, d: (d / 2, 0, z)), Z).Shape()


def prism(points, z0, z1):
    return BRepPrimAPI_MakePrism(face(points, lambda u, v: (u, v, z0)), gp_Vec(0, 0, z1 - z0)).Shape()


def box(x0, y0, z0, x1, y1, z1):
    return BRepPrimAPI_MakeBox(gp_Pnt(x0, y0, z0), gp_Pnt(x1, y1, z1)).Shape()


def cut(solid, *tools):
    for tool in tools:
        solid = BRepAlgoAPI_Cut(solid, tool).Shape()
    return solid


def fused(solid, other):
    whole = BRepAlgoAPI_Fuse(solid, other)
    whole.SimplifyResult()
    return whole.Shape()


def placed(solid, origin, z, x=None):
    """With its z axis along `z` and its x axis along `x`."""
    move = gp_Trsf()
    move.SetDisplacement(gp_Ax3(), gp_Ax3(gp_Pnt(*origin), gp_Dir(*z), *([gp_Dir(*x)] if x else [])))
    return BRepBuilderAPI_Transform(solid, move, True).Shape()


def turned_by(solid, degrees):
    return placed(solid, (0, 0, 0), (0, 0, 1), (math.cos(math.radians(degrees)), math.sin(math.radians(degrees)), 0))


def anywhere(solid, random):
    z, x = ([random.gauss(0, 1) for _ in range(3)] for _ in range(2))
    return placed(solid, [random.uniform(-3000, 3000) for _ in range(3)], z, x)


def step_of(solid, unit="MM"):
    writer = STEPControl_Writer()
    Interface_Static.SetCVal_s("write.step.unit", unit)
    writer.Model(True)
    writer.Transfer(solid, STEPControl_AsIs)
    with tempfile.TemporaryDirectory() as folder:
        writer.Write(str(Path(folder, "solid.step")))
        return Path(folder, "solid.step").read_bytes()


def rounded(u, v, length, width, r):
    """A rectangle about (u, v)."""
    points = []
    for quarter, (i, j) in enumerate(((1, 1), (-1, 1), (-1, -1), (1, -1))):
        cu, cv = u + i * (length / 2 - r), v + j * (width / 2 - r)
        ring = [
            (cu + r * math.cos(a), cv + r * math.sin(a)) for a in (math.pi / 4 * (2 * quarter + k) for k in range(3))
        ]
        points += [ring[0], (*ring[1], "via"), ring[2]] if r else ring[:1]
    return points


def drill(entry, over=0.0):
    """Along z from its mouth at 0, and `over` before it."""
    d = entry.get("d") or MINOR[entry["thread"]]
    mouth = [(-over, d)]
    if bore := entry.get("counterbore"):
        mouth = [(-over, bore["d"]), (bore["depth"], bore["d"]), (bore["depth"], d)]
    if cone := entry.get("countersink"):
        mouth = [(-over, cone), (0, cone), ((cone - d) / 2, d)]
    depth = entry.get("depth", FAR)
    return revolved([(-over, 0), *mouth, (depth, d), (depth + d / 2 / math.tan(math.radians(59)), 0)])


def gear_outline(module, teeth):
    """Involute flanks, each as one arc through three of its points."""
    pitch = module * teeth / 2
    base, tip, root = pitch * math.cos(math.radians(20)), pitch + module, pitch - 1.25 * module

    def half(r):
        angle = math.acos(min(base / r, 1))
        return math.pi / 2 / teeth + math.tan(math.radians(20)) - math.radians(20) - math.tan(angle) + angle

    low = max(base, root)
    flank = [(root, half(low)), (low, half(low)), (pitch, half(pitch), "via"), (tip, half(tip))]
    tooth = [*((r, -a, *via) for r, a, *via in flank), (tip, 0, "via"), *flank[::-1], (root, math.pi / teeth, "via")]
    turns = (math.tau * i / teeth for i in range(teeth))
    return [(r * math.cos(t + a), r * math.sin(t + a), *via) for t in turns for r, a, *via in tooth]


def _outline(sections, sign):
    """`sign` is 1 where a chamfer makes the diameter larger."""
    z, points = 0, []
    for one in sections:
        d = one.get("d") or (one["hex"] * 1.3 if "hex" in one else MINOR[one["thread"]])
        end, last, edges, radii = z + one["l"], one.get("d_end", d), one.get("chamfer", {}), one.get("radius", {})
        if r := radii.get("left"):
            points += [(z, d + 2 * r), (z + r - r * 0.5**0.5, d + 2 * r - r * 2**0.5, "via"), (z + r, d)]
        else:
            points += [(z, d + sign * 2 * edges.get("left", 0)), (z + edges.get("left", 0), d)]
        for groove in one.get("grooves", ()):
            a, b = z + groove["at"], z + groove["at"] + groove["width"]
            points += [(a, d), (a, groove["d"]), (b, groove["d"]), (b, d)]
        points += [(end - edges.get("right", 0), last), (end, last + sign * 2 * edges.get("right", 0))]
        z = end
    return points


def turned(part):
    length, bore = sum(one["l"] for one in part["profile"]), _outline(part.get("bore", ()), 1)
    inside = [*bore, (bore[-1][0], 0), (length, 0)] if bore and bore[-1][0] < length else bore or [(0, 0), (length, 0)]
    solid, z = revolved([*_outline(part["profile"], -1), *inside[::-1]]), 0
    for one in part["profile"]:
        r, end = one.get("d", 0) / 2, z + one["l"]
        if way := one.get("keyway"):
            shape = rounded(z + way["at"] + way["length"] / 2, 0, way["length"], way["width"], way["width"] / 2)
            solid = cut(solid, placed(prism(shape, r - way["depth"], FAR), (0, 0, 0), (1, 0, 0), (0, 0, 1)))
        if flats := one.get("flats"):
            tool = box(flats["across"] / 2, -FAR, z + flats["at"], FAR, FAR, z + flats["at"] + flats["length"])
            solid = cut(solid, tool, turned_by(tool, 180))
        if across := one.get("hex"):
            corners = [
                (across / 3**0.5 * math.cos(a), across / 3**0.5 * math.sin(a))
                for a in (math.pi / 6 * (2 * i + 1) for i in range(6))
            ]
            solid = cut(solid, cut(box(-FAR, -FAR, z, FAR, FAR, end), prism(corners, z, end)))
        if gear := one.get("gear"):
            solid = fused(cut(solid, box(-FAR, -FAR, z, FAR, FAR, end)), prism(gear_outline(**gear), z, end))
        z = end
    for one in part.get("bore", ()):
        if way := one.get("keyway"):
            solid = cut(solid, box(0, -way["width"] / 2, -1, one["d"] / 2 + way["depth"], way["width"] / 2, FAR))
    for holes in part.get("holes", ()):
        tool = placed(drill(holes), (holes["pitch_circle"] / 2, 0, 0), (0, 0, 1))
        solid = cut(solid, *(turned_by(tool, 360 * i / holes["count"]) for i in range(holes["count"])))
    for hole in part.get("cross_holes", ()):
        solid = cut(solid, placed(drill(hole), (0, FAR / 2, hole["at"]), (0, -1, 0)))
    return solid


def block(part):
    length, width, height = (part["block"][key] for key in ("length", "width", "height"))
    outline = [(corner["x"], corner["y"]) for corner in part["block"].get("outline", ())]
    solid = prism(
        outline or rounded(length / 2, width / 2, length, width, part["block"].get("corner_radius", 0)), 0, height
    )
    for step in part.get("steps", ()):
        solid = cut(solid, box(-1, -1, height - step["depth"], step["width"], FAR, FAR))
    for one in (*part.get("slots", ()), *part.get("pockets", ())):
        sizes = (
            (one["length"], one["width"], one.get("radius", one["width"] / 2))
            if "length" in one
            else (one["width"], FAR, 0)
        )
        z0, z1 = (-1, one["depth"]) if one.get("face") == "bottom" else (height - one.get("depth", FAR), FAR)
        solid = cut(solid, prism(rounded(one["x"], one.get("y", 0), *sizes), z0, z1))
    for one in part.get("holes", ()):
        if one.get("face") == "front":
            solid = cut(solid, placed(drill(one), (one["x"], 0, one["z"]), (0, 1, 0)))
            continue
        count, reach = one.get("count", 1), one.get("pitch_circle", 0) / 2
        xs, ys = (at if isinstance(at, list) else [at] for at in (one["x"], one["y"]))
        spots = [
            (x + reach * math.cos(math.tau * i / count), y + reach * math.sin(math.tau * i / count))
            for x in xs
            for y in ys
            for i in range(count)
        ]
        solid = cut(solid, *(placed(drill(one), (x, y, height), (0, 0, -1)) for x, y in spots))
    return solid
