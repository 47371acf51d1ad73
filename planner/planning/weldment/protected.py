"""The finished surfaces of a component that must be covered, masked or restored."""

from collections.abc import Mapping

from planner.base.size import Size
from planner.base.wording import Words, say
from planner.features.drilled import Drilled
from planner.model.turned import TurnedPart
from planner.planning.block.words import face_name
from planner.planning.weldment.item import Item
from planner.planning.weldment.other_item import OtherItem
from planner.planning.weldment.plate_item import PlateItem
from planner.planning.weldment.round_item import RoundItem
from planner.planning.weldment.section_item import SectionItem

_TAPPED_BY_HAND = 60


def drawn_in(items: Mapping[str, Item]) -> dict[str, Words]:
    """What to do by hand about the threads and the honed bores that are finished before welding."""
    found: dict[str, Words] = {}
    for id, item in items.items():
        bores = item.part.inner_sections() if isinstance(item, RoundItem) and isinstance(item.part, TurnedPart) else ()
        jobs = []
        for placed in bores:
            assert isinstance(item, RoundItem)
            small = max(item.finished.length / 3, placed.d0) <= _TAPPED_BY_HAND  # so its thread is beside the weld
            if placed.section.thread and placed.ref not in item.later and small:
                jobs.append(say("weld.restore.thread", thread=placed.section.thread))
            elif placed.section.d and placed.section.d.toleranced and item.delivered(placed):
                jobs.append(say("weld.restore.bore", size=placed.section.d))
        if jobs:
            found[id] = say("word.list", items=jobs)
    return found


def takes_a_pin(item: Item) -> bool:
    """A bush or an eye: a loose round part with a small bore, and too short to be a pipe."""
    d, bore, length = item.members()[0].cylinder or (0, 0, 0)
    return (
        isinstance(item, RoundItem) and not item.component.at and 0 < bore <= _TAPPED_BY_HAND and d / 2 < length < 4 * d
    )


def seals(item: Item) -> list[Words]:
    """Its working faces, such as a flange has for its gasket."""
    return [face.label for face in item.finished.faces.values() if face.stated] if isinstance(item, RoundItem) else []


def to_mask(item: Item) -> list[Words]:
    """Its fits, threads and working faces by name. Empty where they cannot be named."""
    if isinstance(item, RoundItem):
        drawing, refs = item.finished, finished_surfaces(item)
        exact = [surface.label for surface in drawing.surfaces if surface.size and surface.ref in refs]
        cut = [
            feature.name
            for feature in drawing.features.values()
            if feature.threaded or any(isinstance(c.size, Size) and c.size.grade for c in feature.checks())
        ]
        return [*exact, *cut, *seals(item)] if refs or seals(item) else []
    if isinstance(item, PlateItem):
        refs = finished_surfaces(item)
        return [*map(face_name, item.faces), *(f.name for f in item.finished.features.values() if f.ref in refs)]
    return []


def finished_surfaces(item: Item, early: bool = False) -> list[str]:
    """The references of its fits and threads; with `early`, of those that are there before welding."""
    if isinstance(item, RoundItem) and isinstance(item.part, TurnedPart):
        placed = (*item.part.outer_sections(), *item.part.inner_sections())
        refs = [p.ref for p in placed if p.section.thread or (p.section.d and p.section.d.toleranced)]
        refs += [f.ref for f in item.finished.named(None, Drilled) if f.threaded or f.size.toleranced]
    elif isinstance(item, PlateItem):
        refs = [f.ref for f in item.finished.features.values() if f.threaded or f.size.toleranced]
    elif isinstance(item, SectionItem):
        refs = [ref for ref, holes in item.holes.items() if holes.thread or (holes.d and holes.d.toleranced)]
    else:
        return [item.id] if isinstance(item, OtherItem) and item.has_fits else []
    return [ref for ref in refs if not (early and ref in item.later)]
