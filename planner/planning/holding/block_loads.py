"""What a vise or the clamps on a table can take from a cutter."""

import math

from planner.base.frozen import frozen
from planner.geometry.faces import across, axis_of
from planner.model.solid import BlockClamp
from planner.planning.engine.hold import Hold
from planner.planning.holding.block_setting import Setting

# Assumed: jaws that hold by their lips spring apart there, and lose up to half their force.
_FULL_GRIP, _LIP_SHARE = 10, 0.5
_BOLT_MPA = 120  # assumed: a bolt's clamping force over the square of its hole's diameter
_MAGNET_MPA = 1  # assumed: the pull of a magnetic table
HELD_ALONE, _BLOCKS = 1500, 5000  # mm²: a smaller foot needs support blocks on the magnet, which add this much


@frozen
class BlockHold(Hold):
    """It resists a side force of `slip_n`, and a moment of `tipping_nmm` from a force `lever` above its pivot."""

    slip_n: float = math.inf
    tipping_nmm: float = math.inf
    lever: float = 1

    def safety(self, force_n: float, d: float, n: float = 0, z: float | None = None) -> float:
        """With no z, a drill or a wheel presses the work on to its seat. Otherwise z is the depth of a side force."""
        if z is None:
            return super().safety(force_n, d, n)
        return min(self.slip_n, self.tipping_nmm / max(self.lever - z, 1)) / force_n


def footprint(setting: Setting) -> float:
    return math.prod(map(setting.piece.extent, across(axis_of(setting.face))))


def block_hold(setting: Setting, clamp: BlockClamp, rm: float) -> Hold:
    """Jaws hold 2·μ·F against slip and F·(g/2 + μ·b) against tipping; clamps from above hold μ·F and F·b/2."""
    holding, piece = setting.settings.holding, setting.piece
    full, friction, narrow = 1000 * holding.vise_kn, holding.soft_friction, piece.extent(setting.axes[0])
    if clamp.style == "magnet":
        blocked = setting.on_edge or footprint(setting) < HELD_ALONE
        return Hold(_MAGNET_MPA * (footprint(setting) + blocked * _BLOCKS), friction)
    if clamp.grip:
        band = clamp.grip * piece.extent(3 - clamp.axis - axis_of(clamp.face))
        force = min(full * min(max(clamp.grip / _FULL_GRIP, _LIP_SHARE), 1), band * holding.pressure_share * rm)
        slip, tipping = 2 * friction * force, force * (clamp.grip / 2 + friction * narrow)
        lever = setting.height - clamp.grip / 2
    else:
        force = full * (len(clamp.pads) or (1 if max(piece.size) < 2 * setting.settings.milling.strap_width else 2))
        if clamp.style == "bolted":
            force = sum(cut.feature.count * min(_BOLT_MPA * cut.width**2, full) for cut in setting.bolt_holes)
        slip, tipping, lever = friction * force, force * narrow / 2, setting.height
    return BlockHold(2 * full, friction, slip_n=slip, tipping_nmm=tipping, lever=lever)
