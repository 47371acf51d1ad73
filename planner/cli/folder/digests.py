"""Digests of everything that a sheet depends on. Content counts, never a file's date."""

import hashlib
import os
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

from planner.base.resources import BUILT_IN
from planner.documents.render.engine import asked_engine
from planner.reading.catalogs.entries import catalog_files, child

_CODE = Path(__file__).resolve().parents[2]
_PRINTING = ("weasyprint", "font-source-sans-pro")


def digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:32]


def file_digest(path: Path) -> str:
    """Empty for what is not a readable file."""
    try:
        if path.is_file():
            with path.open("rb") as file:
                return hashlib.file_digest(file, "sha256").hexdigest()[:32]
    except (OSError, ValueError):
        pass
    return ""


def recipe(shop: Path | None, options: object) -> str:
    """What all the parts of one shop have in common: the program, the catalogs, the templates and the options."""
    pieces = _program(), _data(shop) if shop else "", options, asked_engine(), os.environ.get("SOURCE_DATE_EPOCH")
    return digest(repr(pieces).encode())


@cache
def _program() -> str:
    """The code itself as well as its version, which a checkout keeps from one change to the next."""
    from importlib import metadata

    from planner.cli.release import version

    versions = [version(), *map(metadata.version, _PRINTING)]
    return repr((versions, _files_digest(_CODE, _CODE.rglob("*.py")), _data(BUILT_IN)))


def _data(root: Path) -> str:
    settings = (child(root, name) for name in ("shop.yaml", "shop.yml"))
    return _files_digest(root, [*settings, *catalog_files(root), *_visible(child(root, "templates"))])


def _visible(folder: Path) -> Iterator[Path]:
    for parent, subfolders, names in os.walk(folder):
        subfolders[:] = [name for name in subfolders if not name.startswith(".")]
        yield from (Path(parent, name) for name in names if not name.startswith((".", "~")))
    # The walk does not enter linked folders, but the reader of the wording does.
    yield from child(folder, "wording").glob("*/*.y*ml")


def _files_digest(root: Path, paths: Iterable[Path]) -> str:
    return digest(repr([(path.relative_to(root).as_posix(), file_digest(path)) for path in sorted(paths)]).encode())
