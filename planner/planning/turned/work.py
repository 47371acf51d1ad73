"""A turned part on its way through a route: what treatments and coatings do to it, and what it can be held by."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from planner.base.size import Size
from planner.base.wording import Words, say
from planner.features.centre import Centre
from planner.features.drilled import Drilled
from planner.features.feature import Feature, Flanked
from planner.features.thread import ScrewThread
from planner.geometry.axis import Source
from planner.geometry.ends import Side, other
from planner.geometry.segment import EPS
from planner.planning.heat import AFTER_ROUGHING, too_hard_to_cut
from planner.planning.holding.round_work import ROUGH_GRADE, SurfaceState
from planner.planning.turned.choices import tolerance
from planner.planning.turned.cut_work import CutWork
from planner.planning.turned.spoiling import grows_out, moves, outgrown, quench_runout
from planner.planning.turned.surfaces import Surface
from planner.requirements.coating import Coat
from planner.requirements.heat_treatment import HARDENING, HeatTreatment

SCALED_RA = 12.5
_ALWAYS_THROUGH = 40  # mm that any steel for tempering takes to its core
_LITTLE_OFF, _LONG = 0.7, 3  # of the blank's diameter
_SLIGHT = 0.05  # of a tolerance
_THIN_LAYER = 0.004
_THREAD_PLAY = 0.012  # a thicker layer makes a thread bind


class TurnedWork(CutWork):
    def heat(self, treatment: HeatTreatment) -> None:
        super().heat(treatment)
        drawing, accuracy, name = self.drawing, self.shop.settings.accuracy, say(f"process.{treatment.process}")
        if treatment.process in ("quench_temper", "normalize"):
            self.states = tuple(replace(s, grade=ROUGH_GRADE, ra=SCALED_RA, where=treatment.where) for s in self.states)
            self.faces = {}
        for surface in drawing.surfaces:
            if grows_out(treatment, surface, accuracy):
                self.change(surface, lambda state: replace(state, spoilt_by=name))
        if treatment.process not in HARDENING:
            return
        self.straightened, bend = False, quench_runout(self.part, accuracy)
        # Quenching moves a hardened surface by more than turning holds, and spoils the centre holes.
        hardened_grade = self.shop.settings.rules.turning_grade + 1

        def moved(surface: Surface, state: SurfaceState) -> SurfaceState:
            hard = surface.hardened and treatment.reaches(*surface.names)
            spoilt = (surface.grade or math.inf) < accuracy.quenched_grade and not surface.toothed
            spoilt |= outgrown(surface, accuracy)
            axis = state.axis.plus(Source(0, "quench", surface.ref), bend)
            grade = max(state.grade, hardened_grade * hard)
            return replace(
                state,
                grade=grade,
                where=treatment.where,
                axis=axis,
                form=state.form + accuracy.quench_runout / 2,
                spoilt_by=name if spoilt else None,
            )

        for surface in drawing.surfaces:
            if moves(treatment, surface, self.part, accuracy):
                self.change(surface, partial(moved, surface))
        furnace = treatment.process != "induction_harden"
        bent = {f.key for f in self.piece.features if not isinstance(f, Centre) and (furnace or drawing.hardened(f))}
        self.axes = {
            key: axis.plus(Source(0, "quench", key), bend) if key in bent else axis for key, axis in self.axes.items()
        }
        if furnace:
            warp = {
                key: accuracy.quench_runout + accuracy.quench_growth * drawing.faces[key].high for key in self.faces
            }
            self.faces = {key: replace(state, form=state.form + warp[key]) for key, state in self.faces.items()}
        spoilt = (replace(f, done=False) if self._spoilt(f) else f for f in self.piece.features)
        self.piece = replace(self.piece, features=tuple(spoilt))

    def change(self, surface: Surface, change: Callable[[SurfaceState], SurfaceState]) -> None:
        """Change the state of a section, with no metal taken off it."""
        s = surface.segment
        own = (k for k in self.states if k.inner == surface.inner and k.z0 < s.z1 - EPS and s.z0 + EPS < k.z1)
        self.states += tuple(change(replace(k, z0=max(k.z0, s.z0), z1=min(k.z1, s.z1))) for k in own)

    def masked(self, coat: Coat) -> list[Words]:
        drawing, fits = self.drawing, coat.coating.fits if coat.coating else "allow"
        if fits == "grind":
            return [say("word.all_but", zones=[s.label for s in drawing.outer if s.shift < 0])]
        threads = [f.name for f in drawing.features.values() if f.threaded and coat.growth > _THREAD_PLAY]
        exact = [surface.label for surface in drawing.surfaces if self._outgrows(surface, coat)]
        # Holes, keyways and the like are cut with tools of their size, which cannot allow for a layer.
        sized = [
            f.name
            for f in drawing.features.values()
            for sizes in [
                [check.size for check in f.checks() if isinstance(check.size, Size) and check.size.toleranced]
            ]
            if not f.threaded and any(2 * coat.growth > tolerance(size) / 4 for size in sizes)
        ]
        return [*exact, *sized, *threads]

    def room_for_coating(self) -> float:
        """What a layer that is not masked adds to a thread's pitch diameter: on 60° flanks, four times itself."""
        coat = self.coat
        plated = coat and coat.coating and coat.coating.fits == "allow" and not self.coated
        return round(4 * coat.growth, 3) if coat and plated and _THIN_LAYER < coat.growth <= _THREAD_PLAY else 0

    def coating_aim(self, coat: Coat) -> Words:
        reground = [surface.size for surface in self.drawing.surfaces if surface.last_touch == "regrind"]
        if not reground:
            return ""
        spread = max((tolerance(size) for size in reground if size and size.toleranced), default=0)
        more = self.shop.settings.accuracy.regrinding_stock / 2 + spread
        return say("word.plate_thicker", thickness=round(coat.thickness_um + 1000 * more))

    def _outgrows(self, surface: Surface, coat: Coat) -> bool:
        """Whether the layer takes a size out of its limits, when no cut has allowed for it."""
        size, bright = surface.size, self.blank.form.delivered(surface.inner)
        if not (size and size.toleranced) or surface.shift:
            return False
        if surface.delivered and bright and not surface.inner:
            return bright.limits()[1] + 2 * coat.growth > size.limits()[1] + _SLIGHT * tolerance(size)
        return 2 * coat.growth > tolerance(size) / 4

    def _spoilt(self, feature: Feature) -> bool:
        lapped = isinstance(feature, Drilled) and self.drawing.lapped(feature)
        return (
            lapped
            or isinstance(feature, Centre)
            or (self.drawing.hardened(feature) and self.drawing.flank_stock(feature) > 0)
        )

    def hard_by(self, z0: float, z1: float, inner: bool) -> HeatTreatment | None:
        """The treatment that has left this stretch too hard for a cutting edge."""
        touched = [
            s for s in self.drawing.surfaces if s.inner == inner and s.segment.z0 < z1 - EPS and z0 + EPS < s.segment.z1
        ]
        for treatment in self.treated:
            teeth = "teeth" in treatment.only and any(s.toothed for s in touched)
            skin_only = treatment.process == "induction_harden" and inner
            whole = (
                not treatment.only
                and not skin_only
                and not (touched and not any(treatment.reaches(*s.names) for s in touched))
            )
            named = bool(treatment.only) and any(treatment.reaches(*s.names) for s in touched)
            if too_hard_to_cut(treatment, self.shop.settings.rules) and (whole or teeth or named):
                return treatment
        return None

    def case_stock(self, treatment: HeatTreatment) -> float:
        drawing = self.drawing
        stocks = [s.stock / 2 for s in drawing.surfaces if treatment.reaches(*s.names)]
        stocks += [face.stock for face in drawing.faces.values() if not treatment.only]
        return max(
            stocks + [drawing.flank_stock(f) for f in drawing.features.values() if drawing.hardened(f)], default=0
        )

    def uncut_under(self, treatment: HeatTreatment) -> list[Words]:
        drawing, piece, slack = self.drawing, self.piece, treatment.depth.least / 2 if treatment.depth else 0
        uncut: list[Words] = []
        for s in drawing.surfaces:
            z = (s.segment.z0 + s.segment.z1) / 2
            over = (
                s.turned.at(z) - piece.inner.at(z)
                if s.inner
                else piece.outer.at(z) - max(s.turned.at(z), drawing.piece.outer.at(z))
            )
            if treatment.reaches(*s.names) and over > slack:
                uncut.append(s.label)
        teeth = (f for f in drawing.named(None, Flanked) if f.teeth and drawing.hardened(f))
        return uncut + [f.name for f in teeth if piece.feature(f.key) is None]

    def zone_names(self, treatment: HeatTreatment) -> list[Words]:
        def named(name: str) -> Words:
            if surface := self.drawing.surface(name):
                return say("word.stretch", size=surface.label, l=surface.segment.length)
            features = self.drawing.named(name, Feature)
            if features:
                return features[0].name
            return say(f"word.{name}") if name in ("teeth", "threads") else name

        return [named(name) for name in treatment.only or treatment.but]

    def hardened_length(self, treatment: HeatTreatment) -> float:
        teeth = "teeth" in treatment.only
        return sum(
            s.segment.length for s in self.drawing.surfaces if treatment.reaches(*s.names) or (teeth and s.toothed)
        )

    @property
    def may_temper_blank(self) -> bool:
        """A thin blank hardens right through. Roughing it first takes twice the set-ups, above all when it is long."""
        part, plain, d = self.part, self.drawing.plain, self.blank.diameter or math.inf
        treatments = [t for t in part.heat_treatment if t.process in AFTER_ROUGHING]
        through = max([_ALWAYS_THROUGH, *(data.through_mm or 0 for data in self.material.treatments.values())])
        little = d <= _ALWAYS_THROUGH or plain.outer.smallest() > _LITTLE_OFF * d or plain.length > _LONG * d
        return all(t.process == "quench_temper" for t in treatments) and d <= through and little


def holding_thread(work: TurnedWork, side: Side | None = None) -> ScrewThread | None:
    """The thread that the work can be screwed to a fixture by, with the end `side` free."""
    threads = [feature for feature in work.piece.features if isinstance(feature, ScrewThread)]
    if side:
        tail = work.drawing.plain.end(other(side))
        threads = [thread for thread in threads if min(abs(thread.z0 - tail), abs(thread.z1 - tail)) < EPS]
    return max(threads, key=lambda thread: (thread.inner, thread.d), default=None)


def holding_taper(work: TurnedWork, side: Side) -> Surface | None:
    """A finished taper shank at the end away from `side`."""
    shank = work.drawing.outer[-1 if side == "left" else 0]
    narrows = shank.segment.edge(other(side))[1] < shank.segment.edge(side)[1]
    return shank if shank.section.taper and narrows and shank.ground and work.is_finished(shank) else None
