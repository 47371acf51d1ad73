"""Reading a shop's `orders/`: its work orders, and the rack beside them."""

import hashlib
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from typing import TypeVar

from planner.base.findings import InputError, Where, error
from planner.base.frozen import frozen
from planner.base.model import Model
from planner.model.kept import KeptOrder, KeptRack
from planner.reading.catalogs.entries import child
from planner.reading.text import decode, read_bytes, read_text
from planner.reading.yaml.tidy import tidy
from planner.reading.yaml.tree import load_yaml
from planner.reading.yaml.validation import attempt, refusal

M = TypeVar("M", bound=Model)

ORDERS = "orders"
RACK = "rack.yaml"
_KEPT_KEY = re.compile(r"^[\"']?(?:order|remnants)[\"']? *:", re.MULTILINE | re.IGNORECASE)
_PART_KEY = re.compile(r"^[\"']?(?:profile|block|components)[\"']? *:", re.MULTILINE | re.IGNORECASE)


@frozen
class Stored:
    """A file's content at one moment; None where there is no file yet."""

    path: Path
    data: bytes | None
    unreadable: InputError | None = None

    @property
    def version(self) -> str | None:
        return None if self.data is None else hashlib.sha256(self.data).hexdigest()

    @property
    def text(self) -> str:
        if self.unreadable:
            raise self.unreadable
        return decode(self.data or b"", str(self.path))

    def order(self) -> KeptOrder:
        return parse_order(self.text, str(self.path))

    def rack(self) -> KeptRack:
        return parse_rack(self.text, str(self.path))


@frozen
class Book:
    """The orders by file name, and the rack."""

    folder: Path
    orders: dict[str, Stored]
    rack: Stored

    def readable(self, but: Path | None = None) -> Iterator[KeptOrder]:
        for stored in self.orders.values():
            with suppress(InputError):
                if but is None or stored.path.resolve() != but.resolve():
                    yield stored.order()


def orders_folder(root: Path) -> Path:
    return child(root, ORDERS)


def read_book(folder: Path, allowed: Callable[[Path], bool] = lambda path: True) -> Book:
    """Part files may lie there too, beside the lists that name them."""
    rack = child(folder, RACK)
    if not allowed(rack):
        raise InputError([error("web_outside", Where(str(rack)))])
    paths = (path for path in sorted(folder.glob("[!.~]*")) if is_yaml(path) and path != rack and allowed(path))
    found = (stored(path) for path in paths if path.is_file())
    return Book(folder, {one.path.name: one for one in found if not _is_part(one)}, stored(rack))


def stored(path: Path) -> Stored:
    try:
        return Stored(path, read_bytes(path) if path.exists() else None)
    except InputError as failure:
        return Stored(path, b"", failure)


def is_yaml(path: Path | str) -> bool:
    return Path(path).suffix.lower() in (".yaml", ".yml")


def is_kept(path: Path) -> bool:
    """Whether a YAML file in `orders/` is an order or the rack, and so no part."""
    with suppress(InputError):
        return bool(_KEPT_KEY.search(read_text(path)))
    return False


def _is_part(file: Stored) -> bool:
    with suppress(InputError):
        return bool(_PART_KEY.search(file.text))
    return False


@lru_cache(maxsize=10_000)
def parse_order(text: str, file: str | None = None) -> KeptOrder:
    if _PART_KEY.search(text):
        raise InputError([error("kept_is_a_part", Where(file))])
    return _parsed(KeptOrder, text, file)


def parse_rack(text: str, file: str | None = None) -> KeptRack:
    return _parsed(KeptRack, text, file)


def _parsed(model: type[M], text: str, file: str | None) -> M:
    data, findings = load_yaml(text, file)
    found = attempt(model, tidy(model, data, findings), findings)
    if found is None or findings:
        # A newer file is full of keys that we do not know, and only its version is worth a word.
        raise refusal([finding for finding in findings if finding.code == "newer_format"] or findings)
    return found
