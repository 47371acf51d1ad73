"""Part files as they were at one moment, so that an order can keep them and read them again."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

from planner.base.findings import Finding
from planner.reading.text import read_text

_texts: ContextVar[dict[Path, str] | None] = ContextVar("texts of parts", default=None)


@contextmanager
def part_texts(texts: dict[Path, str]) -> Iterator[None]:
    """While it is open, `texts` stand in for the files at their resolved paths, and gain each other that is read."""
    token = _texts.set(texts)
    try:
        yield
    finally:
        _texts.reset(token)


def is_held(real: Path) -> bool:
    return real in (_texts.get() or ())


def part_text(path: Path | str, warnings: list[Finding]) -> str:
    if (texts := _texts.get()) is None:
        return read_text(path, warnings=warnings)
    if (real := Path(path).resolve()) not in texts:
        texts[real] = read_text(path, warnings=warnings)
    return texts[real]
