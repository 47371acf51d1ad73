"""The fields of the shop's forms, and the sections that they stand in."""

from dataclasses import dataclass, field, replace

from planner.reading.hints import fold
from planner.web.shop.draft import ASSUMED
from planner.web.shop.keys import SETTINGS, Key, KeyPath, Values, flat, keys_of
from planner.web.shop.state import THE_SETTINGS, State, Subject
from planner.web.shop.words import Words, meant
from planner.web.shop.workbook import LOGO

# A section begins at each of these keys, in the order of the model. Its heading is web.shop.section.<name>.
_SECTIONS = {
    "machines": {"rate": "price", "setup_min": "times", "min_diameter": "limits", "power_kw": "drive"}
    | {"chuck_diameter": "holding", "min_bore": "holes", "load_kg": "furnace"},
    "tools": {"sizes": "sizes", "life_min": "cutting", "kappa": "geometry"},
    "materials": {"density": "properties", "price_per_kg": "stock", "max_temperature_c": "welding"},
    "weld_processes": {"min_thickness": "limits", "filler": "consumables", "filler_price_per_kg": "price"},
    "suppliers": {"min_diameter": "limits", "straight": "cut"},
}
_NOT_IN_FORMS = ("assumed", "type_name", "source")  # the source gets a section of its own
_MOST_OPEN = 4  # tables
_LONG = ("name", "source", "address", "terms", "aliases", "words", "backing", "filler_handling")


@dataclass(frozen=True)
class Field:
    key: Key
    label: str
    text: str
    hint: str = ""  # what holds when it is left empty
    choices: list[tuple[str, str, bool]] = field(default_factory=list)  # the word, its label, whether it is chosen
    on: bool = False
    assumed: bool = False
    built_in: str = ""  # the value that the shop has changed

    @property
    def wide(self) -> bool:
        return self.key.path[0] in _LONG or self.key.path[-1] in _LONG or len(self.text) > 22


@dataclass(frozen=True)
class Section:
    title: str
    fields: list[Field]
    folded: bool


class Fields:
    """Of one entry. With `values`, of a new one that starts from them."""

    def __init__(self, state: State, words: Words, subject: Subject, values: Values | None = None) -> None:
        self.state, self.words, self.subject, self.kind = state, words, subject, subject.kind
        self.copy = values is not None
        self.values = state.values(subject) if values is None else values
        self.own = {} if self.copy else flat(state.own(subject) or {}, state.keys(self.kind))
        self.below = state.below(subject) if self.own and state.is_built_in(subject) else {}

    def __getitem__(self, name: str) -> Field:
        path = tuple(name.split("/"))
        return self.field(self.state.keys(self.kind)[path], len(path) - 1)

    def field(self, key: Key, start: int) -> Field:
        words, value = self.words, self.values.get(key.path)
        chosen = [fold(str(one)) for one in (value if isinstance(value, list) else [value or key.default])]
        options = [(word, words.choice(key, word)) for word in key.choices]
        if key.path == ("workplace",):
            places = self.state.subjects("machines")
            options = [(self.state.raw(one)["id"], self.state.name(one, words.wording)) for one in places]
        if key.shape == "texts" and key.path != ("suits",):
            options.sort(key=lambda option: fold(option[1]))
        below = self.below.get(key.path)
        changed = key.path in self.own and below is not None and meant(key, below) != meant(key, value)
        return Field(
            key,
            words.label(self.kind, key.path, start),
            words.text(key, value),
            words.text(key, below if key.required else key.default),
            [(word, label, fold(word) in chosen) for word, label in options],
            meant(key, value) is True,
            value is not None and self._is_assumed(key.path),
            words.text(key, below, " | ") if changed and key.path[0] not in _LONG else "",
        )

    def _is_assumed(self, path: KeyPath) -> bool:
        listed = self.values.get(ASSUMED) or []
        groups = (".".join(path[:end]) for end in range(1, len(path)))
        return ".".join(path) in listed or (path not in self.own and any(group in listed for group in groups))

    def sections(self, group: str = "") -> list[Section]:
        """The plain figures first, then each table. Of the settings, those of one `group`."""
        plain: dict[str, list[Field]] = {}
        tables: dict[str, list[Field]] = {}
        name, starts, keys = "general", _SECTIONS.get(self.kind, {}), self._keys()
        for path, key in keys.items():
            if path[0] in _NOT_IN_FORMS or path == LOGO or (group and path[0] != group):
                continue
            name = starts.get(path[0], name)
            depth = len(path) - 1 - (path[:-1] in keys)  # a name in another language stays with its name
            if depth > bool(group):
                fields = tables.setdefault(self.words.label(self.kind, path[:depth], bool(group)), [])
            else:
                title = self.words.wording.text(f"web.shop.section.{name}")
                fields = plain.setdefault(self.words.label(SETTINGS, (group,)) if group else title, [])
            fields.append(self.field(key, depth))
        first, *others = (_section(title, fields) for title, fields in plain.items())
        many = len(tables) > _MOST_OPEN
        source = [] if group else [Section(self["source"].label, [self["source"]], True)]
        return [replace(first, folded=False), *others, *(_section(*one, many) for one in tables.items()), *source]

    def _keys(self) -> dict[KeyPath, Key]:
        """A steel is offered the delivery states of steels, and not the tempers of aluminium."""
        if self.kind not in ("materials", "weld_processes"):
            return self.state.keys(self.kind)
        entry, every = self.state.raw(self.subject), self.state.keys(self.kind)
        kin = [one for one in self.state.samples(self.kind) if one.get("cutting_class") == entry.get("cutting_class")]
        return {path: every[path] for path in keys_of(self.kind, kin if self.kind == "materials" else [entry])}


def _section(title: str, fields: list[Field], folded: bool = False) -> Section:
    """The tall fields go last, where they leave no gaps."""
    empty = not any(one.text for one in fields)
    return Section(title, sorted(fields, key=lambda one: one.key.shape == "rows"), folded or empty)


def settings_groups(state: State) -> list[str]:
    return list(dict.fromkeys(path[0] for path in state.keys(THE_SETTINGS.kind) if len(path) > 1))
