import math
from itertools import pairwise

import pytest

from planner.formulas import centres, circlips, general_tolerances, keyways, knurls, t_slots, tapers, threads, undercuts
from planner.formulas.iso286 import deviations


@pytest.mark.parametrize(("d", "size"), [(10, (0.4, 0.2)), (18, (0.6, 0.2)), (80, (0.8, 0.3)), (81, (1.2, 0.4))])
def test_the_usual_undercut(d, size):
    assert undercuts.din_509(d)[:2] == size


def test_an_undercut_has_room_for_its_ramps():
    for size in undercuts.SIZES:
        assert size.f > size.t1 / math.tan(math.radians(15)) + size.r
        assert size.g > size.t2 / math.tan(math.radians(8))
        assert undercuts.din_509_sized(size.r, size.t1) is size


@pytest.mark.parametrize(("table", "inner"), [(circlips.SHAFTS, False), (circlips.BORES, True)])
def test_circlip_grooves_rise_and_keep_an_edge_of_three_depths(table, inner):
    assert all(a <= b for low, high in pairwise(table.values()) for a, b in zip(low, high, strict=True))
    for d in table:
        groove = circlips.circlip_groove(d, inner)
        assert groove.edge == pytest.approx(3 * (groove.d - d if inner else d - groove.d) / 2, abs=0.06)


# The deviations of din471.csv and din472.csv in bd_warehouse.
@pytest.mark.parametrize(
    ("d", "inner", "limits"),
    [
        (6, False, (0, -0.048)),
        (22, False, (0, -0.13)),
        (24, False, (0, -0.21)),
        (100, False, (0, -0.35)),
        (105, False, (0, -0.54)),
        (22, True, (0.13, 0)),
        (24, True, (0.21, 0)),
        (102, True, (0.54, 0)),
    ],
)
def test_a_circlip_fit_gives_the_published_deviations(d, inner, limits):
    groove = circlips.circlip_groove(d, inner)
    assert deviations(groove.d, groove.d_fit) == limits


def test_a_knurl_grows_from_its_blank_by_less_than_two_teeth():
    for form in knurls.FORMS:
        for pitch in knurls.PITCHES:
            assert 0 < 20 - knurls.blank_diameter(20, form, pitch) < 2 * knurls.tooth_height(pitch)


def test_morse_tapers_follow_one_another_at_about_one_and_a_half_degrees():
    for low, high in pairwise(map(tapers.morse, range(7))):
        assert low.gauge_d < high.gauge_d - high.plug_depth / high.ratio
        assert low.plug_depth < high.plug_depth
    assert all(1.42 < math.degrees(math.atan(0.5 / taper.ratio)) < 1.51 for taper in tapers.MORSE.values())


def test_a_threaded_centre_holds_its_cone_and_its_thread():
    for hole in centres.THREADED_CENTRES:
        assert hole.drill == threads.core_diameter(hole.thread_d, threads.coarse_pitch(hole.thread_d))
        assert hole.drill < hole.thread_d < hole.seat_d < hole.cone_d
        cone_depth = (hole.cone_d - hole.seat_d) / 2 / math.tan(math.radians(30))
        assert cone_depth < hole.seat_depth < hole.thread_depth < hole.drill_depth


@pytest.mark.parametrize(
    ("tolerance", "classes", "lengths"),
    [
        (general_tolerances.weldment_tolerance, "ABCD", (2, 120, 400, 1000, 2000, 4000, 8000, 12000, 16000, 30000)),
        (general_tolerances.weldment_flatness, "EFGH", (120, 400, 1000, 2000, 4000, 8000, 12000, 16000, 30000)),
    ],
)
def test_general_tolerances_widen_with_length_and_class(tolerance, classes, lengths):
    rows = [[tolerance(length, name) for name in classes] for length in lengths]
    for line in (*rows, *map(list, zip(*rows, strict=True))):
        assert line == sorted(line)


def test_a_key_has_clearance_over_it():
    for d, key in keyways.KEYS.items():
        upper, lower = keyways.hub_depth_deviations(d)
        assert upper > lower and key.shaft_depth + key.hub_depth + lower > key.height
        assert 0.1 <= keyways.shaft_depth_deviation(d) <= 0.3


def test_t_slots_rise_and_have_a_lip():
    slots = t_slots.T_SLOTS
    assert all(a <= b for low, high in pairwise(slots.values()) for a, b in zip(low, high, strict=True))
    assert all(slot.head_width > width and slot.depth > slot.head_height for width, slot in slots.items())
    assert t_slots.t_slot(42) == (68, 32, 74)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: undercuts.din_509(0), "DIN 509"),
        (lambda: undercuts.din_509_sized(0.5, 0.3), "no undercut 0.5×0.3"),
        (lambda: circlips.circlip_groove(23), "DIN 471"),
        (lambda: circlips.circlip_groove(6, inner=True), "DIN 472"),
        (lambda: knurls.blank_diameter(20, "RXX", 1), "not 'RXX'"),
        (lambda: knurls.blank_diameter(20, "RAA", 0.7), "pitch 0.7"),
        (lambda: knurls.blank_diameter(1, "RAA", 1.6), "too small"),
        (lambda: tapers.morse(7), "0 to 6"),
        (lambda: centres.threaded_centre(14), "M14"),
        (lambda: centres.centre_by_pilot(3), "Ø3"),
        (lambda: general_tolerances.weldment_tolerance(1, "B"), "1 mm"),
        (lambda: general_tolerances.weldment_flatness(30, "F"), "30 mm"),
        (lambda: keyways.hub_depth_deviations(5), "Ø5"),
    ],
)
def test_no_such_size_raises(call, message):
    with pytest.raises(ValueError, match=message):
        call()
