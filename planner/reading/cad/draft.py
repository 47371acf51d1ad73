"""A part file in the making, and what is known of how it fits the solid."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from planner.base.wording import Phrase
from planner.reading.cad.callouts import Callout
from planner.reading.cad.reading import Line
from planner.reading.cad.shape import Array, Face, Room, Shape
from planner.reading.cad.tolerances import Tolerances


class Entry(dict[str, Any]):
    """One mapping of the file. A key with no value is left out."""

    def __init__(self, **values: Any) -> None:
        super().__init__({key: value for key, value in values.items() if value not in (None, [], {})})
        self.remarks: list[Phrase] = []  # written beside it
        self.guesses: list[Phrase] = []  # written beside it, and given as warnings
        self.implied: list[Face] = []  # faces that it stands for without stating their shape, as a thread's flanks
        self.under: dict[Face, Array] = {}  # points that must be metal for an implied face to count
        self.slack: dict[int, float] = {}  # by face: how far from it the draft's surface is meant to lie
        self.rooms: list[Room] = []  # what it cuts away, where the file does not say at which angle
        self.zones: list[Room] = []  # where round faces go unchecked, as a shoulder does beside teeth

    def taking(self, others: Iterable["Entry"]) -> "Entry":
        """With all that is known of the entries that it replaces."""
        for other in others:
            self.remarks += [one for one in other.remarks if one not in self.remarks]
            self.guesses += [one for one in other.guesses if one not in self.guesses]
            self.implied += other.implied
            self.under |= other.under
            self.slack |= other.slack
            self.rooms += other.rooms
            self.zones += other.zones
        return self


@dataclass
class Draft:
    """`shape` lies in the coordinates of the part file."""

    shape: Shape
    keys: Entry
    tolerances: Tolerances
    helical: bool = False  # its threads are modelled with their grooves, which then count in the volume

    @classmethod
    def of(cls, shape: Shape, callouts: Sequence[Callout]) -> "Draft":
        return cls(shape, Entry(), Tolerances(shape, callouts))


def entries_in(value: object) -> Iterator[Entry]:
    if isinstance(value, Entry):
        yield value
    for item in value.values() if isinstance(value, dict) else value if isinstance(value, list) else ():
        yield from entries_in(item)


def plain(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: plain(item) for key, item in value.items()}
    return [plain(item) for item in value] if isinstance(value, list) else value


def lines_of(keys: Entry) -> dict[str, Any]:
    def line(entry: Entry) -> Line:
        whole = Entry().taking(entries_in(entry))
        return Line(plain(entry), tuple(whole.remarks), tuple(whole.guesses))

    return {
        key: [line(item) for item in value] if isinstance(value, list) else plain(value) for key, value in keys.items()
    }


def one_or_list(values: Sequence[Any]) -> Any:
    return values[0] if len(values) == 1 else list(values)
