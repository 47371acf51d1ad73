"""What the shop's files say of each entry, and what lies below them. It can be read even when they are at fault."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import cached_property
from typing import Any, NamedTuple

from planner.base.fields import parse_flag
from planner.base.findings import Finding
from planner.base.model import Fault
from planner.base.typed import scalar
from planner.base.wording import Name, Wording
from planner.model.machine import Machine
from planner.model.settings import Workplaces
from planner.reading.catalogs.entries import named, unnamed
from planner.reading.catalogs.shop import Layers, built_in_entries, built_in_settings, load_shop, settings_file
from planner.reading.catalogs.workplaces import may_go_outside, outside_figures
from planner.reading.hints import fold
from planner.reading.yaml.validation import attempt
from planner.web.shop.keys import MODELS, SETTINGS, Key, KeyPath, Values, flat, keys_of

Raw = Mapping[str, Any]


class Subject(NamedTuple):
    """An entry by its folded id, or the settings."""

    kind: str
    key: str = ""


THE_SETTINGS = Subject(SETTINGS)


class State:
    def __init__(self, layers: Layers) -> None:
        self.layers = layers
        self._keys: dict[str, dict[KeyPath, Key]] = {}
        self._all: dict[str, dict[str, Any]] = {}

    def entries(self, kind: str) -> dict[str, Any]:
        """Those switched off too, the shop's new ones first."""
        if kind not in self._all:
            built_in, own = built_in_entries(kind), self.layers.own[kind]
            new = {key: entry for key, entry in own.items() if key not in built_in}
            self._all[kind] = new | built_in | self.layers.entries[kind]
        return self._all[kind]

    def subjects(self, kind: str) -> list[Subject]:
        return [THE_SETTINGS] if kind == SETTINGS else [Subject(kind, key) for key in self.entries(kind)]

    def find(self, kind: str, text: str) -> Subject | None:
        """By its id, or else by any of its names."""
        entry = self.entries(kind).get(fold(text)) or named(text, self.entries(kind))
        return Subject(kind, fold(entry["id"])) if entry else None

    def samples(self, kind: str) -> list[Raw]:
        if kind == SETTINGS:
            return [built_in_settings(), self.layers.settings]
        return [*built_in_entries(kind).values(), *(self.layers.own[kind] | self.layers.entries[kind]).values()]

    def keys(self, kind: str) -> dict[KeyPath, Key]:
        if kind not in self._keys:
            self._keys[kind] = keys_of(kind, self.samples(kind))
        return self._keys[kind]

    def own(self, subject: Subject) -> Raw | None:
        return self.layers.own_settings if subject == THE_SETTINGS else self.layers.own[subject.kind].get(subject.key)

    def is_built_in(self, subject: Subject) -> bool:
        return subject == THE_SETTINGS or subject.key in built_in_entries(subject.kind)

    def raw(self, subject: Subject) -> Raw:
        if subject == THE_SETTINGS:
            return self.layers.settings
        entry: Raw = self.entries(subject.kind)[subject.key]
        if not self.is_sent_out(subject):
            return entry
        own = self.own(subject) or {}
        return {**entry, **{key: value for key, value in self.outside(subject).items() if key not in own}}

    def values(self, subject: Subject) -> Values:
        return flat(self.raw(subject), self.keys(subject.kind))

    def below(self, subject: Subject) -> Values:
        """What would hold if the shop's entry stated nothing."""
        kind, like = subject.kind, (self.own(subject) or {}).get("like")
        if kind == SETTINGS:
            return flat(built_in_settings(), self.keys(kind))
        if not isinstance(like, str):
            return flat(built_in_entries(kind).get(subject.key, {}), self.keys(kind))
        order = list(self.layers.own[kind])
        earlier = {key: self.entries(kind)[key] for key in order[: order.index(subject.key)]}
        known = built_in_entries(kind) | earlier
        pattern = known.get(fold(like)) or named(like, known)
        return flat(unnamed(pattern), self.keys(kind)) if pattern else {}

    def name(self, subject: Subject, wording: Wording) -> str:
        entry = self.raw(subject)
        name, marks = entry.get("name"), [entry[key] for key in ("csn", "en") if isinstance(entry.get(key), str)]
        texts = {"": name} if isinstance(name, str) else name if isinstance(name, dict) else {}
        if texts and all(isinstance(text, str) for text in texts.values()):
            return wording(Name(texts).filled(size="…", thread="…"))
        return f"{marks[0]} ({marks[1]})" if len(marks) == 2 else str(marks[0] if marks else entry.get("id", ""))

    @cached_property
    def workplaces(self) -> Workplaces:
        stated = self.layers.settings.get("workplaces")
        found = attempt(Workplaces, stated, []) if isinstance(stated, dict) else None  # type: ignore[arg-type]
        return found or load_shop().settings.workplaces

    def may_go_outside(self, subject: Subject) -> bool:
        return subject.kind == "machines" and self.is_built_in(subject) and may_go_outside(_built_in_machine(subject))

    def is_sent_out(self, subject: Subject) -> bool:
        own = self.own(subject)
        return self.workplaces.own_only and self.may_go_outside(subject) and (not own or is_set(own, "subcontract"))

    def outside(self, subject: Subject) -> dict[str, Any]:
        """The keys that a built-in machine has when it stands in for a subcontractor's."""
        figures = outside_figures(_built_in_machine(subject), self.workplaces)
        return {key: dict(one.texts) if isinstance(one, Name) else scalar(one) for key, one in figures.items()}

    def place(self, finding: Finding) -> tuple[Subject, KeyPath] | None:
        """The entry that a finding is about, with the key or the group of keys if it names one."""
        steps = [str(step + 1) if isinstance(step, int) else fold(step) for step in finding.where.path]
        for subject, depth in self._holders(finding):
            paths = {path[:end] for path in self.keys(subject.kind) for end in range(len(path) + 1)}
            inside = (path for path in paths if list(map(fold, path)) == steps[depth : depth + len(path)])
            return subject, max(inside, key=len)
        return None

    def _holders(self, finding: Finding) -> Iterator[tuple[Subject, int]]:
        if finding.file == str(settings_file(self.layers.folder)) and finding.where.path:
            yield THE_SETTINGS, 0
        for kind in MODELS.keys() - {SETTINGS}:
            for key, entry in self.layers.own[kind].items():
                depth = len(entry.where.path)
                if (entry.where.file, entry.where.path) == (finding.file, finding.where.path[:depth]):
                    yield Subject(kind, key), depth


def _built_in_machine(subject: Subject) -> Machine:
    return load_shop().machines[built_in_entries("machines")[subject.key]["id"]]


def is_set(entry: Raw, key: str, default: bool = False) -> bool:
    with suppress(Fault):
        return parse_flag(entry.get(key, default))
    return default
