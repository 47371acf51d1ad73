"""A round cut: the surface it is to leave, the metal in its way, and taking that off."""

from dataclasses import replace
from itertools import pairwise
from typing import Literal

from planner.base.frozen import frozen
from planner.base.wording import say
from planner.features.feature import Contour
from planner.geometry.axis import Source
from planner.geometry.ends import SIDES, other, outward
from planner.geometry.profile import Profile
from planner.geometry.segment import EPS, Segment, between
from planner.model.route import StepSpec
from planner.planning.holding.round_work import SurfaceState
from planner.planning.turned.access import TurnedBench
from planner.planning.turned.faces import RingFace
from planner.planning.turned.stock_left import RADIAL, above
from planner.planning.turned.surfaces import Surface
from planner.planning.turned.work import TurnedWork
from planner.stock.shaped import Shaped

_SHOULDER_STOCK = 1.6  # no roughing leaves more on a shoulder
_FACED_UP_TO, _FACED_RATIO = 8, 3
_DRILL_WANDER = 0.1


@frozen
class Metal:
    """What a cut takes: the stretches where there is any, as radial depths."""

    cut: Segment  # the wanted surface, as far as it meets metal
    inner: bool
    depths: tuple[Segment, ...]
    d_start: float
    surface: Surface | None  # the section it finishes
    finish: bool
    shoulder: float = 0  # the height of the shoulder that it faces on its way out

    @property
    def depth(self) -> float:
        return max(max(s.d0, s.d1) for s in self.depths)

    @property
    def d_end(self) -> float:
        return max(self.cut.d0, self.cut.d1)

    @property
    def quality(self) -> Literal["rough", "finish"]:
        return "finish" if self.finish else "rough"

    def passes(self, count: int, approach: float) -> list[tuple[float, float]]:
        """The length and the larger diameter of each pass. It runs only as far as metal stands at its level."""
        ap = self.depth / count
        lengths = [approach + sum(_deeper(s, ap * i) for s in self.depths) for i in range(count)]
        lengths[0] += self.shoulder
        if self.inner:
            return [(length, self.d_end - 2 * ap * i) for i, length in enumerate(lengths)]
        return [(length, self.d_start - 2 * ap * (count - 1 - i)) for i, length in enumerate(lengths)]

    @property
    def shallow(self) -> bool:
        """Roughing that is quicker across, as a face is cut, than along."""
        return not self.finish and self.cut.cylindrical and is_shallow(self.cut.length, self.depth)

    def smallest_pass(self, ap: float) -> float:
        return (self.d_end if self.inner else self.d_start) - 2 * max(self.depth - ap, 0)


def is_shallow(length: float, depth: float) -> bool:
    return length <= _FACED_UP_TO and depth > max(_FACED_RATIO * length, _FACED_UP_TO)


def _deeper(depths: Segment, level: float) -> float:
    low, high = sorted((depths.d0, depths.d1))
    return depths.length * (1 if low > level + EPS else 0 if high <= level + EPS else (high - level) / (high - low))


def surface_named(bench: TurnedBench, spec: StepSpec, inner: bool) -> Surface | None:
    if spec.of is None:
        return None
    drawing = bench.work.drawing
    surface = drawing.surface(spec.of)
    if surface is None or surface.inner != inner:
        names = [s.section.id or s.ref for s in drawing.surfaces if s.inner == inner]
        bench.refuse("no_such_section", "of", name=spec.of, known=names or say("word.none"))
    return surface


def wanted(bench: TurnedBench, spec: StepSpec, inner: bool, grinding: bool = False) -> Segment:
    """The surface that a step is to leave, from its own sizes or from the section it names."""
    piece, surface = bench.work.piece, surface_named(bench, spec, inner)
    z0, z1, d0, d1 = piece.z0, piece.z1, spec.d, spec.d_end
    if surface:
        allowance = 0 if grinding else surface.stock + (spec.cut == "rough") * bench.settings.allowances.finishing
        under = surface.turned.d0 - surface.segment.d0 if surface.blank else 0
        drawn = surface.offset(allowance + under if spec.allowance is None else spec.allowance)
        z0, z1 = drawn.z0, drawn.z1
        if grinding:
            z0, z1 = max(z0, surface.segment.z0), min(z1, surface.segment.z1)
        if drawn.cylindrical:  # an end section runs out through the facing allowance
            z0, z1 = piece.z0 if z0 < EPS else z0, piece.z1 if z1 > bench.work.drawing.length - EPS else z1
        if spec.d is None:
            d0, d1 = drawn.at(z0 if spec.start is None else spec.start), drawn.at(z1 if spec.end is None else spec.end)
    cut = between(
        z0 if spec.start is None else spec.start,
        z1 if spec.end is None else spec.end,
        bench.need(d0 if d0 or d1 else None, "d"),
        d1,
    )
    if min(cut.z1, piece.z1) - max(cut.z0, piece.z0) <= EPS:
        bench.refuse("outside_the_work", z0=cut.z0, z1=cut.z1, left=piece.z0, right=piece.z1)
    return cut


def excess(profile: Profile, cut: Segment, inner: bool) -> tuple[Segment, ...]:
    """Radial depths of the metal that stands beyond a wanted surface."""
    sign = -0.5 if inner else 0.5
    depths = (
        Segment(a, b, sign * (s.at(a) - cut.at(a)), sign * (s.at(b) - cut.at(b)))
        for s in profile.within(cut.z0, cut.z1)
        for a, b in pairwise(s.stops(cut))
    )
    return tuple(s for s in depths if max(s.d0, s.d1) > RADIAL / 2)


def followed(work: TurnedWork, cut: Segment, inner: bool) -> tuple[Segment, ...]:
    """The line that a tool takes: the cut, but round each fillet, on which it leaves as much as beside it."""
    allowances, sign, profile = work.shop.settings.allowances, -1 if inner else 1, Profile((cut,))
    for fillet in fillets_on(work, cut, inner):
        surface = work.drawing.surface(fillet.ref)
        assert surface
        z, d = fillet.end(other(fillet.side or "left"))
        most = surface.stock + allowances.finishing + allowances.before_tempering * work.awaits_tempering
        arcs = [arc.widened(sign * min(max(sign * (cut.at(z) - d), 0), most)) for arc in fillet.cuts]
        profile = profile.lowered(*arcs) if inner else profile.raised(*arcs)
    return profile.segments


def fillets_on(work: TurnedWork, cut: Segment, inner: bool) -> list[Contour]:
    return [f for f in work.drawing.fillets if f.inner == inner and f.z0 < cut.z1 - EPS and cut.z0 + EPS < f.z1]


def standing(work: TurnedWork, cut: Segment, inner: bool) -> tuple[Segment, ...]:
    """Radial depths of the metal that a cut would take."""
    return tuple(depth for s in followed(work, cut, inner) for depth in excess(work.piece.profile(inner), s, inner))


def metal(bench: TurnedBench, spec: StepSpec, cut: Segment, inner: bool) -> Metal:
    work = bench.work
    profile, depths = work.piece.profile(inner), standing(work, cut, inner)
    if not depths:
        bench.refuse("cuts_air", d=cut.largest, z0=cut.z0, z1=cut.z1)
    # Metal that a fillet leaves does not shorten the cut.
    ends = [f for f in fillets_on(work, cut, inner) if f.z0 - EPS <= depths[-1].z1 and depths[0].z0 <= f.z1 + EPS]
    z0, z1 = min([depths[0].z0, *(f.z0 for f in ends)]), max([depths[-1].z1, *(f.z1 for f in ends)])
    cut = cut.between(max(z0, cut.z0), min(z1, cut.z1))
    surface = work.drawing.surface_of(cut, inner) if spec.cut != "rough" else None
    body, shoulder = _less_shoulder_stock(work, cut, inner)
    if shoulder:  # a recess has two
        body, second = _less_shoulder_stock(work, body, inner)
        shoulder += second
    if shoulder and (own := [s for s in depths if body.z0 - EPS <= s.z0 and s.z1 <= body.z1 + EPS]):
        most = max(s.largest for s in own)
        depths = tuple(Segment(s.z0, s.z1, min(s.d0, most), min(s.d1, most)) for s in depths)
    else:
        body, shoulder = cut, 0
    d_start = profile.smallest(body.z0, body.z1) if inner else profile.largest(body.z0, body.z1)
    if ends:
        d_start = (
            cut.smallest - 2 * max(s.largest for s in depths)
            if inner
            else min(d_start, cut.largest + 2 * max(s.largest for s in depths))
        )
    return Metal(cut, inner, depths, d_start, surface, spec.cut == "finish" or surface is not None, shoulder)


def _less_shoulder_stock(work: TurnedWork, cut: Segment, inner: bool) -> tuple[Segment, float]:
    """A cut short of the thin wall of stock on its shoulder, which it takes by facing; and that wall's height."""
    profile, sign, form = work.piece.profile(inner), -1 if inner else 1, work.blank.form
    most = _SHOULDER_STOCK + (form.allowance if isinstance(form, Shaped) else 0)
    for face in _shoulders_by(work, cut, inner, most):
        if abs(cut.edge(other(face.side))[0] - face.turned_z) > most:
            continue
        top = face.low if inner else face.high
        near = profile.within(cut.z0, cut.z1)[:: outward(face.side)]
        wall = near[
            : next((i for i, s in enumerate(near) if min(sign * (s.d0 - top), sign * (s.d1 - top)) < -0.1), None)
        ]
        if wall and sum(s.length for s in wall) < min(most, cut.length - EPS):
            rest = sorted((wall[-1].edge(face.side)[0], cut.edge(face.side)[0]))
            return cut.between(*rest), (face.high - face.low) / 2
    return cut, 0


def _shoulders_by(work: TurnedWork, cut: Segment, inner: bool, margin: float) -> list[RingFace]:
    return work.drawing.shoulders(cut.z0 - 2 * margin, cut.z1 + 2 * margin, inner)


def overcut(work: TurnedWork, cut: Segment, inner: bool) -> tuple[Segment, Segment] | None:
    """Where a cut would go below the drawing: its piece there, and the drawing's."""
    least, mine = work.drawing.least, Profile((cut,))
    found = above(mine, least.inner) if inner else [(b, a) for a, b in above(least.outer, mine)]
    return found[0] if found else None


def take(bench: TurnedBench, cut: Segment, inner: bool, state: SurfaceState | None = None) -> None:
    """Cut the workpiece. `state` is the finish that the cut leaves where it meets metal."""
    work = bench.work
    piece, line = work.piece, followed(work, cut, inner)
    if too_much := next(filter(None, (overcut(work, s, inner) for s in line)), None):
        mine = too_much[0]
        drawn = work.drawing.piece.profile(inner).at(mine.middle)
        bench.fail("cuts_too_much", z0=mine.z0, z1=mine.z1, d=mine.at(mine.middle), drawn=drawn)
    if state:
        state, cleaned = made_here(bench, state, cut.z0), standing(work, cut, inner)
        work.states += tuple(replace(state, z0=s.z0, z1=s.z1) for s in cleaned)
        for face in _shoulders_by(work, cut, inner, EPS):
            foot = cut.edge(other(face.side))[0]
            if abs(foot - face.turned_z) < EPS:
                height = max((s.largest for s in cleaned if s.z0 - EPS <= foot <= s.z1 + EPS), default=0)
                if height > 0.4 * (face.high - face.low) or (height and face.key not in work.faces):
                    work.mark_face(face, state)
    work.piece = piece.cut(inner, *line)
    for side in SIDES:
        centre, (mouth, rim) = piece.centre(side), work.piece.face(side)
        if centre and not (mouth < centre.d - EPS < rim or (centre.plug and mouth <= centre.d + EPS)):
            work.piece = work.piece.without(centre.key)


def made_here(bench: TurnedBench, state: SurfaceState, tag: object) -> SurfaceState:
    """With the set-up that makes it, and the errors that this brings."""
    accuracy = bench.settings.accuracy
    own = (
        _DRILL_WANDER
        if state.drilled
        else accuracy.ground_form
        if bench.kind.startswith("grind")
        else accuracy.turned_form
    )
    axis = bench.work.axis.plus(Source(bench.number, "form", (state.inner, tag)), own)
    squeezed = bench.hold.distortion
    return replace(state, where=bench.where, operation=bench.number, axis=axis, form=own + squeezed, squeezed=squeezed)


def finish(inner: bool, grade: float, ra: float, drilled: bool = False, taper: float = 0) -> SurfaceState:
    return SurfaceState(inner, 0, 0, grade, ra, drilled=drilled, taper=taper)


def uncut(work: TurnedWork, contour: Contour) -> bool:
    if contour.recess and contour.recess not in work.piece.recesses:
        return True
    return not contour.adds and any(standing(work, cut, contour.inner) for cut in work.drawing.turned_cuts(contour))
