"""Tasks on several processes. The standard pools lose every waiting task when one process dies; these lose one."""

import gc
import math
import multiprocessing
import os
import signal
from collections import deque
from collections.abc import Callable, Generator, Iterator, Mapping
from contextlib import contextmanager, suppress
from multiprocessing.connection import wait
from multiprocessing.process import BaseProcess
from pathlib import Path
from typing import Any, TypeVar

from planner.base.findings import Where, error
from planner.cli import console
from planner.cli.folder.task import Renderer, Result, Task, lines
from planner.cli.main import DEFECT

MOST_WORKERS = 60  # Windows waits for no more handles at once
T = TypeVar("T")
R = TypeVar("R")


def usable_cores() -> int:
    """A container sees every core of its host, however few it may use."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    with suppress(OSError, ValueError):
        quota, period = map(int, Path("/sys/fs/cgroup/cpu.max").read_text().split())
        cores = min(cores, math.ceil(quota / period))
    return cores


def _died(task: Task, code: int | None) -> Result:
    return Result(DEFECT, lines([error("worker_died", Where(str(task.path)), code=str(code))]))


def in_parallel(tasks: Mapping[int, Task], workers: int) -> Generator[tuple[int, Result], None, None]:
    """The parts of a folder."""
    return on_processes(tasks, workers, Renderer, _died)


def on_processes(
    tasks: Mapping[int, T], workers: int, start: Callable[[], Callable[[T], R]], died: Callable[[T, int | None], R]
) -> Generator[tuple[int, R], None, None]:
    """Each result with its task's key, as they finish. Closing the generator ends the processes.

    Each process calls `start` once, for the function that does a task.
    """
    waiting = deque(tasks)
    processes: dict[Any, BaseProcess] = {}  # by our end of its pipe
    busy: dict[Any, int] = {}

    def feed(pipe: Any) -> None:
        busy[pipe] = waiting.popleft()
        with suppress(OSError):  # a process that has died is noticed when its answer is read
            pipe.send(tasks[busy[pipe]])

    try:
        while waiting or busy:
            # All are started first: sending much to one waits until it has loaded the program.
            wanted = min(len(waiting), min(workers, MOST_WORKERS) - len(busy))
            for pipe in [_start(processes) for _ in range(wanted)]:
                with suppress(OSError):
                    pipe.send(start)
                feed(pipe)
            ready: list[Any] = wait(list(busy))
            for pipe in ready:
                key = busy.pop(pipe)
                try:
                    result = pipe.recv()
                except (EOFError, OSError):
                    processes[pipe].join()
                    result = died(tasks[key], processes[pipe].exitcode)
                else:
                    if waiting:
                        feed(pipe)
                yield key, result
    finally:
        for pipe, process in processes.items():
            pipe.close()  # an idle process then ends by itself, and tidies up
            if pipe in busy:
                process.terminate()
        for process in processes.values():
            process.join()


def _start(processes: dict[Any, BaseProcess]) -> Any:
    # Never a fork: Pango has threads of its own, and a copy of a process that has printed can hang.
    context = multiprocessing.get_context("spawn")
    ours, theirs = context.Pipe()
    process = context.Process(target=_serve, args=(theirs,), daemon=True)
    with _deaf_to_ctrl_c():
        process.start()
        processes[ours] = process
    theirs.close()
    return ours


@contextmanager
def _deaf_to_ctrl_c() -> Iterator[None]:
    """A process inherits this, so that Ctrl-C cannot catch it with a traceback while it is still importing."""
    try:
        handler = signal.signal(signal.SIGINT, signal.SIG_IGN)
    except ValueError:  # not the main thread
        handler = None
    try:
        yield
    finally:
        if handler is not None:
            signal.signal(signal.SIGINT, handler)


def _serve(pipe: Any) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.disable()  # the work collects between parts, at half the cost
    console.prepare()
    with suppress(EOFError, ConnectionError):  # the command has gone
        work = pipe.recv()()
        while True:
            pipe.send(work(pipe.recv()))
    gc.freeze()  # nothing is worth collecting on the way out
