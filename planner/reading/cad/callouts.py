"""The tolerances of an AP242 file. They come from its text: the kernel drops a lower deviation's sign and a fit."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

from planner.reading.cad.exchange import Exchange, Record, Reference

_PREFIXES = {".MILLI.": 1, ".CENTI.": 10, ".DECI.": 100, ".MICRO.": 0.001, None: 1000}
_SIZES, _LOCATIONS = r"(?:DIMENSIONAL|ANGULAR)_SIZE\w*", r"(?:DIRECTED_)?(?:DIMENSIONAL|ANGULAR)_LOCATION\w*"
_FORMS = (
    "angularity circular_runout coaxiality concentricity cylindricity flatness line_profile parallelism "
    "perpendicularity position roundness straightness surface_profile symmetry total_runout"
)
_FORM = "|".join(f"{name.upper()}_TOLERANCE" for name in _FORMS.split())


@dataclass(frozen=True, eq=False)
class Callout:
    """`kind` is size, distance, angle, datum or a tolerance of form or position. `ends` holds its faces' entities."""

    kind: str
    ends: tuple[frozenset[int], ...]
    value: float = 0
    lower: float | None = None
    upper: float | None = None
    fit: str | None = None
    datums: tuple[str, ...] = ()


def read_callouts(exchange: Exchange) -> list[Callout]:
    if not re.search(rf"DIMENSIONAL_CHARACTERISTIC_REPRESENTATION|{_FORM}", exchange.text):
        return []
    reader = _Reader(exchange)
    return [*reader.dimensions(), *reader.forms(), *reader.datums()]


def _parameters(record: Record) -> list[Any]:
    return [value for values in record.values() for value in values]


def _references(value: Any) -> Iterator[Reference]:
    if isinstance(value, Reference):
        yield value
    elif isinstance(value, list | tuple):
        for item in value:
            yield from _references(item)


class _Reader:
    def __init__(self, exchange: Exchange) -> None:
        self.exchange = exchange
        self.items: dict[int, set[int]] = defaultdict(set)
        self.members: dict[int, list[Reference]] = defaultdict(list)
        for _, record in exchange.having("GEOMETRIC_ITEM_SPECIFIC_USAGE|ITEM_IDENTIFIED_REPRESENTATION_USAGE"):
            aspect, *items = [*_references(_parameters(record))] or [Reference(0)]
            self.items[aspect].update(items[1:])
        for _, record in exchange.having("SHAPE_ASPECT_(?:DERIVING_)?RELATIONSHIP"):
            if len(pair := list(_references(_parameters(record)))) == 2:
                datum = "DATUM" in exchange[pair[1]]
                self.members[pair[datum]].append(pair[not datum])

    def faces(self, aspect: Reference) -> frozenset[int]:
        """An aspect names faces, or is made of others; a tolerance may also hang on a size."""
        seen = [aspect]
        for one in seen:
            record = self.exchange[one]
            sized = any(re.fullmatch(_SIZES, name) for name in record)
            further = [*self.members[one], *(_references(_parameters(record)) if sized else ())]
            seen += [other for other in further if other not in seen]
        return frozenset(item for one in seen for item in self.items[one])

    def measure(self, number: object, depth: int = 0) -> float | None:
        """A length in mm, or an angle as it is stated."""
        values = _parameters(self.exchange[number])
        for typed, unit in pairwise(values):
            if isinstance(typed, tuple) and typed[1] and isinstance(value := typed[1][0], float) and depth < 5:
                record = self.exchange[unit]
                if "LENGTH_UNIT" not in record:
                    return value
                if "SI_UNIT" in record:
                    return value * _PREFIXES.get(record["SI_UNIT"][0], 1)
                factor = self.measure(next(_references(record.get("CONVERSION_BASED_UNIT")), None), depth + 1)
                return factor and value * factor
        return None

    def dimensions(self) -> Iterator[Callout]:
        """Those with a tolerance; the others say no more than the solid does."""
        ranges: dict[int, Record] = {}
        for _, record in self.exchange.having("PLUS_MINUS_TOLERANCE"):
            if len(pair := list(_references(_parameters(record)))) == 2:
                ranges[pair[1]] = self.exchange[pair[0]]
        for _, record in self.exchange.having("DIMENSIONAL_CHARACTERISTIC_REPRESENTATION"):
            if len(pair := list(_references(_parameters(record)))) == 2:
                callout = self._dimension(self.exchange[pair[0]], self.exchange[pair[1]], ranges.get(pair[0], {}))
                if callout.fit or callout.lower != callout.upper:
                    yield callout

    def _dimension(self, dimension: Record, values: Record, tolerance: Record) -> Callout:
        located = any(re.fullmatch(_LOCATIONS, name) for name in dimension)
        kind = "angle" if any("ANGULAR" in name for name in dimension) else "distance" if located else "size"
        ends = tuple(map(self.faces, _references(_parameters(dimension))))
        ends = ends[:2] if located else (frozenset[int]().union(*ends),)
        named: dict[str, float] = {}
        for item in _references(_parameters(values)):
            if (value := self.measure(item)) is not None:
                names = (one for one in _parameters(self.exchange[item]) if isinstance(one, str))
                named[next(names, "").lower()] = value
        low, high = named.pop("lower limit", None), named.pop("upper limit", None)
        callout = Callout(kind, ends, named.get("nominal value", next(iter(named.values()), low or 0)))
        if low is not None and high is not None:
            callout = replace(callout, lower=low - callout.value, upper=high - callout.value)
        if len(fit := tolerance.get("LIMITS_AND_FITS", [])) > 2:
            return replace(callout, fit=_fit(*map(str, fit[:3])))
        bounds = [one for one in map(self.measure, tolerance.get("TOLERANCE_VALUE", [])) if one is not None]
        return replace(callout, lower=min(bounds), upper=max(bounds)) if len(bounds) == 2 else callout

    def forms(self) -> Iterator[Callout]:
        for _, record in self.exchange.having(_FORM):
            name = next(name for name in record if re.fullmatch(_FORM, name))
            own = record.get("GEOMETRIC_TOLERANCE") or record[name]
            systems = [own[4:], record.get("GEOMETRIC_TOLERANCE_WITH_DATUM_REFERENCE")]
            letters = dict.fromkeys(letter for system in _references(systems) for letter in self._letters(system))
            size, aspect = [*own, None, None, None, None][2:4]
            faces = self.faces(aspect) if isinstance(aspect, Reference) else frozenset[int]()
            kind = name.removesuffix("_TOLERANCE").lower()
            yield Callout(kind, (faces,), self.measure(size) or 0, datums=tuple(letters))

    def _letters(self, number: Reference, depth: int = 0) -> Iterator[str]:
        record = self.exchange[number]
        if record.get("DATUM"):
            yield str(record["DATUM"][-1])
        elif depth < 5 and any(name.startswith(("DATUM_", "COMMON_DATUM")) for name in record):
            for further in _references(_parameters(record)):
                yield from self._letters(further, depth + 1)

    def datums(self) -> Iterator[Callout]:
        for number, _ in self.exchange.having("DATUM"):
            yield Callout("datum", (self.faces(number),), datums=tuple(self._letters(number)))


def _fit(deviation: str, zone: str, grade: str) -> str:
    """('H', 'hole', '7') is H7. Some systems write a shaft's letter in capitals, or the whole class in one place."""
    letters = re.sub(r"[^A-Za-z]", "", deviation)
    letters = {"hole": letters.upper(), "shaft": letters.lower()}.get(zone.lower(), letters)
    return letters + (re.sub(r"\D", "", deviation) or re.sub(r"\D", "", grade.partition(".")[0]))
