"""The list of a shop's parts. It only glances at each file; the plan is made when a part's card is looked at."""

import math
import posixpath
import re
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

from planner.base.findings import InputError, PlannerError
from planner.base.typed import unaccented
from planner.model.shop import Shop, material_names
from planner.reading.catalogs.entries import yaml_files
from planner.reading.hints import fold
from planner.reading.lists.part_finder import EXAMPLES
from planner.reading.text import read_text
from planner.reading.yaml.tree import load_yaml
from planner.web.folder import SUFFIXES, Folder, Stamp, stamp

PAGE = 40
_TICK_NS = 2 * 10**9  # the coarsest clock of a file system


@dataclass(frozen=True)
class Entry:
    file: str
    name: str
    drawing: str
    material: str
    batch: str
    words: str  # all that a search may find it by
    changed_ns: int = 0
    includes: tuple[str, ...] = ()  # the parts that a weldment takes its components from


@dataclass(frozen=True)
class Page:
    entries: list[Entry]
    number: int
    found: int
    total: int

    @property
    def last(self) -> int:
        return max(math.ceil(self.found / PAGE), 1)


def _natural(text: str) -> tuple[bool, list[Any]]:
    """Shaft 2 comes before shaft 10, and what has no such text comes last."""
    return not text, [int(run) if index % 2 else run for index, run in enumerate(re.split(r"([0-9]+)", fold(text)))]


ORDERS: dict[str, Callable[[Entry], Any]] = {
    "name": lambda entry: _natural(entry.name),
    "drawing": lambda entry: _natural(entry.drawing),
    "material": lambda entry: _natural(entry.material),
    "changed": lambda entry: -entry.changed_ns,
}


class Shelf:
    """Remembers the parts of a folder, so that a page of the list costs the same however many there are."""

    def __init__(self, folder: Folder) -> None:
        self._folder = folder
        self._lock = threading.Lock()
        self._shop: Shop | None = None
        self._files: dict[str, tuple[int, int]] = {}
        self._entries: dict[str, Entry] = {}
        self._searched: dict[str, str] = {}
        self._ordered: dict[str, list[Entry]] = {}
        self._folders: Stamp | None = None  # as the last sweep left them

    def entries(self) -> list[Entry]:
        """All of them by name, as they are now."""
        with self._lock:
            self._sweep()
            return list(self._in_order("name"))

    def prepare(self) -> None:
        """Reads and sorts ahead of the first list. A shop at fault is reported by the page."""
        with self._lock, suppress(PlannerError):
            self._sweep()
            for order in ORDERS:
                self._in_order(order)

    def page(self, words: str = "", order: str = "name", number: int = 1, sweep: bool = False) -> Page:
        """A file that was added, removed or replaced shows in its folder's time, and those on the page are looked at.

        Only `sweep` finds a file that was written over in place and is not on the page.
        """
        with self._lock:
            folders = self._folders
            if sweep or not folders or stamp(path for path, *_ in folders) != folders or self._shop_changed():
                self._sweep()
                return self._page(words, order, number)
            page = self._page(words, order, number)
            now = stamp(self._folder.routings / entry.file for entry in page.entries)
            if [tuple(one[1:]) for one in now] != [self._files[entry.file] for entry in page.entries]:
                self._sweep()
                return self._page(words, order, number)
            return page

    def _shop_changed(self) -> bool:
        return self._folder.shop() is not self._shop

    def _sweep(self) -> None:
        started, shop = time.time_ns(), self._folder.shop()
        files, folders = self._folder.scan()
        if shop is not self._shop or files != self._files:
            known = self._files if shop is self._shop else {}
            entries = {
                name: self._entries[name]
                if known.get(name) == own
                else entry_of(name, self._folder.routings / name, shop)
                for name, own in files.items()
            }
            self._searched = {
                name: self._searched[name] if entry is self._entries.get(name) else "".join(_bare(entry.words))
                for name, entry in entries.items()
            }
            self._shop, self._files, self._entries, self._ordered = shop, files, entries, {}
        # A folder that changed within this tick of its clock may change again and keep its time.
        self._folders = None if any(abs(started - changed) < _TICK_NS for _, changed, _ in folders) else folders

    def _in_order(self, order: str) -> list[Entry]:
        if order not in self._ordered:
            entries = self._entries.values() if order == "name" else self._in_order("name")
            self._ordered[order] = sorted(entries, key=ORDERS[order])
        return self._ordered[order]

    def _page(self, words: str, order: str, number: int) -> Page:
        found = self._in_order(order)
        for word in _bare(words):
            found = [entry for entry in found if word in self._searched[entry.file]]
        number = max(1, min(number, math.ceil(len(found) / PAGE)))
        return Page(found[(number - 1) * PAGE : number * PAGE], number, len(found), len(self._entries))


@lru_cache(maxsize=4)
def shelf_of(folder: Folder) -> Shelf:
    return Shelf(folder)


def shop_entries(folder: Folder) -> list[Entry]:
    return shelf_of(folder).entries()


def example_entries(shop: Shop) -> list[Entry]:
    return [entry_of(path.name, path, shop) for path in example_files().values()]


def example_files() -> dict[str, Path]:
    return {path.name: path for path in yaml_files(EXAMPLES) if path.parent == EXAMPLES}


def included(file: str, component_file: str) -> str:
    """The name of the part that a component of the weldment `file` is taken from."""
    name = component_file.strip().replace("\\", "/")
    name += "" if name.lower().endswith(SUFFIXES) else ".yaml"
    return posixpath.normpath(posixpath.join(posixpath.dirname(file), name))


def _bare(text: str) -> list[str]:
    """So that `hridel 12050` finds Hřídel of 12 050."""
    return unaccented(text).casefold().split()


def entry_of(file: str, path: Path, shop: Shop) -> Entry:
    now = stamp([path])
    name, drawing, material, batch, *files = _title(path, now)
    grade = shop.find_material(material) if material else None
    words = [name, drawing, material, Path(file).with_suffix("").as_posix(), *(material_names(grade) if grade else ())]
    label, includes = grade.label if grade else material, tuple(included(file, one) for one in files)
    return Entry(file, name or path.stem, drawing, label, batch, "|".join(words), now[0][1] if now else 0, includes)


def part_name(path: Path) -> str:
    return _title(path, stamp([path]))[0] or path.stem


@lru_cache(maxsize=20_000)
def _title(path: Path, _: Stamp) -> tuple[str, ...]:
    """Four values of the title block, then the files of the components."""
    try:
        data = {fold(key): value for key, value in load_yaml(read_text(path))[0].items()}
    except InputError:
        data = {}
    title = (data.get(key) for key in ("name", "drawing", "material", "batch"))
    return *(value[:200] if isinstance(value, str) else "" for value in title), *_files(data.get("components"))


def _files(components: Any) -> Iterator[str]:
    for component in components if isinstance(components, list) else [components]:
        pairs = component.items() if isinstance(component, dict) else ()
        yield from (value for key, value in pairs if fold(key) == "file" and isinstance(value, str))
