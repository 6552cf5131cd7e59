"""Setting up a process that is Beltwright's own: the command's, or a worker."""

import atexit
import gc
import os
import signal
from collections.abc import Iterator
from contextlib import contextmanager


def start_worker() -> None:
    tune()
    _ignore_interrupts()


def tune() -> None:
    """Look for garbage less often and not at the end, and spare pydantic its search for plugins. It saves a tenth."""
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    gc.set_threshold(100_000)
    atexit.register(gc.freeze)


def _ignore_interrupts() -> None:
    """For an idle worker, which would otherwise print a traceback at Ctrl-C."""
    signal.signal(signal.SIGINT, _idle)


def _idle(number: int, frame: object) -> None:
    pass


@contextmanager
def interruptible() -> Iterator[None]:
    is_ours = signal.getsignal(signal.SIGINT) is _idle
    if is_ours:
        signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        yield
    finally:
        if is_ours:
            _ignore_interrupts()
