"""What a clamp can take, against what a cut needs."""

import math

from planner.base.frozen import frozen
from planner.base.wording import Phrase, say
from planner.geometry.segment import EPS

_FEED_FORCE = 0.4  # of the cutting force
_MOST_LOST = 0.5  # of the grip, to the jaws' own weight at speed


@frozen
class Hold:
    """Friction on Ø`d` from a clamping force. Jaws `length` long also keep the work from tipping about `front`."""

    force_n: float
    friction: float
    d: float | None = None  # None where a cut only pushes the work along, as in a vise
    length: float = 0
    front: float | None = None  # None where the far end is supported
    end: float = 0  # z of the free end
    jaws_kg_m: float = 0  # their mass times its radius, which pulls them open
    rpm: tuple[float, Phrase] | None = None  # a limit for other reasons, and the reason
    distortion: float = 0  # how far out of round the grip presses the work

    def top_rpm(self) -> tuple[float, Phrase] | None:
        opening = 30 / math.pi * math.sqrt(_MOST_LOST * self.force_n / self.jaws_kg_m) if self.jaws_kg_m else None
        limits = [(opening, say("why.n_jaws", n=opening))] if opening else []
        return min([*limits, *filter(None, [self.rpm])], key=lambda limit: limit[0], default=None)

    def safety(self, force_n: float, d: float, n: float = 0, z: float | None = None) -> float:
        """For a force at Ø`d` and at z, against slip and against tipping. With no z, it acts along the axis.

        Slip needs μ·F ≥ √((Fc·d / D)² + Ff²), and three jaws hold a moment of F·(L + μ·D) / 3.
        """
        grip = max(self.force_n - self.jaws_kg_m * (math.pi * n / 30) ** 2, 0)
        if self.d is None:
            return self.friction * grip / force_n
        slip = self.friction * grip / (force_n * math.hypot(d / self.d, _FEED_FORCE))
        if self.front is None or z is None:
            return slip
        return min(slip, self._against(force_n * (abs(z - self.front) + self.length / 2), grip))

    def under_thrust(self, thrust_n: float, circle: float) -> float:
        """The safety against a drill that pushes along the axis on Ø`circle`. Outside the jaws, it tips the work."""
        if self.d is None or self.front is None or circle <= self.d:
            return math.inf
        return self._against(thrust_n * circle / 2, self.force_n)

    def _against(self, moment_nmm: float, grip_n: float) -> float:
        return grip_n * (self.length + self.friction * (self.d or 0)) / 3 / max(moment_nmm, EPS)
