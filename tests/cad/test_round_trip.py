"""A random part file becomes a solid somewhere in space, and its draft has the same sizes."""

import json
from random import Random

import pytest

import planner
from planner.geometry.faces import across, axis_of
from planner.model.block_features import features_of
from planner.planning.turned.drawing import Drawing
from tests.cad import solids
from tests.cad.drafts import Drafted, shop

SEEDS = range(3)


def shaft(random):
    pick, d = random.choice, random.choice((16, 20, 25, 31.75))
    features = [
        {"keyway": {"width": pick((5, 6)), "length": pick((12, 16)), "at": pick((4, 5.5)), "depth": pick((2.5, 3))}},
        {"flats": {"across": d - 3, "length": pick((8, 12)), "at": pick((4, 9))}},
        {"grooves": [{"at": pick((5, 12.5)), "width": pick((1.5, 3)), "d": d - pick((1.5, 3))}]},
    ]
    first, last = random.sample(features, 2)
    middle = pick(
        (
            {"d": d + 12, "l": pick((8, 20)), "chamfer": {"left": 1.5}},
            {"d": d + 14, "d_end": d + 8, "l": pick((15, 22))},
            {"hex": pick((41, 46)), "l": 14},
            {"d": 48, "l": 15, "gear": pick(({"module": 3, "teeth": 14}, {"module": 4, "teeth": 10}))},
        )
    )
    part = {
        "profile": [
            {"d": d, "l": random.randint(50, 90) / 2, "chamfer": {"left": pick((0.5, 1, 2))}, **first},
            middle,
            {"d": d, "l": 40, "radius": {"left": pick((0.6, 2))}, **last},
        ]
    }
    length = sum(one["l"] for one in part["profile"])
    return part | pick(
        ({"cross_holes": [{"at": length - 7, "d": 4}]}, {"bore": [{"thread": "M6", "l": pick((3, 3.5))}]})
    )


def flange(random):
    pick, d, thick, hub = random.choice, random.randint(100, 140), random.randint(10, 16), random.randint(8, 25)
    holes = pick(
        (
            {"d": 9},
            {"thread": "M8"},
            {"d": 6.6, "counterbore": {"d": 11, "depth": 6.5}},
            {"d": 5.5, "countersink": 10.4},
        )
    )
    bore = pick(
        (
            [{"d": 25, "l": thick + hub, "keyway": {"width": 8, "depth": 3.3}}],
            [{"d": 42, "l": 7, "chamfer": {"left": 1}}, {"d": 30, "l": thick + hub - 7}],
            [{"d": 35, "l": thick + hub, "grooves": [{"at": 4, "width": 2.5, "d": 39}]}],
        )
    )
    return {
        "profile": [
            {"d": d, "l": thick, "chamfer": {"left": 1, "right": 2}},
            {"d": 60, "l": hub, "radius": {"left": 3}},
        ],
        "bore": bore,
        "holes": [{"count": pick((3, 4, 5, 6)), "pitch_circle": d - 20, **holes}],
    }


def plate(random):
    pick, length, width, height = (
        random.choice,
        random.randint(140, 180),
        random.randint(70, 100),
        random.randint(20, 30),
    )
    corners = ((0, 0), (length, 0), (length, width - 9), (length - 14, width), (0, width))
    sides = pick(({}, {"corner_radius": pick((4, 8))}, {"outline": [{"x": x, "y": y} for x, y in corners]}))
    hole = pick(({"d": 6.6}, {"thread": "M6", "depth": 9}, {"d": 5.5, "counterbore": {"d": 10, "depth": 5.7}}))
    pattern = pick(
        (
            {"x": [length - 45, length - 20], "y": [14, width - 22]},
            {"x": length - 32, "y": 33, "count": pick((3, 5, 6)), "pitch_circle": 36},
        )
    )
    features = {
        "steps": [{"edge": "left", "width": pick((10, 12.5)), "depth": pick((3, 6))}],
        "pockets": [
            {"x": 45, "y": 25, "length": pick((30, 36)), "width": 22, "radius": pick((3, 5)), "depth": pick((4, 9.5))}
        ],
        "slots": [
            pick(
                (
                    {"x": 50, "y": width - 15, "length": 32, "width": pick((8, 9))},
                    {"face": "bottom", "x": 78, "width": 10, "depth": 4},
                )
            )
        ],
    }
    return {
        "block": {"length": length, "width": width, "height": height, **sides},
        **dict(random.sample(sorted(features.items()), pick((2, 3)))),
        "holes": [pattern | hole, {"face": "front", "x": 24, "z": 8, "d": pick((4, 6)), "depth": 10}],
    }


def turned_sizes(part):
    """From whichever end gives the lesser list."""
    drawing = Drawing(part, shop())

    def sizes(place):
        found = [
            (type(f).__name__, *sorted(map(place, (f.z0, f.z1))), f.d, f.volume) for f in drawing.features.values()
        ]
        for profile in (drawing.piece.outer, drawing.piece.inner):
            found += (
                ("outline", *sorted(((place(s.z0), s.d0), (place(s.z1), s.d1)))[0], s.length, s.volume())
                for s in profile.segments
            )
        return sorted((name, *(round(value + 1e-6, 2) for value in values)) for name, *values in found)

    return min(sizes(lambda z: z), sizes(lambda z: drawing.length - z))


def block_sizes(part):
    """Places count from the nearer side, so that they do not depend on how the block lies."""
    found = [("block", *part.size)]
    for f in features_of(part):
        sizes = [size.nominal if size else 0 for size in (f.size, f.length, f.depth)]
        for centre in f.centres if f.kind not in ("step", "outline") else [()]:
            places = (min(at, part.size[axis] - at) for at, axis in zip(centre, across(axis_of(f.face)), strict=False))
            found.append((f.kind + str(f.thread), *(round(at + 1e-6, 2) for at in (*sizes, f.radius, *places))))
    return sorted(found)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("make", [shaft, flange, plate])
def test_the_sizes_come_back(make, seed):
    random = Random(seed)
    keys = make(random)
    build, sizes = (solids.block, block_sizes) if "block" in keys else (solids.turned, turned_sizes)
    draft = Drafted(solids.step_of(solids.anywhere(build(keys), random), ("MM", "INCH", "M")[seed % 3]))
    assert set(draft.codes) <= {"step_guessed"}, draft.text
    stated = planner.parse_part(json.dumps({"name": "t", "material": "C45", **keys}), shop())
    assert sizes(draft.part) == sizes(stated), draft.text
    assert {key: len(value) for key, value in draft.keys.items() if key in ("profile", "holes", "pockets")} == {
        key: len(value) for key, value in keys.items() if key in ("profile", "holes", "pockets")
    }
