"""Ids that a part file refers to, put in the letter case in which they are defined."""

from collections.abc import Iterable
from typing import TypeVar

from planner.model.part import Part
from planner.model.route import OperationSpec
from planner.model.shop import Shop
from planner.reading.hints import fold

P = TypeVar("P", bound=Part)
T = TypeVar("T", bound=OperationSpec)


class _Spelling:
    def __init__(self, names: Iterable[str]) -> None:
        self.names = {fold(name): name for name in names}

    def __call__(self, word: str | None) -> str | None:
        """An unknown word stays as typed, for its message."""
        if word and fold(word).partition(".")[0] in ("profile", "bore", "bore_right", "holes", "cross_holes"):
            return self.names.get(fold(word), fold(word))
        return word and self.names.get(fold(word), word)


def respelled(part: P, shop: Shop, ids: Iterable[str]) -> P:
    machine, tool, feature = _Spelling(shop.machines), _Spelling(shop.tools), _Spelling(["teeth", "threads", *ids])

    def operation(spec: T) -> T:
        steps = tuple(
            step.model_copy(update={"kind": fold(step.kind), "tool": tool(step.tool), "of": feature(step.of)})
            for step in spec.steps
        )
        words = {key: getattr(spec, key, None) for key in ("kind", "after", "before")}
        kinds = {key: fold(kind) for key, kind in words.items() if isinstance(kind, str)}
        return spec.model_copy(update={**kinds, "machine": machine(spec.machine), "steps": steps})

    def named(only: tuple[str, ...]) -> tuple[str | None, ...]:
        """`only: teeth, seat` needs no brackets."""
        words = (text.split(",") if fold(text) not in feature.names else [text] for text in only)
        return tuple(feature(word.strip()) for group in words for word in group)

    changes = {
        "machines": {fold(kind): machine(name) for kind, name in part.machines.items()},
        "operations": tuple(map(operation, part.operations)),
        "extra": tuple(map(operation, part.extra)),
        "heat_treatment": tuple(
            item.model_copy(update={"only": named(item.only), "but": named(item.but)}) for item in part.heat_treatment
        ),
    }
    return part.model_copy(update={key: value for key, value in changes.items() if value})
