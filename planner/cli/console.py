"""What the commands print: results on standard output, findings on standard error."""

import codecs
import errno
import io
import json
import re
import sys
import unicodedata
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from planner.base.findings import Finding, ImpossibleError, PlannerError
from planner.base.naming import spellings_of
from planner.base.wording import Wording, built_in_wording

if TYPE_CHECKING:
    from planner.model.machine import Machine
    from planner.model.shop import Shop

IMPOSSIBLE = 1
BAD_INPUT = 2

_STAND_INS = {"Ø": "D", "ø": "D", "×": "x", "±": "+-", "–": "-", "−": "-", "→": "->", "≤": "<=", "≥": ">=", "·": "*"}
_STAND_INS |= {"°": "deg", "µ": "u", "„": '"', "“": '"', "√": "sqrt", "κ": "kappa", "π": "pi", "ε": "e", "η": "eta"}
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f]")
_wording: ContextVar[Wording | None] = ContextVar("terminal wording", default=None)


class PipeClosed(Exception):
    """Whoever read our output has gone, as `head` does. Typer would turn the OSError into the status 1."""


def prepare() -> None:
    """Start in English, on streams that put a stand-in for any character they lack."""
    _wording.set(None)
    codecs.register_error("planner", _stand_in)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="planner")


def _stand_in(failure: UnicodeError) -> tuple[str, int]:
    assert isinstance(failure, UnicodeEncodeError)
    pieces = (
        _STAND_INS.get(char) or unicodedata.normalize("NFKD", char).encode("ascii", "ignore").decode() or "?"
        for char in failure.object[failure.start : failure.end]
    )
    return "".join(pieces), failure.end


def speak(lang: str | None, shop: "Shop | None" = None) -> Wording:
    """Sets the language of the terminal: the one asked for, or English."""
    from planner.reading.catalogs.wording import load_wording

    _wording.set(load_wording(lang or "en", shop))
    return words()


def words() -> Wording:
    return _wording.get() or built_in_wording("en")


def status_of(failure: PlannerError) -> int:
    return IMPOSSIBLE if isinstance(failure, ImpossibleError) else BAD_INPUT


@contextmanager
def printing() -> Iterator[None]:
    """Around a write to standard output. Windows reports a closed pipe as an invalid argument."""
    try:
        yield
    except OSError as failure:
        if isinstance(failure, BrokenPipeError) or failure.errno == errno.EINVAL:
            raise PipeClosed from None
        raise


def echo(text: str = "") -> None:
    with printing():
        print(_plain(text), flush=True)


def echo_file(text: str) -> None:
    """Text that is likely to be saved: redirected, it is UTF-8 whatever the console's code page."""
    with printing():
        if isinstance(sys.stdout, io.TextIOWrapper) and not sys.stdout.isatty():
            sys.stdout.reconfigure(encoding="utf-8", errors="planner")
        print(text, end="" if text.endswith("\n") else "\n", flush=True)


def echo_json(data: object) -> None:
    """Where the stream is not UTF-8, letters are escaped, so that every reader decodes them alike."""
    utf8 = codecs.lookup(sys.stdout.encoding or "utf-8").name == "utf-8"
    echo_file(json.dumps(data, ensure_ascii=not utf8, indent=2, allow_nan=False))


def echo_table(rows: Iterable[Sequence[str]], right: Collection[int] = (), indent: str = "") -> None:
    """Rows in aligned columns; those in `right` are flush right."""
    cells = [[" ".join(cell.split()) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    for row in cells:
        line = (cell.rjust(widths[i]) if i in right else cell.ljust(widths[i]) for i, cell in enumerate(row))
        echo(indent + "  ".join(line).rstrip())


def complain(text: str) -> None:
    with suppress(OSError):
        print(_plain(text), file=sys.stderr, flush=True)


def waiting_for(folder: Path) -> Callable[[], None]:
    """What to call while another run holds the folder: it says so, once."""
    return cache(lambda: complain(words().text("files.waiting", folder=str(folder))))


def report(findings: Iterable[Finding]) -> None:
    """One line each: `file:line: what is wrong, and what would be right`."""
    wording, findings = words(), list(findings)
    for finding in findings:
        message = wording(finding.phrase)
        if finding.severity == "warning":
            message = wording.text("terminal.warning", message=message)
        place = ":".join(str(piece) for piece in (finding.file, finding.line) if piece is not None)
        complain(f"{place}: {message}" if place else message)
    if wording.names_terms and (note := spellings_of((finding.phrase for finding in findings), wording)):
        complain(wording(note))


def report_defect(failure: Exception) -> None:
    import traceback

    frames = traceback.extract_tb(failure.__traceback__)
    frame = next((frame for frame in reversed(frames) if "planner" in Path(frame.filename).parts), frames[-1])
    place = f"{Path(frame.filename).name}:{frame.lineno}"
    complain(words().text("terminal.defect", problem=f"{type(failure).__name__}: {failure}", place=place))


def _plain(text: str) -> str:
    """No escape sequence in a file name or a value may steer the terminal."""
    return _CONTROL.sub("?", text.replace("\u00a0", " "))


def workplace(machine: "Machine") -> str:
    """A machine's name, marked when it is a subcontractor's."""
    name = words()(machine.name)
    return f"{name} [{words().text('routing.subcontract')}]" if machine.subcontract else name
