"""The shop folder as the workbench sees it. No path leads out of it, by name or by link."""

import hashlib
import os
import threading
from collections.abc import Iterable, Iterator, Mapping
from contextlib import AbstractContextManager, suppress
from dataclasses import replace
from itertools import count
from pathlib import Path, PurePosixPath

from planner.base.findings import InputError, PlannerError, Where, error
from planner.base.resources import BUILT_IN
from planner.base.typed import shown
from planner.base.wording import Wording
from planner.documents.render.output import safe_name, write_file, write_files
from planner.model.shop import Shop
from planner.reading.catalogs.entries import catalog_files, child, yaml_files
from planner.reading.catalogs.shop import is_shop, load_shop
from planner.reading.catalogs.wording import load_wording
from planner.reading.lists.part_finder import EXAMPLES
from planner.reading.parts.weldment import includes_within
from planner.reading.text import LARGEST_FILE, clean, decode, encode_like, read_bytes

SUFFIXES = (".yaml", ".yml")
Stamp = tuple[tuple[Path, int, int], ...]


class ConflictError(PlannerError):
    """Saving would overwrite what the page has not seen."""


class Folder:
    """A part's name is its path below routings/, with forward slashes."""

    def __init__(self, root: Path) -> None:
        self.root = root.resolve()
        self.routings = child(self.root, "routings")
        self.saving = threading.Lock()
        self._loaded: tuple[Stamp, Shop, dict[str, Wording]] | None = None

    def shop(self) -> Shop:
        """Read again whenever one of its files has changed."""
        return self._current()[1]

    def wording(self, lang: str) -> Wording:
        _, shop, wordings = self._current()
        if lang not in wordings:
            wordings[lang] = load_wording(lang, shop)
        return wordings[lang]

    def _current(self) -> tuple[Stamp, Shop, dict[str, Wording]]:
        own = self.root != BUILT_IN and is_shop(self.root)
        now = stamp(self._inside(self._shop_files() if own else ()))
        loaded = self._loaded
        if loaded is None or loaded[0] != now:
            shop = load_shop(self.root if own else None)
            # A folder with nothing but parts is a shop too.
            self._loaded = loaded = now, shop if self.root == BUILT_IN else replace(shop, folder=self.root), {}
        return loaded

    def _shop_files(self) -> Iterator[Path]:
        yield from (path for name in ("shop.yaml", "shop.yml") if (path := child(self.root, name)).exists())
        yield from catalog_files(self.root)
        for language in sorted(child(child(self.root, "templates"), "wording").glob("*")):
            yield from yaml_files(language)

    def _inside(self, paths: Iterable[Path]) -> list[Path]:
        files = list(paths)
        if outside := [path for path in files if not self.holds(path)]:
            raise InputError(error("web_outside", Where(str(path))) for path in outside)
        return files

    def is_set_up(self) -> bool:
        """Whether the shop has said anything of itself, or cannot: the program's own folder is never written to."""
        shop, built_in = self.shop(), load_shop()
        return self.root == BUILT_IN or shop.settings.company.name != "" or shop.machines != built_in.machines

    def shop_versions(self) -> dict[str, str]:
        """Of the catalogs and the settings, for `save_shop`."""
        if self.root == BUILT_IN:
            raise InputError([error("shop_is_built_in")])
        return {self.shown(str(path)): _version(read_bytes(path)) for path in self._inside(self._shop_files())}

    def save_shop(self, contents: Mapping[Path, bytes], versions: Mapping[str, str]) -> None:
        """Writes all the files or none: each over exactly the version given, or anew where none is."""
        with self.saving:
            for path in self._inside(contents):
                now = _version(read_bytes(path)) if os.path.lexists(path) else None
                if now != versions.get(self.shown(str(path))):
                    raise ConflictError([error("shop_changed", Where(str(path)))])
            write_files({path.resolve(): data for path, data in contents.items()})
            self._loaded = None  # a file's time may be too coarse to tell

    def holds(self, path: Path) -> bool:
        try:
            return path.resolve().is_relative_to(self.root)
        except (OSError, ValueError, RuntimeError):
            return False

    def confined(self) -> AbstractContextManager[None]:
        """While it is open, a weldment includes only the shop's files and the built-in examples."""
        return includes_within(self.root, EXAMPLES)

    def names(self) -> list[str]:
        return sorted(self.scan()[0])

    def scan(self, top: Path | None = None) -> tuple[dict[str, tuple[int, int]], Stamp]:
        """The time and size of each part by its name, and the stamp of the folders that they lie in."""
        top = top or self.routings
        files: dict[str, tuple[int, int]] = {}
        folders: Stamp = ()
        waiting = [""] if self.holds(top) else []
        while waiting:
            within = waiting.pop()
            folders += stamp([top / within])
            with suppress(OSError), os.scandir(top / within) as entries:
                for entry in entries:
                    name = within + entry.name
                    with suppress(OSError):
                        if entry.name.startswith((".", "~", "__MACOSX")):
                            continue
                        if entry.is_dir(follow_symlinks=False):
                            waiting += [f"{name}/"] if self.holds(top / name) else []
                        elif (
                            _is_part_name(name)
                            and entry.is_file()
                            and (not entry.is_symlink() or self.holds(top / name))
                        ):
                            files[name] = (status := entry.stat()).st_mtime_ns, status.st_size
        return files, folders

    def taken(self, name: str) -> bool:
        """Another letter case would be the same file on Windows, and the same part in a list."""
        return os.path.lexists(self.path(name)) or name.casefold() in map(str.casefold, self.names())

    def free_name(self, name: str) -> str:
        """`name`, or with a number if it is taken, as `save` would accept it."""
        old = PurePosixPath(*map(safe_name, name.split("/")))
        names = (str(old.with_stem(f"{old.stem}-{number}") if number > 1 else old) for number in count(1))
        return next(name for name in names if not self.taken(name))

    def path(self, name: str) -> Path:
        if not _is_part_name(name):
            raise InputError([error("web_file_name", name=shown(name))])
        if not self.holds(path := self.routings / name):
            raise InputError([error("web_outside", Where(str(path)))])
        return path

    def shown(self, file: str | None) -> str:
        """A file's name as a page shows it."""
        path = Path(os.path.normpath(file or "."))
        return path.relative_to(self.root).as_posix() if path.is_relative_to(self.root) else path.name

    def read(self, name: str) -> tuple[str, str]:
        """The text, and the version that `save` wants back."""
        path = self.path(name)
        if not os.path.isfile(path):
            raise InputError([error("no_such_file", Where(str(path)))])
        data = read_bytes(path)
        return decode(data, str(path), keep_spaces=True), _version(data)

    def save(self, name: str, text: str, version: str | None) -> str:
        """Writes over exactly that version, or with None makes a new file. Returns the new version."""
        path = self.path(name)
        where, real = Where(str(path)), path.resolve()
        text = clean(text, str(path), keep_spaces=True)
        with self.saving:
            old = read_bytes(real) if version and os.path.isfile(real) else None
            if version is None:
                self._check_new(name)
            elif old is None or _version(old) != version:
                raise ConflictError([error("web_file_changed", where)])
            data = encode_like(text, old or b"")
            if len(data) > LARGEST_FILE:
                raise InputError([error("file_too_large", where, limit=LARGEST_FILE / 1e6)])
            if data != old:
                write_file(real, data)
        return _version(data)

    def move(self, old: str, new: str, texts: Mapping[str, tuple[str, str]], others: Mapping[Path, bytes]) -> None:
        """Renames a part, and writes parts' `texts` over their versions, and `others`: all of it, or nothing."""
        source, contents = self.path(old), dict(others)
        with self.saving:
            if new != old:
                self._check_new(new, replacing=old)
            for name, (text, version) in texts.items():
                if _version(was := read_bytes(path := self.path(name))) != version:
                    raise ConflictError([error("web_file_changed", Where(str(path)))])
                data = was if text == decode(was, str(path), keep_spaces=True) else encode_like(text, was)
                if name == old != new:
                    contents[self.path(new)] = data
                elif data != was:
                    contents[path.resolve()] = data
            mode = source.stat().st_mode
            write_files(contents, obsolete=[source] * (new != old))
            with suppress(OSError):
                self.path(new).chmod(mode)

    def _check_new(self, name: str, replacing: str = "") -> None:
        if any(safe_name(piece) != piece for piece in name.split("/")):
            raise InputError([error("web_file_name", name=shown(name))])
        recased = name.casefold() == replacing.casefold() and name not in self.names()
        if self.taken(name) and not recased:
            raise ConflictError([error("web_file_exists", Where(str(self.path(name))))])


def stamp(paths: Iterable[Path]) -> Stamp:
    """What changes when one of the files does."""
    found = []
    for path in paths:
        with suppress(OSError):
            found.append((path, (status := path.stat()).st_mtime_ns, status.st_size))
    return tuple(found)


def _is_part_name(name: str) -> bool:
    pieces = name.split("/")
    sound = all(piece and piece[0] not in ".~" and "\\" not in piece for piece in pieces)
    return sound and name.isprintable() and len(name) < 1000 and name.lower().endswith(SUFFIXES)


def _version(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()
