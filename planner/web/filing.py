"""Renaming a part, and the bin. No weldment and no work order loses a part by either, and nothing is ever erased."""

import itertools
import os
import posixpath
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path, PurePosixPath

from planner.base.findings import InputError, OutputError, Where, error
from planner.base.wording import Phrase
from planner.documents.render.head import date_phrase
from planner.reading.kept import Stored, orders_folder
from planner.reading.text import encode_like
from planner.web.edits import Document, Edit, apply_edit
from planner.web.folder import Folder
from planner.web.order_book import held_book
from planner.web.shelf import Entry, entry_of, included, shop_entries

_BIN = ".bin"  # hidden, so that no command takes what is in it for parts
_MOMENT = "%Y%m%d-%H%M%S-%f"
_IN_THE_BIN = re.compile(r"\d{8}-\d{6}-\d{6}/.+")


@dataclass(frozen=True)
class Deleted:
    key: str  # its path in the bin: when it was deleted, then its name as a part
    when: datetime
    entry: Entry

    @property
    def day(self) -> Phrase:
        return date_phrase(self.when.date())


def rename(folder: Folder, file: str, new_file: str, name: str) -> None:
    """Gives a part another file, and with `name` another name in its title block."""
    entries = {entry.file: entry for entry in shop_entries(folder)}
    text, version = folder.read(file)
    if name and (file not in entries or name != entries[file].name):
        text = apply_edit(text, Edit(action="set", path="name", value=name))
    texts = {file: (text, version)}
    if new_file != file:
        texts |= {user.file: folder.read(user.file) for user in _users(folder, file) if user.file != file}
        for own in (own for own in texts if own in entries and entries[own].includes):
            texts[own] = _relinked(texts[own][0], own, file, new_file), texts[own][1]
    with _orders_of(folder, file) as orders:
        followed = {}
        for stored, rows in orders if new_file != file else ():
            document = Document(stored.text)
            for row in rows:
                document = document.set(("parts", row, "part"), folder.shown(str(folder.path(new_file))))
            for index, source in enumerate(stored.order().sources):
                if source.part in (stored.order().parts[row].part for row in rows):
                    document = document.set(("sources", index, "part"), folder.shown(str(folder.path(new_file))))
            followed[stored.path] = encode_like(document.text, stored.data or b"")
        folder.move(file, new_file, texts, followed)


@contextmanager
def _orders_of(folder: Folder, file: str) -> Iterator[list[tuple[Stored, list[int]]]]:
    """The kept orders that have the part, each with its rows that do. Nobody changes them meanwhile."""
    if not orders_folder(folder.root).is_dir():
        yield []
        return
    own, found = folder.shown(str(folder.path(file))).casefold(), []
    with held_book(folder) as book:
        for stored in book.orders.values():
            with suppress(InputError):
                paths = [part.part.replace("\\", "/").casefold() for part in stored.order().parts]
                found += [(stored, [row for row, path in enumerate(paths) if path == own])] * (own in paths)
        yield found


def _relinked(text: str, weldment: str, old: str, new: str) -> str:
    document, home = Document(text), new if weldment == old else weldment
    components = document.value(("components",))
    for index in range(len(components) if isinstance(components, list) else 1):
        address = ("components", index, "file")
        if isinstance(stated := document.value(address), str):
            target = new if (was := included(weldment, stated)).casefold() == old.casefold() else was
            if included(home, stated) != target:
                document = document.set(address, posixpath.relpath(target, posixpath.dirname(home) or "."))
    return document.text


def _users(folder: Folder, file: str) -> list[Entry]:
    return [entry for entry in shop_entries(folder) if file.casefold() in map(str.casefold, entry.includes)]


def delete(folder: Folder, file: str) -> str:
    """Returns the key that restores it."""
    path = folder.path(file)
    if not os.path.isfile(path):
        raise InputError([error("no_such_file", Where(str(path)))])
    if users := [entry.name for entry in _users(folder, file) if entry.file != file]:
        raise InputError([error("web_part_in_use", Where(str(path)), weldments=users)])
    key = f"{datetime.now(UTC).strftime(_MOMENT)}/{file}"
    with _orders_of(folder, file) as orders, folder.saving:
        if numbers := [order.order for stored, _ in orders if (order := stored.order()).state == "open"]:
            raise InputError([error("web_part_ordered", Where(str(path)), orders=numbers)])
        _move(path, _in_bin(folder, key))
    return key


def deleted(folder: Folder) -> list[Deleted]:
    """The latest first."""
    found, shop = [], folder.shop()
    for key in sorted(folder.scan(folder.routings / _BIN)[0], reverse=True):
        moment, _, file = key.partition("/")
        with suppress(ValueError, InputError):
            when = datetime.strptime(moment, _MOMENT).replace(tzinfo=UTC).astimezone()
            found.append(Deleted(key, when, entry_of(file, _in_bin(folder, key), shop)))
    return found


def restore(folder: Folder, key: str) -> str:
    """Returns its name, which gets a number when another part has taken it."""
    path = _in_bin(folder, key)
    if not os.path.isfile(path):
        raise InputError([error("web_not_in_bin")])
    old = PurePosixPath(key.partition("/")[2])
    with folder.saving:
        names = (str(old.with_stem(f"{old.stem}-{number}") if number > 1 else old) for number in itertools.count(1))
        file = next(name for name in names if not folder.taken(name))
        _move(path, folder.path(file))
    with suppress(OSError):
        for emptied in path.parents[: key.count("/") + 1]:
            emptied.rmdir()
    return file


def _in_bin(folder: Folder, key: str) -> Path:
    if not _IN_THE_BIN.fullmatch(key):
        raise InputError([error("web_not_in_bin")])
    folder.path(key.partition("/")[2])
    if not folder.holds((path := folder.routings / _BIN / key).parent):
        raise InputError([error("web_outside", Where(str(path)))])
    return path


def _move(source: Path, target: Path) -> None:
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        source.rename(target)
    except OSError as failure:
        raise OutputError([error("output_failed", Where(str(source)), reason=failure.strerror)]) from failure
