"""External involute gears with the 20° basic rack of ISO 53. Lengths in mm, angles in degrees, the normal module."""

import math

from planner.formulas.lookup import range_index

PRESSURE_ANGLE = 20
_NORMAL = math.radians(PRESSURE_ANGLE)
# DIN 3967 in µm, by the largest pitch diameter: the least thinning of a tooth in series cd, and the tolerances of
# series 24 to 27. Assumed: recalled.
_THINNING: dict[float, tuple[int, tuple[int, int, int, int]]] = {
    10: (40, (12, 20, 30, 50)),
    50: (54, (20, 30, 50, 80)),
    125: (70, (25, 40, 60, 100)),
    280: (95, (30, 50, 80, 130)),
    560: (130, (40, 60, 100, 160)),
    1000: (175, (50, 80, 130, 200)),
    1600: (240, (60, 100, 160, 250)),
    2500: (320, (80, 130, 200, 300)),
    4000: (430, (100, 160, 250, 400)),
    6300: (580, (130, 200, 300, 500)),
    10000: (780, (160, 250, 400, 600)),
}


def pitch_diameter(module: float, teeth: int, helix: float = 0) -> float:
    """d = m·z/cos β.

    >>> pitch_diameter(2, 43)
    86.0
    """
    return module * teeth / math.cos(math.radians(helix))


def tip_diameter(module: float, teeth: int, helix: float = 0, shift: float = 0) -> float:
    """da = d + 2·m·(1 + x), with no tip shortening.

    >>> tip_diameter(2, 43), round(tip_diameter(32, 107, 15))
    (90.0, 3609)
    """
    return pitch_diameter(module, teeth, helix) + 2 * module * (1 + shift)


def root_diameter(module: float, teeth: int, helix: float = 0, shift: float = 0) -> float:
    """df = d − 2·m·(1.25 − x).

    >>> root_diameter(2, 43)
    81.0
    """
    return pitch_diameter(module, teeth, helix) - 2 * module * (1.25 - shift)


def transverse_angle(helix: float) -> float:
    """αt = atan(tan αn/cos β).

    >>> round(transverse_angle(15), 3)
    20.647
    """
    return math.degrees(math.atan(math.tan(_NORMAL) / math.cos(math.radians(helix))))


def base_diameter(module: float, teeth: int, helix: float = 0) -> float:
    """db = d·cos αt.

    >>> round(base_diameter(2, 20), 3)
    37.588
    """
    return pitch_diameter(module, teeth, helix) * math.cos(math.radians(transverse_angle(helix)))


def involute(angle: float) -> float:
    """inv α = tan α − α.

    >>> round(involute(20), 7)
    0.0149044
    """
    return math.tan(math.radians(angle)) - math.radians(angle)


def inverse_involute(value: float) -> float:
    """The angle whose involute is `value`, by halving the range 0° to 90°.

    >>> round(inverse_involute(0.0149044), 3)
    20.0
    """
    if not value > 0:
        raise ValueError(f"no angle has the involute {value:g}")
    low, high = 0.0, 90.0
    while high - low > 1e-11:
        middle = (low + high) / 2
        low, high = (middle, high) if involute(middle) < value else (low, middle)
    return low


def span_teeth(teeth: int, helix: float = 0, shift: float = 0) -> int:
    """The number of teeth k that puts the anvils nearest to the circle d + 2·x·m (ISO 21771); at least 2.

    For a spur gear with no shift this is z·α/180° + 0.5, rounded.

    >>> span_teeth(43), span_teeth(24, shift=0.4), span_teeth(24, 25, 0.4)
    (5, 4, 5)
    """
    base = base_diameter(1, teeth, helix)
    contact = max(pitch_diameter(1, teeth, helix) + 2 * shift, base)
    wanted = math.sqrt(contact**2 - base**2) / math.cos(_base_helix(helix))
    k = 1 + (wanted - span(1, teeth, 1, helix, shift)) / (math.pi * math.cos(_NORMAL))
    return max(2, math.ceil(k - 0.5 - 1e-9))  # a tie takes the smaller k, as printed span tables do


def span(module: float, teeth: int, k: int, helix: float = 0, shift: float = 0) -> float:
    """Span over k teeth, without backlash: Wk = m·cos αn·[π·(k − 0.5) + z·inv αt] + 2·x·m·sin αn.

    >>> round(span(2, 43, 5), 3)
    27.774
    """
    unshifted = math.cos(_NORMAL) * (math.pi * (k - 0.5) + teeth * involute(transverse_angle(helix)))
    return module * (unshifted + 2 * shift * math.sin(_NORMAL))


def span_deviations(module: float, pitch_d: float, quality: int) -> tuple[float, float]:
    """Upper and lower deviation of the span for a usual backlash: those of the tooth thickness times cos αn.

    An assumed choice from DIN 3967: cd24 up to quality 6, cd25 for 7 and 8, cd26 for 9 and 10, cd27 for 11 and 12.
    Under module 1 they shrink with the module, or they would take too much of the tooth.

    >>> span_deviations(2, 86, 8)
    (-0.066, -0.103)
    """
    if not module > 0:
        raise ValueError(f"a module must be over 0, not {module:g}")
    if not 1 <= quality <= 12:
        raise ValueError(f"gear qualities run from 1 to 12, not {quality}")
    limits = tuple(_THINNING)
    least, tolerances = _THINNING[limits[range_index(limits, pitch_d, "DIN 3967")]]
    most = least + tolerances[range_index((6, 8, 10, 12), quality, "DIN 3967")]
    to_span = -min(module, 1) * math.cos(_NORMAL) / 1000
    return round(least * to_span, 3), round(most * to_span, 3)


def span_contact_diameter(module: float, teeth: int, k: int, helix: float = 0, shift: float = 0) -> float:
    """Where the anvils touch: √(db² + (Wk·cos βb)²).

    >>> round(span_contact_diameter(1, 20, 2), 4)
    19.3746
    """
    across = span(module, teeth, k, helix, shift) * math.cos(_base_helix(helix))
    return math.hypot(base_diameter(module, teeth, helix), across)


def span_face_needed(span: float, helix: float) -> float:
    """The face must be wider than Wk·sin βb, or the anvils do not both reach a flank.

    >>> round(span_face_needed(42.0085, 25), 2)
    16.68
    """
    return span * math.sin(_base_helix(helix))


def constant_chord(module: float, shift: float = 0) -> tuple[float, float]:
    """Thickness and height for a tooth caliper: sk = m·(π/2·cos²α + x·sin 2α), hk = m·(1 + x) − sk/2·tan α.

    They hold in the normal section for any number of teeth, and the height is taken from the unshortened tip.

    >>> [round(size, 4) for size in constant_chord(1)]
    [1.387, 0.7476]
    """
    chord = module * (math.pi / 2 * math.cos(_NORMAL) ** 2 + shift * math.sin(2 * _NORMAL))
    return chord, module * (1 + shift) - chord / 2 * math.tan(_NORMAL)


def hob_approach(depth: float, hob_d: float, helix: float = 0) -> float:
    """Axial travel until the hob cuts full depth: √(h·(d0 − h)) for spur teeth.

    A swivelled hob meets the blank earlier. The estimate for it divides by cos β and adds the axial reach of the
    generating zone, h/tan αn·sin β.

    >>> round(hob_approach(4.5, 70), 2), round(hob_approach(4.5, 70, 15), 2)
    (17.17, 20.97)
    """
    if not 0 < depth < hob_d:
        raise ValueError(f"a hob of Ø{hob_d:g} cannot cut {depth:g} deep")
    beta = math.radians(abs(helix))
    return math.sqrt(depth * (hob_d - depth)) / math.cos(beta) + depth / math.tan(_NORMAL) * math.sin(beta)


def _base_helix(helix: float) -> float:
    return math.asin(math.sin(math.radians(abs(helix))) * math.cos(_NORMAL))


def worm_over_wires(module: float, starts: int, pitch_d: float, wire: float, thinned: float = 0) -> float:
    """A 20° worm's size over wires: d − (π·m / 2 + Δs) · cos γ / tan α + D · (1 / sin α + 1), with tan γ = z·m / d.

    `thinned` is Δs, taken off the axial tooth thickness. The formula is close for lead angles up to about 15°.

    >>> round(worm_over_wires(2, 1, 22.4, 3.3), 2)
    26.75
    """
    angle, lead_angle = math.radians(20), math.atan(starts * module / pitch_d)
    gap = (math.pi * module / 2 + thinned) * math.cos(lead_angle)
    return pitch_d - gap / math.tan(angle) + wire * (1 / math.sin(angle) + 1)
