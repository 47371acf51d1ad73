"""The file in a shop folder that opens the workbench by a double click."""

import os
import re
import shlex
from pathlib import Path

from planner.base.wording import Wording
from planner.documents.render.output import safe_name
from planner.documents.render.stamp import digest_of

_SIGNED = re.compile(rb"(.*\n)(?:rem|#) planner init (\w+)\r?\n", re.DOTALL)


def launcher(folder: Path, python: str, lang: str | None, wording: Wording, platform: str) -> tuple[Path, bytes]:
    """It names the Python itself, since a double click activates no virtual environment."""
    # With -P, nothing in the current folder is taken for a module.
    serve = ["-P", "-m", "planner", "serve", *(["--lang", lang] if lang else []), "--shop"]
    if platform == "win32":
        suffix, remark, end, lines = "cmd", "rem", "\r\n", _batch(python, serve, wording)
    elif platform == "darwin":
        suffix, remark, end, lines = "command", "#", "\n", _script(python, serve, wording)
    else:
        suffix, remark, end, lines = "desktop", "#", "\n", _entry([python, *serve, os.path.abspath(folder)], wording)
    body = "".join(line + end for line in lines).encode(errors="surrogateescape")
    path = folder / f"{safe_name(wording.text('launcher.name'))}.{suffix}"
    return path, body + f"{remark} planner init {digest_of(body)}{end}".encode()


def is_as_written(path: Path) -> bool:
    """A launcher that nobody has edited may be renewed."""
    signed = _SIGNED.fullmatch(path.read_bytes()) if path.is_file() else None
    return signed is not None and signed[2].decode() == digest_of(signed[1])


def _batch(python: str, serve: list[str], wording: Wording) -> list[str]:
    """On a share, another computer's Python is elsewhere: that one is found by `py`."""
    missing = re.sub(r"([&|<>^()])", r"^\1", wording.text("launcher.missing")).replace("%", "%%")
    return [
        "@echo off",
        "setlocal DisableDelayedExpansion",
        "chcp 65001 >nul",  # the lines after this one are read as UTF-8
        f'set "PLANNER_PYTHON={python.replace("%", "%%")}"',
        'if not exist "%PLANNER_PYTHON%" set "PLANNER_PYTHON=py"',
        f'if "%PLANNER_PYTHON%"=="py" py -P -c "import planner" 2>nul || (echo {missing}& pause & exit /b 1)',
        # The folder ends in a backslash, which without the dot would escape the quotation mark.
        f'"%PLANNER_PYTHON%" {" ".join(serve)} "%~dp0."',
        "if errorlevel 1 pause",
    ]


def _script(python: str, serve: list[str], wording: Wording) -> list[str]:
    return [
        "#!/bin/sh",
        f"python={shlex.quote(python)}",
        f'[ -x "$python" ] || {{ echo {shlex.quote(wording.text("launcher.missing"))} >&2; exit 1; }}',
        f'exec "$python" {shlex.join(serve)} "$(dirname "$0")"',
    ]


def _entry(command: list[str], wording: Wording) -> list[str]:
    """Quoted as the Desktop Entry Specification asks: once as an argument, and again as a value."""
    quoted = " ".join('"' + re.sub(r'(["`$\\])', r"\\\1", argument) + '"' for argument in command)
    return [
        "[Desktop Entry]",
        "Type=Application",
        f"Name={wording.text('launcher.name')}",
        "Exec=" + quoted.replace("\\", "\\\\").replace("\n", "\\n").replace("%", "%%"),
        "Icon=applications-engineering",
        "Terminal=true",  # closing it stops the workbench
    ]
