"""Speeds, forces, power and times of cutting.

Lengths are mm, vc m/min, n 1/min, f mm a revolution, fz mm a tooth, vf mm/min, kc MPa, angles degrees. Powers are
at the cutting edge. Forces follow Kienzle, with the tool makers' constants kc1.1 and mc.
"""

import math
from typing import NamedTuple


class Drilling(NamedTuple):
    kc: float
    torque_nm: float
    thrust_n: float


def spindle_speed(vc: float, d: float) -> float:
    """n = 1000·vc/(π·d).

    >>> round(spindle_speed(200, 22))
    2894
    """
    return 1000 * vc / (math.pi * d)


def cutting_speed(n: float, d: float) -> float:
    """vc = π·d·n/1000.

    >>> round(cutting_speed(700, 50))
    110
    """
    return math.pi * d * n / 1000


def feed_rate(f: float, n: float, teeth: int = 1) -> float:
    """vf = f·n, or fz·z·n for a cutter.

    >>> feed_rate(0.1, 500, teeth=10)
    500.0
    """
    return f * teeth * n


def cutting_time_min(length: float, f: float, n: float, passes: int = 1) -> float:
    """t = i·L/(f·n), with the approach and the overrun counted in L.

    >>> cutting_time_min(100, 0.2, 1000)
    0.5
    """
    return passes * length / feed_rate(f, n)


def mean_spindle_speed(vc: float, n_max: float, outer: float, inner: float) -> float:
    """The steady speed that takes as long as a radial cut from Ø`outer` to Ø`inner` at constant vc, capped at `n_max`.

    A turn takes π·d / (1000·vc) minutes down to the diameter at which the cap is reached, and 1 / n_max within it.

    >>> round(mean_spindle_speed(200, 1e9, 100, 0))
    1273
    """
    if outer - inner < 1e-9:
        return min(spindle_speed(vc, outer), n_max)
    knee = min(max(1000 * vc / (math.pi * n_max), inner), outer)
    return (outer - inner) / (math.pi * (outer**2 - knee**2) / (2000 * vc) + (knee - inner) / n_max)


def tool_life_min(vc: float, known_vc: float, known_life_min: float, exponent: float) -> float:
    """Taylor's vc·Tⁿ = C, from one known speed and life.

    >>> round(tool_life_min(120, 100, 15, 0.25), 1)
    7.2
    """
    return known_life_min * math.pow(known_vc / vc, 1 / exponent)


def speed_for_life(life_min: float, known_vc: float, known_life_min: float, exponent: float) -> float:
    """Taylor's vc·Tⁿ = C, solved for vc.

    >>> round(speed_for_life(30, 100, 15, 0.25))
    84
    """
    return known_vc * math.pow(known_life_min / life_min, exponent)


def specific_force(kc11: float, mc: float, h: float) -> float:
    """kc = kc1.1·h^(−mc), for a chip thickness h over 0.

    >>> round(specific_force(1500, 0.22, 0.2))
    2137
    """
    if not h > 0:
        raise ValueError(f"a chip must be thicker than 0, not {h:g}")
    return kc11 * math.pow(h, -mc)


def turning_force_n(kc11: float, mc: float, ap: float, f: float, kappa: float = 90) -> float:
    """Fc = kc·ap·f, with kc at h = f·sin κ.

    >>> round(turning_force_n(1500, 0.22, 2.5, 0.4))
    1835
    """
    return specific_force(kc11, mc, f * _sin(kappa)) * ap * f


def estimated_force_n(ap: float, f: float, rm: float) -> float:
    """Fc = ap·f·5·Rm, for a material with no constants: the middle of the shop rule kc = (4 to 6)·Rm.

    >>> estimated_force_n(2, 0.25, 600)
    1500.0
    """
    return ap * f * 5 * rm


def power_law_force_n(c: float, x: float, y: float, ap: float, f: float) -> float:
    """Fc = C·ap^x·f^y, for a material that states these constants.

    >>> round(power_law_force_n(1500, 1, 0.78, 2.5, 0.4))
    1835
    """
    return c * math.pow(ap, x) * math.pow(f, y)


def cutting_power_kw(force_n: float, vc: float) -> float:
    """Pc = Fc·vc/60 000.

    >>> round(cutting_power_kw(1835, 135), 2)
    4.13
    """
    return force_n * vc / 60_000


def torque_nm(power_kw: float, n: float) -> float:
    """M = P/ω = 9549·P/n.

    >>> round(torque_nm(1.32, 1390), 2)
    9.07
    """
    return 30_000 * power_kw / (math.pi * n)


def power_kw(torque_nm: float, n: float) -> float:
    """P = M·ω.

    >>> round(power_kw(19.965, 2893.73), 2)
    6.05
    """
    return torque_nm * math.pi * n / 30_000


def turned_rt_um(f: float, nose_radius: float) -> float:
    """Height of the feed marks: Rt = 1000·f²/(8·r). Not for wiper inserts.

    >>> round(turned_rt_um(0.2, 0.8), 2)
    6.25
    """
    return 1000 * f**2 / (8 * nose_radius)


def turned_ra_um(f: float, nose_radius: float) -> float:
    """Theoretical Ra = 1000·f²/(32·r). Real surfaces are 1.5 to 2 times rougher.

    >>> round(turned_ra_um(0.2, 0.8), 2)
    1.56
    """
    return turned_rt_um(f, nose_radius) / 4


def feed_for_ra(ra: float, nose_radius: float) -> float:
    """The feed whose theoretical roughness is `ra` µm: f = √(32·r·Ra/1000).

    >>> round(feed_for_ra(1.6, 0.8), 3)
    0.202
    """
    return math.sqrt(32 * nose_radius * ra / 1000)


def drilling(kc11: float, mc: float, d: float, f: float, point_angle: float = 118, d_pilot: float = 0) -> Drilling:
    """A two-edged drill, into solid metal or a pilot hole d0. κ is half the point angle, and h = f/2·sin κ.

    Mc = kc·f·(d² − d0²)/8000 and Ff = 0.5·kc·(d − d0)/2·f·sin κ (the Sandvik forms).

    >>> [round(value, 1) for value in drilling(1770, 0.25, 20, 0.25, 144)]
    [3014.4, 37.7, 3583.5]
    """
    if not 0 <= d_pilot < d:
        raise ValueError(f"a drill of Ø{d:g} cuts nothing in a hole of Ø{d_pilot:g}")
    sine = _sin(point_angle / 2)
    kc = specific_force(kc11, mc, f / 2 * sine)
    return Drilling(kc, kc * f * (d**2 - d_pilot**2) / 8000, 0.5 * kc * (d - d_pilot) / 2 * f * sine)


def drill_point_length(d: float, point_angle: float = 118) -> float:
    """Length of the drill's cone: d/2/tan κ.

    >>> round(drill_point_length(10), 1)
    3.0
    """
    return d / 2 / math.tan(math.radians(point_angle / 2))


def engagement_angle(ae: float, d: float) -> float:
    """The arc in cut of a cutter working at its side: φ = arccos(1 − 2·ae/d), 180° in a full slot.

    >>> engagement_angle(20, 40), engagement_angle(40, 40)
    (90.0, 180.0)
    """
    return math.degrees(math.acos(1 - 2 * min(ae / d, 1)))


def mean_chip(fz: float, ae: float, d: float, kappa: float = 90) -> float:
    """hm = 360°·sin κ·ae·fz/(π·d·φ); close to fz·√(ae/d) for a narrow cut. A width over d counts as d.

    >>> round(mean_chip(0.1, 12, 12), 4), round(mean_chip(0.1, 1, 25), 4)
    (0.0637, 0.0199)
    """
    return 360 * _sin(kappa) * min(ae / d, 1) * fz / (math.pi * engagement_angle(ae, d))


def broaching_force_n(width: float, rise: float, kc: float, teeth_in_cut: float) -> float:
    """F = width of cut · rise a tooth · kc · teeth in cut.

    >>> round(broaching_force_n(12, 0.05, 2900, 4))
    6960
    """
    return width * rise * kc * teeth_in_cut


def _sin(degrees: float) -> float:
    return math.sin(math.radians(degrees))
