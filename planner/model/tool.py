"""A cutting tool or a gauge, or a family of them by size."""

from typing import Literal

from planner.base.fields import Count, Flag, Names, NonNegative, Positive, Text, Texts
from planner.base.model import Model
from planner.model.material import CuttingClass

# How fast the classes cut beside mild steel. Assumed, after the built-in tools.
_PACE: dict[CuttingClass, float] = {
    "mild": 1, "carbon": 0.8, "alloy": 0.7, "tempered": 0.55, "stainless": 0.5, "iron": 0.75,
    "aluminium": 2, "brass": 1.5, "bronze": 0.9, "plastic": 1.6,
}  # fmt: skip
_KIN: dict[CuttingClass, CuttingClass] = {"bronze": "brass", "plastic": "aluminium"}


def speeds_from(carbon: float) -> dict[CuttingClass, float]:
    """The speed for carbon steel, lowered for each slower class and never raised."""
    return {column: round(carbon * min(1, pace / _PACE["carbon"]), 1) for column, pace in _PACE.items()}


class Tool(Model):
    """A family has `sizes`, or every size from `size_min` to `size_max`; `{size}` in its name stands for the one used.

    The size is the diameter, but the width of a grooving blade or a broach, the pitch of a threading insert and the
    module of a hob. Keys ending in `_per_size` are multiplied by it.
    """

    id: Text
    name: Names
    enabled: Flag = True
    does: Texts  # kinds of step; for a gauge, what it measures
    suits: tuple[CuttingClass, ...] = ()  # made for these classes: offered first for them, and for no other
    source: Text = ""
    assumed: Texts = ()
    gauge: Flag = False
    cut: Literal["rough", "finish"] | None = None
    carbide: Flag = False
    hand: Literal["right", "left"] | None = None  # of the threads that it is made for
    min_work: Positive | None = None  # taken by itself only for work of this diameter or more
    min_batch: Count | None = None  # and only on a CNC machine, for this many pieces or more
    holder: Text | None = None
    insert: Text | None = None

    sizes: tuple[Positive, ...] = ()
    size_min: NonNegative | None = None
    size_max: Positive | None = None
    size_step: Positive | None = None
    resolution: Positive | None = None

    vc: dict[CuttingClass, Positive] = {}  # noqa: RUF012
    life_min: Positive | None = None  # at those speeds, and the price of renewing it; else those of its family
    edge_price: NonNegative | None = None
    f: Positive | None = None
    f_per_size: Positive | None = None
    f_min: Positive | None = None
    f_max: Positive | None = None
    ap: Positive | None = None
    ap_min: Positive | None = None
    ap_max: Positive | None = None
    ap_per_size: Positive | None = None

    kappa: Positive = 90  # of a drill, half its point angle
    opens_holes: Flag = True  # a drill that may follow a smaller hole
    nose_radius: Positive | None = None
    teeth: Count | None = None
    diameter: Positive | None = None
    width: Positive | None = None
    reach: Positive | None = None
    reach_per_size: Positive | None = None
    min_bore: Positive | None = None
    min_bore_per_size: Positive | None = None
    depth_max: Positive | None = None  # radial: of a groove, or of the shoulder a turning tool can dip behind

    def speed_for(self, column: CuttingClass) -> float | None:
        """The speed for a class; without one, that of the nearest class, lowered for a slower class, never raised."""
        if not self.vc:
            return None
        if column in self.vc:
            return self.vc[column]
        near = min(self.vc, key=lambda other: (other != _KIN.get(column), abs(_PACE[other] - _PACE[column])))
        return self.vc[near] * min(1, _PACE[column] / _PACE[near])
