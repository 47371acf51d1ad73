"""Published worked examples, compared to the digits that their sources print."""

import math

import pytest
from pytest import approx

from planner.formulas import cutting as c

INCH = 25.4


def test_c45_turning():
    force = c.turning_force_n(1500, 0.22, ap=2.5, f=0.4)
    assert (round(force), round(c.cutting_power_kw(force, 135), 2)) == (1835, 4.13)


def test_thesis_face_mill_with_the_chip_area_put_right():
    assert c.specific_force(1770, 0.25, 0.1 * math.sin(math.pi / 4)) == approx(3432.4, abs=0.05)
    assert 2 * c.turning_force_n(1770, 0.25, ap=6, f=0.1, kappa=45) == approx(4118.9, abs=0.05)


def test_thesis_drill_with_half_the_point_angle():
    drill = c.drilling(1770, 0.25, d=20, f=0.25, point_angle=144)
    assert (drill.kc, drill.thrust_n) == approx((3014.4, 3583.5), abs=0.05)


def test_mitsubishi_turning():
    assert c.cutting_speed(700, 50) == approx(110, abs=0.05)
    assert c.feed_rate(0.24, 500) == approx(120)
    assert c.cutting_time_min(100, 0.2, 1000) == approx(0.5)
    assert c.cutting_power_kw(c.turning_force_n(3100, 0, ap=3, f=0.2), 120) / 0.8 == approx(4.65)


def test_mitsubishi_milling():
    n = c.spindle_speed(80, 250)
    assert n == approx(101.859, abs=5e-4)  # printed 101.91, from π = 3.14
    assert 280 / c.feed_rate(1, n, teeth=12) == approx(0.229, abs=5e-4)  # printed 0.228
    assert c.cutting_speed(350, 125) == approx(137.4, abs=0.05)
    assert c.feed_rate(0.1, 500, teeth=10) == approx(500)


def test_iscar_drilling():
    n = c.spindle_speed(200, 22)
    drill = c.drilling(2200, 0, d=22, f=0.15, point_angle=180)
    assert (round(n), round(c.feed_rate(0.15, n))) == (2894, 434)
    assert drill.torque_nm == approx(20, abs=0.05)
    assert c.power_kw(drill.torque_nm, n) / 0.75 == approx(8.06, abs=0.01)
    assert drill.thrust_n * 0.63 / 0.5 == approx(2286, abs=1)  # Iscar's factor for ours
    assert c.cutting_time_min(25 + 10, 0.15, n) == approx(0.08, abs=0.005)


def test_other_drilling_examples():
    # lzqtool.com
    assert c.cutting_speed(1350, 12) == approx(50.9, abs=0.05)
    assert 60 * c.cutting_time_min(30, 0.15, c.spindle_speed(50, 15)) == approx(11.3, abs=0.05)
    # Mitsubishi's course
    assert 60 * c.cutting_time_min(30, 0.2, 1350, passes=5) == approx(33.3, abs=0.05)
    assert c.feed_rate(0.2, 1350) == approx(270)
    # keyence.com
    assert c.cutting_speed(1500, 10) == approx(47.1, abs=0.05)
    assert c.feed_rate(0.3, 1500) == approx(450)
    assert 60 * c.cutting_time_min(35, 0.1, 1500) == approx(14)
    # machinistpost.com: 80 ft/min and half an inch
    assert c.spindle_speed(80 * 0.3048, INCH / 2) == approx(611, abs=0.5)


def test_roughness():
    assert c.turned_rt_um(0.2, 0.8) == approx(6.25)  # machinecalcs.com
    assert c.turned_ra_um(0.2, 0.8) == approx(1.56, abs=0.005)  # vibromera.eu
    assert c.turned_ra_um(0.2, 0.8) * 32 / 31.2 == approx(1.60, abs=0.005)  # machinecalcs.com divides by 31.2
    assert c.feed_for_ra(1.5625, 0.8) == approx(0.2)


def test_broaching_six_splines():
    gravity = 9.80665  # smartbroachmachine.com works in kgf, and prints 1 t
    assert c.broaching_force_n(6 * 4, 0.025, 400 * gravity, 4) / gravity == approx(960)


def test_enlarging_a_hole_takes_the_rest_of_the_work():
    whole, pilot, rest = (c.drilling(1500, 0.22, d, 0.2, d_pilot=d0) for d, d0 in ((30, 0), (12, 0), (30, 12)))
    assert (pilot.torque_nm + rest.torque_nm, pilot.thrust_n + rest.thrust_n) == approx(whole[1:])


@pytest.mark.parametrize("ae", [1, 10, 20, 33, 40])
def test_mean_chip_is_the_mean_over_the_arc(ae):
    arc = math.acos(1 - ae / 20)
    mean = sum(0.1 * math.sin(arc * (step + 0.5) / 1000) for step in range(1000)) / 1000
    assert c.mean_chip(0.1, ae, 40) == approx(mean, rel=1e-5)


def test_the_shop_rule_is_near_kienzle():
    assert c.estimated_force_n(2.5, 0.4, 620) == approx(c.turning_force_n(2220, 0.14, 2.5, 0.4), rel=0.25)


def test_no_cut_raises():
    with pytest.raises(ValueError, match="chip"):
        c.turning_force_n(1500, 0.22, 2, 0)
    with pytest.raises(ValueError, match="cuts nothing"):
        c.drilling(1500, 0.22, 10, 0.2, d_pilot=10)
