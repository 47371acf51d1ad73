"""`@frozen` against the standard library's frozen dataclass."""

import copy
from dataclasses import FrozenInstanceError, asdict, dataclass, field, replace

import pytest

from planner.base.frozen import frozen


@pytest.fixture(params=[frozen, lambda **options: dataclass(frozen=True, **options)], ids=["frozen", "dataclass"])
def kinds(request):
    @request.param()
    class Hole:
        d: float
        depth: float = 10
        notes: list = field(default_factory=list, compare=False, repr=False)

    @request.param(kw_only=True)
    class Tapped(Hole):
        pitch: float

    return Hole, Tapped


def test_values_come_by_place_by_name_and_by_default(kinds):
    hole, tapped = kinds
    assert asdict(tapped(8, pitch=1.25)) == {"d": 8, "depth": 10, "notes": [], "pitch": 1.25}
    assert replace(hole(8, 20), d=9) == copy.deepcopy(hole(depth=20, d=9))
    assert hole(8).notes is not hole(8).notes
    assert repr(hole(8)).endswith("Hole(d=8, depth=10)")


def test_equality_is_by_class_and_compared_fields(kinds):
    hole, tapped = kinds
    assert len({hole(8), hole(8, notes=["deburr"]), hole(8, 11), tapped(8, pitch=1), tapped(8, pitch=2)}) == 4
    assert hole(8) != tapped(8, pitch=1)


@pytest.mark.parametrize(("args", "named"), [((), {}), ((8,), {"d": 8}), ((8,), {"l": 1}), ((8, 1, [], 1), {})])
def test_wrong_values_are_refused(kinds, args, named):
    with pytest.raises(TypeError):
        kinds[0](*args, **named)


def test_nothing_can_be_changed(kinds):
    hole = kinds[0](8)
    with pytest.raises(FrozenInstanceError):
        hole.d = 9
    with pytest.raises(FrozenInstanceError):
        del hole.d
