"""A second process for a single part: it loads WeasyPrint while the part is planned, then prints its two usual sheets.

It is only a shortcut. If it fails in any way, the sheet is printed here, and a fault is reported as usual.
"""

import multiprocessing
import signal
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any

from planner.documents.render.engine import asked_engine

if TYPE_CHECKING:
    from planner.documents.render.sheet import Sheet

# In this order: the first is laid out while the sketches of the second are still being drawn.
HANDED_OVER = ("material", "routing")


@contextmanager
def printer(wanted: bool) -> Iterator[Any]:
    """Our end of the pipe to it, or None. A fork is safe only on Linux, before Pango has started its threads."""
    if not wanted or asked_engine() not in ("", "weasyprint") or sys.platform != "linux" or "weasyprint" in sys.modules:
        yield None
        return
    context = multiprocessing.get_context("fork")
    ours, theirs = context.Pipe()
    process = context.Process(target=_serve, args=(theirs, ours), daemon=True)
    with suppress(OSError):
        process.start()
    theirs.close()
    try:
        yield ours
    finally:
        ours.close()
        if process.pid:
            process.kill()
            process.join()


def printed(
    sheets: Iterable["Sheet"], pipe: Any, files: set[Path], meanwhile: Callable[[], object]
) -> dict[str, bytes]:
    """The sheets as PDFs by name. What the other process read for its share joins `files`."""
    theirs, ours = [], []
    for sheet in sheets:
        if sheet.name in HANDED_OVER:
            theirs.append(sheet)
            source = sheet.page_source()
            with suppress(OSError):
                pipe.send(source)
        else:
            ours.append(sheet)
    with suppress(OSError):
        pipe.send(None)
    meanwhile()
    others = {sheet.name: sheet.pdf() for sheet in ours}
    try:
        contents, read = pipe.recv()
    except (EOFError, OSError):
        contents, read = [sheet.pdf() for sheet in theirs], set()
    files |= read
    return {sheet.name: content for sheet, content in zip(theirs, contents, strict=True)} | others


def _serve(pipe: Any, parents_end: Any) -> None:
    for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):  # the command ends us when it gets one
        signal.signal(number, signal.SIG_IGN)
    parents_end.close()
    with suppress(Exception):
        from planner.documents.render.assets import files_read
        from planner.documents.render.pdf import lay_out, remove_font_copies

        try:
            with files_read() as files:
                contents = [lay_out(*source).write_pdf() for source in iter(pipe.recv, None)]
        finally:
            remove_font_copies()  # a forked process runs no exit handlers
        pipe.send((contents, files))
