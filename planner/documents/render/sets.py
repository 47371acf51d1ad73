"""A new set of sheets takes the place of the old one, including the sheets that it no longer has."""

import os
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import field
from pathlib import Path

from planner.base.findings import OutputError, Where, error
from planner.base.frozen import frozen
from planner.documents.render.output import write_files
from planner.documents.render.stamp import Stamp, read_stamp

FORMATS = ("pdf", "html")
PART_SHEETS = ("routing", "material", "welding", "checks", "overview")


@frozen
class Saved:
    """`outdated` are obsolete sheets that were not ours to delete."""

    written: list[Path] = field(default_factory=list)
    removed: list[Path] = field(default_factory=list)
    outdated: list[Path] = field(default_factory=list)


def sheet_paths(folder: Path, prefix: str, sheets: Iterable[str], formats: Collection[str] = FORMATS) -> list[Path]:
    """Those of the sheets that are in the folder."""
    paths = (folder / f"{prefix}{sheet}.{format}" for sheet in sheets for format in formats)
    return [path for path in paths if os.path.isfile(path)]


def obsolete(earlier: Iterable[Path], stamp: Stamp) -> dict[Path, bool]:
    """Those that are not of this edition, each with whether it is known to be unaltered."""
    stamps = {path: read_stamp(path) for path in earlier}
    return {
        path: intact
        for path, (found, intact) in stamps.items()
        if found is None or (found.kind == stamp.kind and found.edition != stamp.edition)
    }


def replace_set(
    contents: Mapping[Path, bytes],
    stamp: Stamp,
    earlier: Iterable[Path],
    may_delete: Callable[[Path, bool], bool] = lambda _, unaltered: unaltered,
) -> Saved:
    """Call it inside `writing_to`, where `earlier` was listed. A sheet of the same edition still holds, and stays."""
    for path in contents:
        found, _ = read_stamp(path) if _is_sheet(path) else (None, False)
        if found and not stamp.may_replace(found):
            raise OutputError([error("output_of_another", Where(str(path)))])
    old = obsolete((path for path in earlier if not any(_same(path, new) for new in contents)), stamp)
    removed = [path for path, unaltered in old.items() if may_delete(path, unaltered)]
    stamped = {path: stamp.on(data) if _is_sheet(path) else data for path, data in contents.items()}
    return Saved(write_files(stamped, removed), removed, [path for path in old if path not in removed])


def _is_sheet(path: Path) -> bool:
    return path.suffix[1:] in FORMATS


def _same(old: Path, new: Path) -> bool:
    """Letter case tells two files apart on Linux, but not on Windows or macOS."""
    return old == new or (old.name.casefold() == new.name.casefold() and new.exists() and old.samefile(new))
