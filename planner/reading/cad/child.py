"""The process that holds the kernel. It answers each file on its standard input with a reading or with findings."""

import faulthandler
import gc
import os
import pickle
import signal
import sys
from contextlib import suppress

from planner.base.findings import InputError, PlannerError, Where, error


def main() -> None:
    gc.set_threshold(100_000)  # most objects here come from imports, and never become garbage
    # The kernel prints to standard output, so the answers go by a copy of it.
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent to handle
    with suppress(ImportError):  # its cause is given with the first answer
        import planner.reading.cad.recognise  # noqa: F401
    while True:
        try:
            data, file, seconds = pickle.load(sys.stdin.buffer)
        except EOFError:
            return
        # Should the parent be killed, nobody else would end a kernel that hangs.
        faulthandler.dump_traceback_later(seconds + 5, exit=True)
        pickle.dump(_answer(data, file), answers)
        answers.flush()
        faulthandler.cancel_dump_traceback_later()


def _answer(data: bytes, file: str) -> object:
    try:
        from planner.reading.cad.recognise import recognise
    except ImportError as cause:
        command = "sudo apt-get install libgl1 libx11-6 libexpat1"
        return InputError([error("step_needs_libraries", reason=str(cause), command=command)])
    from planner.reading.catalogs.shop import load_shop

    try:
        return recognise(data, file, load_shop())
    except PlannerError as failure:
        return failure
    except Exception as failure:  # the kernel has hundreds of its own
        return InputError([error("step_crashed", Where(file), reason=f"{type(failure).__name__}: {failure}"[:200])])


if __name__ == "__main__":
    main()
