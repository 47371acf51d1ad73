import math

import pytest

from planner.formulas import balancing, chains, gears, splines, v_belts


def test_straight_splines_are_distinct_and_leave_gaps():
    assert len({spline[:3] for spline in splines.ISO_14}) == 35
    for spline in splines.ISO_14:
        assert spline.inner < spline.outer
        assert 0.3 < spline.teeth * spline.width / (math.pi * spline.inner) < 0.6


def test_the_published_involute_spline():
    # From xueke.org/wenku/311542.html, where x·m is 0.16.
    assert splines.din_5480(6, 0.8, 6) == pytest.approx((6, 0.8, 6, 0.2, 5.84, 4.24, 4.4, 6, 1.441), abs=5e-4)


# From the 06B sprockets of Cross+Morse.
@pytest.mark.parametrize(("teeth", "d", "tip"), [(17, 51.83, 55.3), (25, 76, 80), (114, 345.68, 349.5)])
def test_catalog_sprockets(teeth, d, tip):
    chain = chains.chain("06B-1")
    least, largest = chains.tip_limits(chain, teeth)
    assert chains.pitch_diameter(chain, teeth) == pytest.approx(d, abs=0.01)
    assert least < tip < largest


@pytest.mark.parametrize(("name", "width"), [("06B", 5.3), ("06B-2", 15.4), ("06B-3", 25.6)])
def test_catalog_widths_over_all_rows(name, width):
    chain = chains.chain(name)
    assert chains.tooth_width(chain) + (chain.strands - 1) * chain.transverse_pitch == pytest.approx(width, abs=0.1)


@pytest.mark.parametrize("name", chains.CHAINS)
@pytest.mark.parametrize("teeth", [6, 19, 120])
def test_a_sprocket_keeps_its_teeth(name, teeth):
    chain = chains.chain(name)
    tip, root = chains.tip_limits(chain, teeth)[0], chains.root_diameter(chain, teeth)
    assert chain.pitch == pytest.approx(int(name[:2]) * 25.4 / 16)
    assert chains.tooth_width(chain) < chain.inner_width < chain.transverse_pitch
    assert 0.4 < teeth * chains.gap_area(chain, teeth, tip) / (math.pi / 4 * (tip**2 - root**2)) < 0.8


def test_pins_in_an_odd_sprocket_lie_on_its_longest_chord():
    chain = chains.chain("16B")
    chord = chains.pitch_diameter(chain, 9) * math.sin(4 * math.pi / 9)
    assert chains.over_pins(chain, 9) == pytest.approx(chord + chain.roller)


@pytest.mark.parametrize("section", v_belts.SECTIONS)
def test_a_v_groove_has_a_floor_and_lands(section):
    small, large = v_belts.v_groove(section, 60), v_belts.v_groove(section, 400)
    assert (small.angle, large.angle) == (34, 38)
    opening = 2 * small.above_datum * math.tan(math.radians(17))
    assert small.top_width == pytest.approx(small.datum_width + opening, abs=0.2)
    assert 2 * large.depth * math.tan(math.radians(19)) < large.top_width < large.pitch < v_belts.rim_width(section, 1)


def test_unbalance_is_the_mass_times_its_eccentricity():
    # At 100 rad/s, 2.5 mm/s is an eccentricity of 0.025 mm.
    assert balancing.permissible_unbalance_g_mm(2.5, 4, 3000 / math.pi) == pytest.approx(4000 * 0.025)


@pytest.mark.parametrize("d", [8, 45, 300, 3600])
def test_a_span_has_backlash_and_a_coarser_quality_more_room(d):
    uppers, lowers = zip(*(gears.span_deviations(2, d, quality) for quality in (6, 8, 10, 12)), strict=True)
    assert len(set(uppers)) == 1
    assert 0 > uppers[0] > lowers[0] > lowers[1] > lowers[2] > lowers[3]
    assert gears.span_deviations(0.5, d, 6)[0] == pytest.approx(uppers[0] / 2, abs=1e-3)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: splines.iso_14(6, 26, 31), "no spline 6×26×31"),
        (lambda: splines.din_5480(30, 2, 12), "shift 0.95"),
        (lambda: splines.din_5480(30, 2, 15), "shift -0.55"),
        (lambda: splines.din_5480(30, 0, 13), "module over 0"),
        (lambda: chains.chain("10B-4"), "not '10B-4'"),
        (lambda: chains.chain("11B"), "not '11B'"),
        (lambda: chains.over_pins(chains.chain("10B"), 0), "at least 6"),
        (lambda: chains.gap_area(chains.chain("10B"), 19, 90), "inside"),
        (lambda: v_belts.v_groove("SPX", 100), "not 'SPX'"),
        (lambda: v_belts.v_groove("SPC", 30), "no metal"),
        (lambda: v_belts.rim_width("A", 0), "at least one"),
        (lambda: balancing.permissible_unbalance_g_mm(5, 1, 1000), "no grade G5"),
        (lambda: balancing.permissible_unbalance_g_mm(6.3, 1, 0), "over 0"),
        (lambda: gears.span_deviations(2, 86, 13), "1 to 12"),
    ],
)
def test_no_such_size_raises(call, message):
    with pytest.raises(ValueError, match=message):
        call()
