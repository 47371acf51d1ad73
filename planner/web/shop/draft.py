"""Changes to a shop on their way to its files. Nothing is written until the shop reads soundly with them."""

import re
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from itertools import chain, count
from pathlib import Path

from planner.base.findings import Finding, InputError, PlannerError, Where, error
from planner.reading.catalogs.entries import child
from planner.reading.catalogs.shop import read_layers, settings_file, shop_of
from planner.reading.hints import fold
from planner.reading.text import decode, encode_like, read_bytes
from planner.web.edits import Document
from planner.web.folder import Folder
from planner.web.shop import files
from planner.web.shop.keys import Key, KeyPath, Values, nested
from planner.web.shop.state import THE_SETTINGS, State, Subject
from planner.web.spans import Address
from planner.web.splice import Value

Typed = dict[KeyPath, Value | None]  # None for a field that was emptied
ASSUMED = ("assumed",)
_NONE = "none"


class Draft:
    def __init__(self, folder: Folder) -> None:
        self.folder = folder
        self.versions = folder.shop_versions()
        self.contents: dict[Path, bytes] = {}
        self.touched: set[Subject] = set()
        self.before = self.state = State(read_layers(folder.root))
        self._taken: set[Subject] = set()

    def new_id(self, kind: str, name: str) -> str:
        stem = re.sub(r"[^a-z0-9]+", "-", fold(name))[:40].strip("-") or "n"
        ids = chain([stem], (f"{stem}-{number}" for number in count(2)))
        free = (one for one in ids if fold(one) not in self.state.entries(kind) and one not in (_NONE, "null"))
        found = next(one for one in free if Subject(kind, fold(one)) not in self._taken)
        self._taken.add(Subject(kind, fold(found)))
        return found

    def add(self, entries: Sequence[tuple[str, dict[str, Value]]]) -> None:
        """New entries of each kind, last in the last file that has such, and so after any that they are `like`."""
        for kind in dict.fromkeys(kind for kind, _ in entries):
            own = [Path(entry.where.file or "") for entry in self.state.layers.own[kind].values()]
            folder = child(self.folder.root, kind if kind in ("machines", "tools") else "materials")
            new: list[Value] = [entry for its, entry in entries if its == kind]
            self._edit(
                own[-1] if own else child(folder, f"{kind}.yaml"), partial(files.with_entries, kind=kind, entries=new)
            )
        self.touched |= {Subject(kind, fold(str(entry["id"]))) for kind, entry in entries}
        self._read_again(bool(entries))

    def remove(self, subjects: Sequence[Subject]) -> None:
        """An entry of the shop's own goes, and a built-in one loses the shop's changes."""
        for subject in subjects:
            if self.state.own(subject):
                path, index = self._place(subject)
                self._edit(path, partial(Document.remove, address=(subject.kind, index)))
                self._read_again()

    def change(self, changes: Mapping[Subject, Typed], keys: Mapping[KeyPath, Key] | None = None) -> None:
        """`keys` adds those that no entry has had yet."""
        changes = {subject: typed for subject, typed in changes.items() if typed}
        self.touched |= changes.keys()
        if typed := changes.pop(THE_SETTINGS, None):
            self._edit(settings_file(self.folder.root), partial(self._edited, THE_SETTINGS, typed, keys or {}, at=()))
            self._read_again()
        self.add([(one.kind, self._listing(one)) for one in changes if self.state.own(one) is None])
        edits: dict[tuple[Path, str], dict[int, Callable[[Document, Address], Document]]] = defaultdict(dict)
        for subject, typed in changes.items():
            path, index = self._place(subject)
            edits[path, subject.kind][index] = partial(self._edited, subject, typed, keys or {})
        for (path, kind), by_index in edits.items():
            self._edit(path, partial(files.with_edits, kind=kind, edits=by_index))
        self._read_again(bool(edits))

    def _listing(self, subject: Subject) -> dict[str, Value]:
        """A subcontractor does not become the shop's own machine by getting a price."""
        entry: dict[str, Value] = {"id": self.state.raw(subject)["id"]}
        return entry | {"subcontract": "yes"} if self.state.is_sent_out(subject) else entry

    def _place(self, subject: Subject) -> tuple[Path, int]:
        where = self.state.layers.own[subject.kind][subject.key].where
        return Path(where.file or ""), int(where.path[-1])

    def _edited(
        self, subject: Subject, typed: Typed, more: Mapping[KeyPath, Key], document: Document, at: Address
    ) -> Document:
        keys, below = {**more, **self.state.keys(subject.kind)}, self.state.below(subject)
        after = {path: value for path, value in (self.state.values(subject) | typed).items() if value is not None}
        for path in dict.fromkeys(keys[path].whole or path for path in typed):
            groups = [path[:end] for end in range(1, len(path))]
            # The last figure of a group takes the group with it, and `vc: 220` has no room for one of its members.
            emptied = (one for one in groups if subject != THE_SETTINGS and nested(after, one) is None)
            packed = (one for one in groups if isinstance(document.value((*at, *map(fold, one))), str))
            path = next(chain(emptied, packed), path)
            required = path in keys and keys[path].required
            document = files.put(document, at, path, _stated(after, {} if required else below, path))
        assumed = document.value((*at, *ASSUMED))
        if isinstance(assumed, list) and ASSUMED not in typed:
            paths = {name: tuple(str(name).split(".")) for name in assumed}
            gone = {path for path in paths.values() if nested(after, path[:-1]) is None}
            left = [name for name, path in paths.items() if path not in typed and path not in gone]
            document = document if left == assumed else files.put(document, at, ASSUMED, left or _NONE)
        return document

    def _edit(self, path: Path, change: Callable[[Document], Document]) -> None:
        if not self.folder.holds(path):
            raise InputError([error("web_outside", Where(str(path)))])
        old = self.contents.get(path) or (read_bytes(path) if path.is_file() else b"")
        try:
            text = change(files.opened(decode(old, str(path), keep_spaces=True))).text
        except InputError as refusal:
            file = Where(str(path))
            raise InputError(
                error("shop_not_spliced", file) if one.code == "web_only_in_yaml" else _in_file(one, str(path))
                for one in refusal.findings
            ) from None
        self.contents[path] = encode_like(text, old)

    def _read_again(self, changed: bool = True) -> None:
        if changed:
            self.state = State(read_layers(self.folder.root, self.contents))

    def findings(self) -> tuple[Finding, ...]:
        """The errors of the shop as drafted, or else its warnings."""
        try:
            return shop_of(self.state.layers).warnings
        except PlannerError as failure:
            return failure.findings

    def faults(self) -> list[Finding]:
        """What keeps it from being saved. An old error of another entry does not, so that each can be mended."""
        try:
            self.folder.shop()
            known = set()
        except PlannerError as failure:
            known = {(one.code, one.file, self.before.place(one)) for one in failure.findings}
        errors = ((one, self.state.place(one)) for one in self.findings() if one.severity == "error")
        return [one for one, at in errors if (one.code, one.file, at) not in known or (at and at[0] in self.touched)]


def _in_file(finding: Finding, file: str) -> Finding:
    return error(finding.code, Where(file, finding.line), **finding.args)


def _stated(after: Values, below: Values, path: KeyPath) -> Value | None:
    """What the shop's file must have at `path`: the word none wherever a value from below would show through."""
    value, inherited = nested(after, path), nested(below, path)
    if value is None:
        return None if inherited is None else _NONE
    if isinstance(value, dict) and isinstance(inherited, dict):
        return dict.fromkeys(inherited, _NONE) | value
    return value
