"""Finding an installed Edge, Chrome or Chromium, and having it print one page file."""

import json
import os
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from planner.base.findings import OutputError, error
from planner.documents.render.scratch import in_scratch

VARIABLE = "PLANNER_BROWSER"
SECONDS_A_SHEET = 120

_COMMANDS = (
    "msedge",
    "microsoft-edge",
    "google-chrome",
    "google-chrome-stable",
    "chrome",
    "chromium",
    "chromium-browser",
)
_ON_WINDOWS = (
    "Microsoft/Edge/Application/msedge.exe",
    "Google/Chrome/Application/chrome.exe",
    "Chromium/Application/chrome.exe",
)
_ON_MACOS = ("Microsoft Edge", "Google Chrome", "Chromium")
_FLAGS = (
    *("--headless", "--disable-gpu", "--no-pdf-header-footer", "--disable-pdf-tagging"),
    *("--no-first-run", "--no-default-browser-check", "--disable-extensions", "--disable-default-apps"),
    *("--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"),
    *("--disable-breakpad", "--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND"),
    *("--use-mock-keychain", "--password-store=basic"),  # or the system may ask for a password
    # On Windows it would otherwise hand over to a new process, which we could not end.
    *("--edge-skip-compat-layer-relaunch", "--do-not-de-elevate"),
    "--font-render-hinting=none",
)
# With a new profile on Windows, the browser tries to log on with a blank password, and enough tries lock the account.
_LOCAL_STATE = {"password_manager": {"os_password_blank": False, "os_password_last_changed": str(2**63 - 1)}}
_LONGEST_TMPDIR = 55  # the browser makes a socket below it, whose whole path may have 107 bytes


def installed_browsers(platform: str = sys.platform, environ: Mapping[str, str] = os.environ) -> list[str]:
    """The one that the user has named, or else all that are found, the system's own first."""
    search = environ.get("PATH", os.defpath)
    if named := environ.get(VARIABLE, "").strip().strip('"'):  # cmd's `set` keeps the quotation marks
        path = Path(os.path.expanduser(named))
        if path.suffix == ".app":
            path = path / "Contents/MacOS" / path.stem
        found = shutil.which(str(path), path=search)
        if not found:
            raise OutputError([error("browser_not_there", path=named)])
        return [os.path.abspath(found)]
    places: list[Path] = []
    if platform == "win32":
        roots = filter(None, map(environ.get, ("PROGRAMFILES(X86)", "PROGRAMFILES", "PROGRAMW6432", "LOCALAPPDATA")))
        places = [Path(root, name) for root in roots for name in _ON_WINDOWS]
    elif platform == "darwin":
        folders = Path("/Applications"), Path(environ.get("HOME", "/"), "Applications")
        places = [folder / f"{name}.app/Contents/MacOS/{name}" for folder in folders for name in _ON_MACOS]
    programs = (shutil.which(name, path=search) for name in (*map(str, places), *_COMMANDS))
    # Windows also looks in the current folder, which may be anyone's.
    return list({os.path.realpath(one): one for one in programs if one and os.path.isabs(one)}.values())


def print_page(browser: str, html: str) -> bytes:
    """By the command line alone: unlike remote debugging, it opens no port and is the same on every system."""
    with _own_folder() as folder:
        page, pdf, log, profile = (folder / name for name in ("sheet.html", "sheet.pdf", "log", "profile"))
        page.write_bytes(html.encode())
        profile.mkdir()
        (profile / "Local State").write_text(json.dumps(_LOCAL_STATE), encoding="ascii")
        command = [browser, *_FLAGS, f"--user-data-dir={profile}", f"--print-to-pdf={pdf}"]
        if hasattr(os, "geteuid") and os.geteuid() == 0:
            command.append("--no-sandbox")  # it refuses to start as root otherwise
        deadline = time.monotonic() + SECONDS_A_SHEET
        with _running([*command, page.as_uri()], folder, log) as process:
            # The file is waited for, not the process: on macOS that may stay on after it has printed.
            while True:
                status = process.poll()
                if content := _whole(pdf):
                    return content
                if status is not None:
                    said = log.read_text(encoding="utf-8", errors="replace").strip().rpartition("\n")[2]
                    reason = f"{status}: {said[-300:]}" if said else str(status)
                    raise OutputError([error("browser_failed", path=browser, reason=reason)])
                if time.monotonic() > deadline:
                    raise OutputError([error("browser_too_slow", path=browser, seconds=SECONDS_A_SHEET)])
                time.sleep(0.02)


def _whole(pdf: Path) -> bytes | None:
    try:
        content = pdf.read_bytes()
    except OSError:
        return None
    return content if content[-16:].rstrip().endswith(b"%%EOF") else None


@contextmanager
def _own_folder() -> Iterator[Path]:
    with in_scratch():
        folder = Path(tempfile.mkdtemp(prefix="b-")).absolute()
    try:
        yield folder
    finally:
        for _ in range(50):  # Windows deletes no file until the last of the browser's processes has let go of it
            shutil.rmtree(folder, ignore_errors=True)
            if not folder.exists():
                break
            time.sleep(0.1)


@contextmanager
def _running(command: list[str], folder: Path, log: Path) -> Iterator["subprocess.Popen[bytes]"]:
    """The browser and all that it has started are ended on the way out."""
    own = {"XDG_CONFIG_HOME": str(folder)}  # for its crash reports, which ignore the profile
    if len(os.fsencode(folder)) <= _LONGEST_TMPDIR:
        own["TMPDIR"] = str(folder)
    with log.open("wb") as output, _tidy_on_kill():
        try:
            process = subprocess.Popen(
                command,
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=output,
                env=os.environ | own,
                start_new_session=True,
            )
        except OSError as failure:
            reason = failure.strerror or str(failure)
            raise OutputError([error("browser_failed", path=command[0], reason=reason)]) from failure
        try:
            yield process
        finally:
            if sys.platform != "win32":  # there its other processes end with it
                with suppress(OSError):
                    os.killpg(process.pid, signal.SIGKILL)
            process.kill()
            process.wait()


@contextmanager
def _tidy_on_kill() -> Iterator[None]:
    """An interrupted command ends its workers with SIGTERM, which would leave their browsers running."""
    taken = False
    if signal.getsignal(signal.SIGTERM) == signal.SIG_DFL:
        with suppress(ValueError):  # not the main thread
            signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
            taken = True
    try:
        yield
    finally:
        if taken:
            signal.signal(signal.SIGTERM, signal.SIG_DFL)
