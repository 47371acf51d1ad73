"""What earlier runs wrote into an output folder, and from what."""

import json
import os
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import chain, count, islice
from pathlib import Path, PurePosixPath

from pydantic import BaseModel, TypeAdapter

from planner.base.findings import OutputError
from planner.base.frozen import frozen
from planner.cli.folder.digests import file_digest
from planner.cli.parts import Source
from planner.documents.render.output import safe_name, write_file
from planner.documents.render.sets import FORMATS, PART_SHEETS, Saved, obsolete, replace_set, sheet_paths
from planner.documents.render.stamp import Stamp, read_stamp

FILE = ".planner.json"
_MOST_NAMESAKES = 10


class Entry(BaseModel):
    """Paths are relative to the output folder, so that it can move together with the parts."""

    source: str
    recipe: str
    inputs: dict[str, str]
    sheets: dict[str, str]
    messages: list[str]


@frozen
class Naming:
    """Where a part cannot have its own stem: the part file that has it or, if none is on record, the sheet."""

    name: str
    other_part: Path | None = None
    other_sheet: Path | None = None


class Ledger:
    """A part's `name` is what its sheets' paths start with, below the output folder: `old/pin`.

    The file is only a memory: when it is lost or damaged, everything is rendered again, and the sheets' stamps
    tell whose they are.
    """

    def __init__(self, folder: Path, format: str) -> None:
        self.folder, self._format = folder, format
        self._base = os.path.realpath(folder)
        self._formats: dict[str, dict[str, Entry]] = {}
        self._changed = False
        with suppress(OSError, ValueError, RecursionError):
            data = json.loads((folder / FILE).read_bytes())  # unlike pydantic, it takes file names that are not UTF-8
            self._formats = TypeAdapter(dict[str, dict[str, Entry]]).validate_python(data)
        self.has_recipes = any(entry.recipe for own in self._formats.values() for entry in own.values())
        self._entries = self._formats.setdefault(format, {})

    def path(self, name: str, sheet: str) -> Path:
        return self.folder / f"{name}-{sheet}.{self._format}"

    def present(self, name: str) -> list[Path]:
        """The sheets of this name in every format."""
        recorded = (sheet for own in self._formats.values() if name in own for sheet in own[name].sheets)
        return sheet_paths(self.folder, f"{name}-", dict.fromkeys((*PART_SHEETS, *filter(str.isalpha, recorded))))

    def names(self, sources: Sequence[Source], owner_of: Callable[[Source], str | None]) -> list[Naming]:
        """A name for each source that no other part has, in any format. `owner_of` is asked only about strangers."""
        recorded = {
            name.casefold(): path
            for format in sorted(FORMATS, key=lambda format: format == self._format)
            for name, entry in self._formats.get(format, {}).items()
            if os.path.isfile(path := self._absolute(entry.source)) and self.present(name)
        }
        owners, earlier = dict(recorded), {path: name for name, path in recorded.items()}
        paths = {source: Path(os.path.realpath(source.path)) for source in sources}

        def foreign_sheet(name: str, source: Source) -> Path | None:
            for sheet in () if name.casefold() in recorded else self.present(name):
                stamp, _ = read_stamp(sheet)
                if stamp and (stamp.kind != "part" or owner_of(source) not in (stamp.owner, None)):
                    return sheet
            return None

        def claim(name: str, source: Source) -> bool:
            path = paths[source]
            return not foreign_sheet(name, source) and owners.setdefault(name.casefold(), path) == path

        # A file's own stem goes before any name that is made up for another.
        wanted = {source: _name(source, source.path.stem) for source in sources}
        for source, name in wanted.items():
            claim(name, source)
        named = []
        for source, name in wanted.items():
            # A made-up name is kept when its cause has gone, or its sheets would be left to grow old.
            first = islice(_candidates(source), _MOST_NAMESAKES)
            kept = (one for one in first if one.casefold() == earlier.get(paths[source]))
            free = next(one for one in chain(kept, _candidates(source)) if claim(one, source))
            owner = owners.get(name.casefold())
            named.append(Naming(free, None if owner == paths[source] else owner, foreign_sheet(name, source)))
        return named

    def current(self, name: str, source: Path, recipe: str) -> Entry | None:
        """The entry, if neither the inputs nor the sheets have changed since it was made."""
        entry = self._entries.get(name)
        if entry is None or (entry.source, entry.recipe) != (self._relative(source), recipe):
            return None
        files = {self._absolute(path): known for path, known in entry.inputs.items()}
        files |= {self.path(name, sheet): known for sheet, known in entry.sheets.items()}
        return entry if all(file_digest(path) == known for path, known in files.items()) else None

    def replace(self, name: str, sheets: Mapping[str, bytes], stamp: Stamp) -> Saved:
        """Write the part's sheets, and delete its obsolete ones that are still just as we wrote them."""
        known = self._entries[name].sheets if name in self._entries else {}
        digests = {self.path(name, sheet): digest for sheet, digest in known.items()}  # version 0.1.0 left no stamps
        contents = {self.path(name, sheet): content for sheet, content in sheets.items()}
        return replace_set(
            contents, stamp, self.present(name), lambda path, intact: intact or file_digest(path) == digests.get(path)
        )

    def outdated(self, name: str) -> list[Path]:
        """The obsolete sheets that still lie beside those of an unchanged part."""
        own = [self.path(name, sheet) for sheet in self._entries[name].sheets]
        others = [path for path in self.present(name) if path not in own]
        stamp = read_stamp(own[0])[0] if own and others else None
        return list(obsolete(others, stamp)) if stamp else []

    def record(
        self,
        name: str,
        source: Path,
        recipe: str,
        inputs: Mapping[Path, str],
        sheets: Iterable[str],
        messages: list[str],
    ) -> None:
        self._changed = True
        for own in self._formats.values():
            if name in own and own[name].source != self._relative(source):
                del own[name]
        self._entries[name] = Entry(
            source=self._relative(source),
            recipe=recipe,
            inputs={self._relative(path): known for path, known in inputs.items()},
            sheets={sheet: file_digest(self.path(name, sheet)) for sheet in sheets},
            messages=messages,
        )

    def orphans(self) -> Iterator[tuple[Path, list[Path]]]:
        """Part files that are gone, with the sheets that they left. One that left none is forgotten."""
        found: dict[Path, dict[Path, None]] = {}
        for own in self._formats.values():
            for name, entry in list(own.items()):
                if not os.path.isfile(source := self._absolute(entry.source)):
                    if files := self.present(name):
                        found.setdefault(source, {}).update(dict.fromkeys(files))
                    else:
                        del own[name]
                        self._changed = True
        return ((source, list(files)) for source, files in found.items())

    def save(self) -> None:
        if self._changed:
            data = {format: {n: e.model_dump() for n, e in own.items()} for format, own in self._formats.items()}
            with suppress(OutputError):
                write_file(self.folder / FILE, json.dumps(data, indent=1, sort_keys=True))
                self._changed = False

    def _relative(self, path: Path) -> str:
        real = os.path.realpath(path)
        with suppress(ValueError):  # another drive
            real = os.path.relpath(real, self._base)
        return Path(real).as_posix()

    def _absolute(self, path: str) -> Path:
        return Path(os.path.normpath(os.path.join(self._base, path)))


def _name(source: Source, stem: str) -> str:
    return str(PurePosixPath(*source.subfolder.parts, safe_name(stem)))


def _candidates(source: Source) -> Iterator[str]:
    stem, parent = source.path.stem, Path(os.path.abspath(source.path)).parent.name
    yield _name(source, stem)
    yield _name(source, f"{parent}-{stem}")
    yield from (f"{_name(source, stem)}-{number}" for number in count(2))
