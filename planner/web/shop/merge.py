"""From what a workbook wants to changes of the shop. A cell that says what already holds changes nothing."""

from collections.abc import Iterator
from typing import NamedTuple

from planner.base.findings import Finding
from planner.web.shop.draft import ASSUMED, Draft, Typed
from planner.web.shop.keys import MODELS, KeyPath
from planner.web.shop.sheets import Sheets, Spot
from planner.web.shop.state import THE_SETTINGS, State, Subject
from planner.web.shop.words import Words, meant
from planner.web.shop.workbook import cell
from planner.web.splice import Value

_SUBCONTRACT = ("subcontract",)


class Difference(NamedTuple):
    entry: str
    figure: str
    old: str | float
    new: str | float


def merge(draft: Draft, sheets: Sheets) -> None:
    """In stages, since each changes what the next inherits: settings, entries, whose they are, figures, assumptions."""
    before, wanted = draft.before, sheets.wanted
    keys = {path: key for own in sheets.keys.values() for path, key in own.items()}

    def differing(subject: Subject, typed: Typed, state: State) -> Typed:
        if subject != THE_SETTINGS and subject.key not in state.entries(subject.kind):
            return typed
        values, own = state.values(subject), sheets.keys[subject.kind]
        return {at: value for at, value in typed.items() if meant(own[at], value) != meant(own[at], values.get(at))}

    edited = {subject: differing(subject, row.typed, before) for subject, row in wanted.items()}
    entries = [subject for subject in wanted if subject != THE_SETTINGS]

    def settle(subjects: list[Subject], only: KeyPath | None = None) -> None:
        staged = {
            one: {at: value for at, value in edited[one].items() if (at == only if only else at != ASSUMED)}
            for one in subjects
        }
        draft.change({one: differing(one, typed, draft.state) for one, typed in staged.items() if typed}, keys)

    if THE_SETTINGS in wanted:
        settle([THE_SETTINGS])
    new: list[tuple[str, dict[str, Value]]] = []
    for subject in entries:
        row, known = wanted[subject], subject.key in before.entries(subject.kind)
        if not known or (row.listed and before.own(subject) is None):
            new.append((subject.kind, {"id": row.id, "like": row.like} if row.like else {"id": row.id}))
            edited[subject] = row.typed
    draft.add(_patterns_first(new))
    settle(entries, _SUBCONTRACT)
    settle(entries)
    # A copy has only now got the figures that the workbook gave its pattern.
    for _ in range(sum("like" in entry for _, entry in new)):
        state = draft.state
        settle([one for one in entries if before.own(one) is None and wanted[one].like])
        if draft.state is state:
            break
    settle(list(wanted), ASSUMED)


def _patterns_first(entries: list[tuple[str, dict[str, Value]]]) -> list[tuple[str, dict[str, Value]]]:
    """A sorted sheet may have a copy above the entry that it is like."""
    by_id = {(kind, str(entry["id"])): entry for kind, entry in entries}
    ordered: dict[tuple[str, str], dict[str, Value]] = {}
    for place in by_id:
        chain = [place]
        while (like := (place[0], str(by_id[chain[-1]].get("like")))) in by_id and like not in chain:
            chain.append(like)
        ordered |= {one: by_id[one] for one in reversed(chain)}
    return [(kind, entry) for (kind, _), entry in ordered.items()]


def spot_of(finding: Finding, draft: Draft, sheets: Sheets) -> Spot | None:
    place = draft.state.place(finding)
    row = sheets.wanted.get(place[0]) if place else None
    if not (place and row):
        return None
    within = (spot for path, spot in row.spots.items() if place[1] and path[: len(place[1])] == place[1])
    return next(within, row.spot._replace(column=sheets.words.label(place[0].kind, place[1])))


def differences(before: State, after: State, words: Words) -> Iterator[Difference]:
    """All that saving would change, also in the entries that only inherit it."""
    wording = words.wording
    for kind in MODELS:
        keys, known = before.keys(kind) | after.keys(kind), set(before.subjects(kind))
        for subject in after.subjects(kind):
            name = wording.text("web.shop.sheet.settings") if subject == THE_SETTINGS else after.name(subject, wording)
            if subject not in known:
                yield Difference(name, wording.text("web.shop.workbook.added"), "", "")
            old, new = before.values(subject) if subject in known else after.below(subject), after.values(subject)
            paths = [
                at for at in old | new if old != new and meant(keys[at], old.get(at)) != meant(keys[at], new.get(at))
            ]
            # That a figure is no longer assumed goes without saying once the figure itself is shown.
            for path in [at for at in paths if at != ASSUMED] or paths * (subject in known):
                cells = (cell(words, kind, keys[path], values.get(path)) for values in (old, new))
                yield Difference(name, words.label(kind, path), *cells)
            if not paths and subject in known and before.own(subject) is None and after.own(subject):
                yield Difference(name, wording.text("web.shop.column.listed"), "", wording.text("web.catalog.true"))
