"""How each section of a turned part gets its size and its finish: turned, ground, lapped, polished or left alone."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import get_args

from planner.base.size import Size
from planner.features.eccentric import Throw
from planner.features.feature import Feature
from planner.geometry.ends import SIDES
from planner.geometry.segment import EPS
from planner.model.settings import Settings
from planner.model.shop import Shop
from planner.model.turned import Placed, TurnedPart
from planner.planning.heat import too_hard_to_cut
from planner.planning.turned.choices import Choices, is_soft, quenches, tolerance
from planner.planning.turned.spoiling import grows_out, moves, outgrown, quench_runout
from planner.planning.turned.surfaces import MANDREL_MIN, MANDREL_SEATS, REAMED_RA, LastTouch, Surface
from planner.requirements.coating import Coat, coat_of
from planner.stock.bright import ChromedBar
from planner.stock.form import StockForm

_MANDREL_BORES = 6  # the longest part that its bore locates, in bore diameters
_SPIGOT_LENGTH = 0.12  # of its diameter
_QUILL = 5  # diameters that a bore grinder reaches
_COAT_SHARE = 0.05  # a layer that takes less of a tolerance needs no allowing for
_PLAIN_STOCK = 0.05  # a fit that lies further than this from its nominal size gets more stock


class Finisher:
    def __init__(self, part: TurnedPart, shop: Shop, choices: Choices, features: Sequence[Feature]) -> None:
        self.part, self.shop, self.choices, self.features = part, shop, choices, features
        self.rules, self.accuracy = shop.settings.rules, shop.settings.accuracy
        self.soft = is_soft(part, shop)
        self.coat = coat_of(part.coating, shop.coatings.values()) if part.coating else None
        self.placed = part.outer_sections() + part.inner_sections()
        sections = [placed.section for placed in self.placed]
        self.related = [value for section in sections for value in section.of_the_surface().values()]
        self.related += (value for section in sections for _, _, value in section.of_the_faces(SIDES))

    def surfaces(self) -> list[Surface]:
        found = [self._finished(self._plain(placed)) for placed in self.placed]
        found = self._coated(found) if self.coat and self.coat.coating else found
        throat = self._throat(found)
        return [replace(surface, locates=surface is throat) for surface in found]

    def _plain(self, placed: Placed) -> Surface:
        section, own = placed.section, [feature for feature in self.features if feature.ref == placed.ref]
        sizes = [size for size in (section.d, section.d_end) if size and size.nominal]
        size = min(sizes, key=lambda size: size.grade or math.inf, default=None)
        blank = next(filter(None, (feature.turned_size() for feature in own)), None)
        formed = placed.outline != (placed.line,)
        surface = Surface(
            placed.ref,
            section,
            placed.segment,
            placed.inner,
            section.ra or self.part.ra,
            size,
            blank=blank,
            formed=formed,
        )
        if any(isinstance(feature, Throw) for feature in own):
            return replace(surface, size=Size(surface.segment.d0), ra=math.inf)
        hard = (t for t in quenches(self.part) if too_hard_to_cut(t, self.rules) and t.reaches(*surface.names))
        return replace(
            surface, hardened=any(t.only or t.process != "induction_harden" or not placed.inner for t in hard)
        )

    def _finished(self, surface: Surface) -> Surface:
        rules, accuracy, grade = self.rules, self.accuracy, surface.grade or math.inf
        if surface.blank or surface.section.thread or math.isinf(surface.ra):
            return surface
        if (ra := self._as_delivered(surface)) is not None:
            return self._touched(replace(surface, delivered=True), "polish" if surface.ra < ra else None)
        moved = self.moved(surface) and grade < (
            rules.turning_grade + surface.hardened if surface.toothed else accuracy.quenched_grade
        )
        moved |= self.moved(surface) and outgrown(surface, accuracy)
        best_grade, best_ra = turning_holds(self.shop.settings, self.soft)
        surface = replace(surface, spigot=self._is_spigot(surface))
        closer = grade < best_grade - surface.spigot or moved or self._close_form(surface)
        ground = closer or surface.ra < best_ra
        touch: LastTouch | None = None
        for_its_finish = self.choices.polished and not (closer or surface.hardened)
        if self.soft or surface.formed or for_its_finish:
            ground, touch = False, "lap" if closer else "polish" if ground else None
        elif ground and surface.inner and not self._grinder_reaches(surface):
            reamed = not moved and surface.ra >= REAMED_RA and grade >= rules.turning_grade
            ground, touch = (False, None if reamed else "lap")
        if (ground and (grade < rules.grinding_grade or surface.ra < rules.grinding_ra)) or self.nitrided(surface):
            touch = "lap"
        kinds = ("grind_bore",) if surface.inner else ("grind", "grind_centreless")
        ground = self.choices.takes(ground, kinds, lambda _, step: surface.meant_by(step))
        return self._touched(replace(surface, stock=self._stock(surface) if ground else 0), touch)

    def _is_spigot(self, surface: Surface) -> bool:
        s, size = surface.segment, surface.size
        short = s.cylindrical and s.length <= _SPIGOT_LENGTH * s.d0 and not (self.soft or quenches(self.part))
        return bool(short and size and size.toleranced and tolerance(size) >= self.accuracy.spigot_tolerance)

    def _touched(self, surface: Surface, touch: LastTouch | None) -> Surface:
        """A lap needs a little stock, and nitriding brings that by itself."""
        for kind in get_args(LastTouch):
            if self.choices.takes(
                touch == kind, (kind,), lambda _, step: step.of is not None and surface.meant_by(step)
            ):
                stock = self.accuracy.lapping_stock * (kind == "lap" and not self.nitrided(surface))
                stock *= 1 + 2 * self.moved(surface) * (not surface.ground)
                return replace(surface, last_touch=kind, shift=-stock if surface.inner else stock)
        return surface

    def _as_delivered(self, surface: Surface) -> float | None:
        """The roughness that the stock gives a section which can stay as it comes."""
        stock, s, size = self.choices.stock, surface.segment, surface.size
        if not surface.section.machined:
            return 0
        bright = stock.delivered(surface.inner) if stock else None
        if not (stock and bright and size and s.cylindrical and not surface.formed) or abs(s.d0 - bright.nominal) > EPS:
            return None
        spoilt = self.moved(surface) and (size.grade or math.inf) < self.accuracy.quenched_grade
        sold = self.shop.settings.stock.forms.get(stock.kind)
        return (sold and sold.ra) or self.part.ra if size.holds(bright) and not spoilt else None

    def moved(self, surface: Surface) -> bool:
        return any(moves(treatment, surface, self.part, self.accuracy) for treatment in quenches(self.part))

    def nitrided(self, surface: Surface) -> bool:
        return any(grows_out(treatment, surface, self.accuracy) for treatment in self.part.heat_treatment)

    def _close_form(self, surface: Surface) -> bool:
        """Whether a tolerance on it, or one that it is the datum of, is beyond the lathe or beyond a quench."""
        accuracy, own = self.accuracy, surface.section.of_the_surface()
        asked = [value.tolerance for value in own.values() if not surface.toothed]
        asked += (value.tolerance for value in self.related if surface.section.datum in value.datums)
        reach = 2 * accuracy.turned_form + self.moved(surface) * 2 * quench_runout(self.part, accuracy)
        return surface.ref in self.choices.ground or min(asked, default=math.inf) < reach

    def _grinder_reaches(self, surface: Surface) -> bool:
        s = surface.segment
        depth = min(s.z1, self.part.total_length - s.z0)
        grinders = [m for m in self.shop.machines.values() if "grind_bore" in m.kinds]
        least = max((m.min_bore or 0 for m in grinders), default=math.inf)
        return (
            s.d0 >= least
            and depth <= _QUILL * s.d0
            and any(s.d0 <= (m.max_bore or s.d0) and depth <= (m.travel or depth) for m in grinders)
        )

    def _stock(self, surface: Surface) -> float:
        allowances, d = self.shop.settings.allowances, surface.segment.largest
        rows = allowances.grinding_bore if surface.inner else allowances.grinding
        row = next((row for row in rows if d <= row[0]), rows[-1])
        column = 0 if surface.inner else sum(self.part.total_length > length for length in allowances.grinding_lengths)
        size = surface.size
        beyond = (-(size.lower or 0) if surface.inner else size.upper or 0) if size else 0
        more = math.ceil(beyond / _PLAIN_STOCK) * _PLAIN_STOCK if beyond > _PLAIN_STOCK else 0
        return round(
            row[min(column + 1, len(row) - 1)] + bool(quenches(self.part)) * allowances.grinding_hardened + more, 6
        )

    def _coated(self, surfaces: list[Surface]) -> list[Surface]:
        """A fit is made to allow for its layer. Hard chrome goes on the finest outer sections, and is ground."""
        coat = self.coat
        assert coat and coat.coating
        if coat.coating.fits == "mask" or plated_already(coat, self.choices.stock):
            return surfaces
        chromed = [s for s in surfaces if not s.inner and not s.blank and not s.toothed]
        finest = min((s.ra for s in chromed), default=0)

        def coated(surface: Surface) -> Surface:
            size, growth = surface.size, 2 * coat.growth
            if coat.coating and coat.coating.fits == "grind":
                if surface not in chromed or surface.ra > finest:
                    return surface
                # The layer is thinnest where the largest base is ground to the smallest size.
                spread = tolerance(size) if size and size.toleranced and surface.ground else 0
                touch: LastTouch = "polish" if surface.formed or not surface.ground else "regrind"
                return replace(self._touched(replace(surface, last_touch=None), touch), shift=-growth - spread)
            if size and size.toleranced and growth > _COAT_SHARE * tolerance(size) and not surface.delivered:
                return replace(surface, shift=surface.shift + (growth if surface.inner else -growth))
            return surface

        return list(map(coated, surfaces))

    def before_coating(self, size: Size, inner: bool) -> Size:
        """The limits of a groove's bottom that the layer then brings into its own."""
        coat = self.coat
        if not (coat and coat.coating and coat.coating.fits == "allow") or size.upper is None or size.lower is None:
            return size
        by = 2 * coat.growth * (1 if inner else -1)
        slight = abs(by) <= _COAT_SHARE * tolerance(size)
        return size if slight else Size(size.nominal, None, round(size.upper + by, 3), round(size.lower + by, 3))

    def _throat(self, surfaces: list[Surface]) -> Surface | None:
        """The bore that a mandrel takes, where the outside is ground or toothed."""
        bores, length = [surface for surface in surfaces if surface.inner], self.part.total_length
        bottom = length - sum(surface.segment.length for surface in bores)
        # A cup's thin bottom has no room for a centre hole.
        cup = len(bores) == 1 and bottom < min(0.3 * bores[0].segment.d0 + 5, length / 2)
        faced_on_it = bool(quenches(self.part)) and any(s.section.face_runout for s in surfaces)
        if not (bottom < EPS or cup) or not (
            faced_on_it or any(s.ground or s.toothed for s in surfaces if not s.inner)
        ):
            return None
        throat = min(bores, key=lambda surface: surface.segment.smallest)
        d = throat.segment.d0
        lands = [surface.segment for surface in bores if abs(surface.segment.d0 - d) < EPS]
        # The outside must run true to a ground bore, which a mandrel in another one would not give.
        astray = not throat.ground and any(surface.ground for surface in bores)
        unfit = (
            throat.section.thread
            or throat.formed
            or not throat.segment.cylindrical
            or d < MANDREL_MIN
            or length > _MANDREL_BORES * d
            or length > MANDREL_SEATS * (lands[-1].z1 - lands[0].z0)
            or throat.section.edges
        )
        return None if astray or unfit else throat


def turning_holds(settings: Settings, soft: bool) -> tuple[float, float]:
    """The IT grade and the Ra of a finishing cut."""
    rules, accuracy = settings.rules, settings.accuracy
    if soft:
        return min(accuracy.fine_turning_grade, rules.turning_grade), min(accuracy.fine_turning_ra, rules.turning_ra)
    return rules.turning_grade, rules.turning_ra


def plated_already(coat: Coat, stock: StockForm | None) -> bool:
    return isinstance(stock, ChromedBar) and coat.coating is not None and coat.coating.fits == "grind"
