"""Running the kernel in a child process, within limits of time and memory that are watched from outside it."""

import os
import pickle
import subprocess
import sys
import threading
import time
from contextlib import suppress
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path
from typing import Any, Self

from planner.base.findings import InputError, PlannerError, Where, error
from planner.reading.cad.reading import Reading

REQUIREMENTS = ("cadquery-ocp-novtk>=8,<9", "psutil>=7,<8")  # the extra `cad`
COMMAND = (sys.executable, "-P", "-m", "planner.reading.cad.child")
_WATCH_S = 0.05


@dataclass(frozen=True)
class Limits:
    file_bytes: int = 50_000_000
    seconds: float = 120
    memory_mb: int = 2000


def require_extra() -> None:
    if not (find_spec("OCP") and find_spec("psutil")):
        python = f'"{sys.executable}"' if " " in sys.executable else sys.executable
        command = f"{python} -m pip install " + " ".join(f'"{name}"' for name in REQUIREMENTS)
        raise InputError([error("step_needs_extra", extra="cad", command=command)])


class Kernel:
    """One child for any number of files. After a file has ended it, the next one gets a new child."""

    def __init__(self, limits: Limits | None = None) -> None:
        require_extra()
        self.limits = limits or Limits()
        self._child: subprocess.Popen[bytes] | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def start(self) -> subprocess.Popen[bytes]:
        """It loads in the background, so an early start saves time."""
        if self._child is None:
            paths = [str(Path(__file__).parents[3]), *filter(None, [os.environ.get("PYTHONPATH")])]
            own = {"PYTHONPATH": os.pathsep.join(paths), "OPENBLAS_NUM_THREADS": "1"}
            pipe = subprocess.PIPE
            self._child = subprocess.Popen(
                COMMAND, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL, env=os.environ | own
            )
        return self._child

    def read(self, data: bytes, file: str) -> Reading:
        if len(data) > self.limits.file_bytes:
            raise InputError([error("file_too_large", Where(file), limit=self.limits.file_bytes / 1e6)])
        child, answers = self.start(), list[object]()

        def ask() -> None:
            assert child.stdin and child.stdout
            with suppress(OSError, EOFError, ValueError, pickle.UnpicklingError):
                pickle.dump((data, file, self.limits.seconds), child.stdin)
                child.stdin.flush()
                answers.append(pickle.load(child.stdout))

        asking = threading.Thread(target=ask, daemon=True)
        asking.start()
        try:
            self._watch(asking, file)
        finally:
            status = None if answers else self.close()
        if not answers:
            raise InputError([error("step_crashed", Where(file), reason=f"status {status}")])
        if isinstance(answers[0], PlannerError):
            raise answers[0]
        assert isinstance(answers[0], Reading)
        return answers[0]

    def _watch(self, asking: threading.Thread, file: str) -> None:
        import psutil

        limits, start = self.limits, time.monotonic()
        while asking.is_alive():
            if time.monotonic() - start > limits.seconds:
                raise InputError([error("step_too_slow", Where(file), seconds=limits.seconds)])
            with suppress(psutil.Error):
                if sum(one.memory_info().rss for one in self._processes()) > limits.memory_mb * 1e6:
                    raise InputError([error("step_too_much_memory", Where(file), megabytes=limits.memory_mb)])
            asking.join(_WATCH_S)

    def _processes(self) -> list[Any]:
        """On Windows, the python.exe of a virtual environment only starts the real one."""
        import psutil

        with suppress(psutil.Error):
            if (child := self._child) and child.poll() is None:
                own = psutil.Process(child.pid)
                return [*(own.children(recursive=True) if os.name == "nt" else ()), own]
        return []

    def stop(self) -> None:
        """Another thread may call it, to make `read` give up."""
        import psutil

        for process in self._processes():
            with suppress(psutil.Error):
                process.kill()

    def close(self) -> int | None:
        """Returns the child's exit status."""
        self.stop()
        child, self._child = self._child, None
        if child is None:
            return None
        status = child.wait()
        for pipe in filter(None, (child.stdin, child.stdout)):
            with suppress(OSError):
                pipe.close()
        return status
