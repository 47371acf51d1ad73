"""A progress bar on standard error."""

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from planner.cli.console import complain, words

_SECONDS_A_LINE = 10


class Bar:
    """Drawn on a terminal; elsewhere a long run prints a line now and then."""

    def __init__(self) -> None:
        self._due = time.monotonic() + _SECONDS_A_LINE
        self._bar: Any = None

    def show(self, done: int, count: int, key: str = "run.progress") -> None:
        text = words().text(key, done=done, all=count)
        if sys.stderr.isatty():
            self._bar = self._bar or _rich_bar()
            self._bar.update(self._bar.task_ids[0], description=text, completed=done, total=count)
            self._bar.start()
            self._bar.refresh()
        elif time.monotonic() >= self._due:
            complain(text)
            self._due = time.monotonic() + _SECONDS_A_LINE

    def clear(self) -> None:
        """Make room for other output; the next `show` draws the bar again."""
        if self._bar and self._bar.live.is_started:
            self._bar.stop()


@contextmanager
def progress_bar() -> Iterator[Bar]:
    bar = Bar()
    try:
        yield bar
    finally:
        bar.clear()


def _rich_bar() -> Any:
    from rich import progress
    from rich.console import Console

    bar = progress.Progress(
        progress.TextColumn("{task.description}", markup=False),
        progress.BarColumn(),
        progress.TimeRemainingColumn(),
        console=Console(stderr=True),
        auto_refresh=False,
        transient=True,
        redirect_stdout=False,
        redirect_stderr=False,
    )
    bar.add_task("")
    return bar
