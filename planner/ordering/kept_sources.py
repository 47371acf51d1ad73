"""The part files that an order keeps, so that its sawn blanks never part from their paper."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from planner.base.findings import InputError
from planner.model.kept import KeptOrder, KeptPart, Source
from planner.model.order import PartRow
from planner.model.shop import Shop
from planner.reading.lists.part_finder import PartFinder
from planner.reading.text import LARGEST_FILE, read_text


class SourceFinder(PartFinder):
    """Finds a kept part first, whether or not its file is still there."""

    def __init__(self, shop: Shop, root: Path, sources: Sequence[Source], confined: bool) -> None:
        super().__init__(shop, confined=confined)
        self.texts = {(root / one.file).resolve(): one.text for one in sources}
        self._kept = {one.part: root / one.file for one in sources if one.part}

    def look_up(self, row: PartRow) -> Path | None:
        return self._kept.get(row.names[0]) or super().look_up(row)


def sources_of(
    parts: Sequence[KeptPart], paths: Sequence[Path], texts: Mapping[Path, str], root: Path
) -> tuple[Source, ...]:
    """Of the shop's own files, with those that weldments include. None, if they would not fit in an order's file."""
    root = root.resolve()
    named = dict.fromkeys((part.part, path.resolve()) for part, path in zip(parts, paths, strict=False))
    ordered = {path for _, path in named}
    sources = tuple(
        Source(part=name, file=path.relative_to(root).as_posix(), text=texts[path])
        for name, path in (*named, *(("", path) for path in texts if path not in ordered))
        if path in texts and path.is_relative_to(root)
    )
    return sources if sum(len(one.text.encode()) for one in sources) < LARGEST_FILE / 2 else ()


def changed_since(order: KeptOrder, root: Path) -> bool:
    """Whether a file that is still there now says something else."""
    for one in order.sources:
        paths = (root / name for name in (one.part, one.file) if name)
        with suppress(InputError, OSError, ValueError):
            path = next(
                (path for path in paths if path.resolve().is_relative_to(root.resolve()) and path.is_file()), None
            )
            if path and read_text(path) != one.text:
                return True
    return False
