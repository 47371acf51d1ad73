"""The `planner` command: it finds the subcommand, and turns every failure into a message and an exit status."""

import gc
import os
import re
import signal
import sys
from collections.abc import Sequence
from contextlib import ExitStack, suppress
from importlib import import_module
from typing import Annotated, NoReturn

import typer

from planner.base.findings import PlannerError, Where, error
from planner.base.resources import DISTRIBUTION
from planner.cli import console
from planner.cli.help import PlainCommand, examples
from planner.cli.release import version

# Each is the function `command` of the module of that name in this package.
COMMANDS = ("plan", "check", "import", "freeze", "thaw", "quote", "order", "preheat", "job", "init", "list", "serve")
DEFECT = 70
INTERRUPTED = 130
PIPE_CLOSED = 141


class _Ended(BaseException):
    """A signal that would end the process at once. Like Ctrl-C, it gets the chance to tidy up."""


def run() -> NoReturn:
    """The program itself: `main`, tuned for a process that starts often and is soon over."""
    # Most of a run is imports, whose objects never become garbage; looking through them takes a tenth of `check`.
    gc.set_threshold(1_000_000)
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    os.environ.setdefault("PLANNER_CACHE", _cache_folder())
    for name in ("SIGTERM", "SIGHUP", "SIGBREAK"):
        if (number := getattr(signal, name, None)) and signal.getsignal(number) == signal.SIG_DFL:
            signal.signal(number, _end)
    try:
        with ExitStack() as stack:
            if sys.argv[1:2] != ["check"]:
                from planner.documents.render.scratch import scratch_folder

                stack.enter_context(scratch_folder())
            status = main()
    except _Ended as ended:
        status = 128 + ended.args[0]
    except KeyboardInterrupt:
        status = INTERRUPTED
    gc.freeze()
    sys.exit(status)


def _end(number: int, _: object) -> NoReturn:
    raise _Ended(number)


def main(args: Sequence[str] | None = None) -> int:
    """Runs a command line and returns its exit status."""
    console.prepare()
    try:
        status = _run(args)
    except PlannerError as failure:
        console.report(failure.findings)
        return console.status_of(failure)
    except KeyboardInterrupt:
        status = INTERRUPTED
    except (BrokenPipeError, console.PipeClosed):
        _drop_output()
        return PIPE_CLOSED
    except OSError as failure:
        where = Where(str(failure.filename) if failure.filename else None)
        console.report([error("system_failure", where, reason=failure.strerror or str(failure))])
        _drop_output()
        return console.BAD_INPUT
    except Exception as failure:
        if os.environ.get("PLANNER_DEBUG"):
            raise
        console.report_defect(failure)
        return DEFECT
    if status == INTERRUPTED:
        console.complain(console.words().text("terminal.interrupted"))
    return status


def build_app(names: Sequence[str] = COMMANDS) -> typer.Typer:
    app = typer.Typer(
        add_completion=False,
        no_args_is_help=True,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
    )
    app.callback(epilog=examples(""))(_planner)
    for name in names:
        command = import_module(f"planner.cli.{name}").command
        # The list of commands has the whole first sentence, which Typer would cut short.
        summary = " ".join(re.split(r"(?<=\.)\s", command.__doc__ or "")[0].split())
        app.command(name, cls=PlainCommand, short_help=summary, epilog=examples(name))(command)
    return app


def _cache_folder() -> str:
    """Where this system keeps a user's caches; empty when the user has no home."""
    root = os.environ.get("LOCALAPPDATA") or os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")
    return os.path.join(root, DISTRIBUTION) if os.path.isabs(root) else ""


def _run(args: Sequence[str] | None) -> int:
    # Only the command that runs is imported, which keeps `check` quick.
    first = list(sys.argv[1:2] if args is None else args[:1])
    names = first if first and first[0] in COMMANDS else () if first == ["--version"] else COMMANDS
    try:
        build_app(names)(args, prog_name="planner")
    except SystemExit as stop:
        return stop.code if isinstance(stop.code, int) else int(stop.code is not None)
    finally:
        # This also tells a closed pipe from other failures when Typer was printing, as it does the help.
        with console.printing():
            sys.stdout.flush()
    return 0


def _show_version(wanted: bool) -> None:
    if wanted:
        console.echo(f"planner {version()}")
        raise typer.Exit


def _planner(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Process planning for a machine shop: from a part's drawing to its routing, price, bar order and weld procedure.

    Exit status: 0 done, 1 it cannot be made or ordered as asked, 2 bad input or usage.
    """


def _drop_output() -> None:
    """Python would try to flush what is left once more on its way out, and complain."""
    try:
        sys.stdout.flush()
    except OSError:
        with suppress(OSError, ValueError):
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
