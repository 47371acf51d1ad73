"""Two people's changes to one part file, joined field by field."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from difflib import SequenceMatcher
from typing import Any, NamedTuple

from planner.base.wording import Wording
from planner.web.edits import Document
from planner.web.fields import capitalised, joined, name_of
from planner.web.form import field_path, form_of
from planner.web.spans import Address

_COMMENT = re.compile(r"(?<!\S)#.*")


class Change(NamedTuple):
    """What one side makes of `there`, which is the other side's value at its `address`."""

    address: Address
    value: Any
    there: Any = None
    clashes: bool = False
    appends: bool = False


@dataclass(frozen=True)
class Merged:
    """Both texts have all changes that do not clash; where they do, each has its own side's."""

    mine: str
    theirs: str
    clashes: list[Change]


def merged(base: str, mine: str, theirs: str) -> Merged:
    """Raises InputError where a text cannot be worked on."""
    old, my, their = Document(base), Document(mine), Document(theirs)
    onto_theirs, onto_mine = _changes_of(old, my, their), _changes_of(old, their, my)
    texts = _applied(my, onto_mine, their, base), _applied(their, onto_theirs, my, base)
    if clashes := [one for one in onto_theirs if one.clashes]:
        return Merged(*texts, clashes)
    # A list that is written anew loses its layout.
    rewritten = [sum(isinstance(one.there, list) for one in changes) for changes in (onto_mine, onto_theirs)]
    best = texts[0] if rewritten[0] < rewritten[1] and not any(one.clashes for one in onto_mine) else texts[1]
    return Merged(best, best, [])


def _changes_of(old: Document, new: Document, other: Document) -> list[Change]:
    """A change that names a row by its number cannot follow the other side's renumbering, nor the other way round."""
    changes, back = (list(_changes((), old.data, *pair)) for pair in ((new.data, other.data), (other.data, new.data)))

    def names(change: Change, table: str) -> bool:
        return bool(re.search(rf"\b{table}\.[\d?]", repr(change.value)))

    theirs, own = _renumbered(old, other), _renumbered(old, new)
    stale = {table for table in own if any(names(one, table) for one in back)}
    stale |= {table for table in own for one in changes if one.clashes and one.address == (table,)}
    return [
        one._replace(clashes=True)
        if any(names(one, table) for table in (*theirs, *stale)) or one.address[0] in stale
        else one
        for one in changes
    ]


def _renumbered(old: Document, new: Document) -> list[str]:
    lists = ((key, rows, new.data.get(key)) for key, rows in old.data.items() if isinstance(rows, list))
    return [key for key, rows, now in lists if isinstance(now, list) and not _in_place(rows, now)]


def _changes(address: Address, old: Any, new: Any, there: Any) -> Iterator[Change]:
    if new in (old, there):
        return
    if isinstance(new, dict) and isinstance(there, dict) and isinstance(old := old or {}, dict):
        for key in {**old, **new}:
            yield from _changes((*address, key), old.get(key), new.get(key), there.get(key))
    elif _rows(new) and _rows(there) and _rows(old := old or []) and _in_place(old, new):
        places = _places(old, there)
        if any(index not in places for index, row in enumerate(old) if row != new[index]):
            yield Change(address, new, there, clashes=True)
            return
        for index, place in places.items():
            yield from _changes((*address, place), old[index], new[index], there[place])
        if added := [row for row in new[len(old) :] if row not in there[len(old) :]]:
            yield Change(address, added, appends=True)
    elif _rows(new) and _rows(there) and _rows(old) and there != old and _fits(old, there, new):
        rows = list(new)
        for index, place in _places(old, new).items():
            rows[place] = there[index] if there[index] != old[index] else new[place]
        yield Change(address, [*rows, *there[len(old) :]], there)
    else:
        yield Change(address, new, there, clashes=(there or None) != (old or None))


def _rows(value: Any) -> bool:
    """A list of plain values is one field."""
    return isinstance(value, list) and all(isinstance(row, dict) for row in value)


def _places(old: list[Any], new: list[Any]) -> dict[int, int]:
    """Where each old row now is. One that was edited keeps its place among its neighbours, and one of its values."""
    places: dict[int, int] = {}
    for _, start, end, at, to in SequenceMatcher(None, [*map(repr, old)], [*map(repr, new)], False).get_opcodes():
        if end - start == to - at or (end == len(old) and end - start < to - at):
            pairs = zip(range(start, end), range(at, to), strict=False)
            places |= {
                index: place
                for index, place in pairs
                if end - start == to - at or _likest(old[index], new[at:to]) == place - at
            }
    return places


def _likest(row: Any, rows: list[Any]) -> int | None:
    shared = (
        [sum(other.get(key) == value for key, value in row.items()) for other in rows] if _rows([row, *rows]) else [0]
    )
    return shared.index(max(shared)) if max(shared) and shared.count(max(shared)) == 1 else None


def _in_place(old: list[Any], new: list[Any]) -> bool:
    """Whether rows were only edited, or added at the end."""
    return _places(old, new) == {index: index for index in range(len(old))}


def _fits(old: list[Any], edited: list[Any], moved: list[Any]) -> bool:
    """Whether each row that one side edited is still there, untouched, among those that the other moved."""
    places = _places(old, moved)
    return _in_place(old, edited) and all(
        index in places and moved[places[index]] == row for index, row in enumerate(old) if row != edited[index]
    )


def _applied(document: Document, changes: list[Change], source: Document, base: str) -> str:
    for address, value, there, clashes, appends in changes:
        if clashes:
            continue
        if appends:
            document = document.append(address, *_writable(value))
            continue
        if value is None or (there and not isinstance(there, str) and not document.span(address).flow):
            document = document.remove(address)
        if value is not None:
            document = document.set(address, _writable(value))
    comments = (one for one in _COMMENT.findall(source.text) if one not in base and one not in document.text)
    added = "".join(f"{one}\n" for one in comments if one.rstrip("\"'}] ") not in repr(source.data))
    return document.text.rstrip("\n") + "\n" + added if added else document.text


def _writable(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _writable(item) for key, item in value.items()}
    return [_writable(item) for item in value] if isinstance(value, list) else value or ""


def clash_rows(found: Merged, wording: Wording) -> list[tuple[str, str, str]]:
    """Each field by its label in the form, with my value and theirs."""
    form = form_of(found.theirs)
    labels = {one.path: one.label(wording) for one in form.fields()} if form else {}

    def name(key: str) -> str:
        return name_of(wording, key, f"web.route.value.{key}", f"web.table.{key}.title", f"web.key.{key}")

    def told(value: Any, key: str = "") -> str:
        if isinstance(value, dict):
            return ", ".join(f"{name(key)} {told(item, key)}" for key, item in value.items())
        return "\n".join(map(told, value)) if isinstance(value, list) else wording.term(value or "–", key)

    def label(address: Address) -> str:
        words = [name(step) if isinstance(step, str) else str(step + 1) for step in address]
        own = labels.get(field_path(address)) or labels.get(joined(address)) or words[-1]
        return capitalised(f"{' '.join(words[:-1])}: {own}" if words[1:] else own)

    return [(label(one.address), told(one.value), told(one.there)) for one in found.clashes]
