"""What is done to the process for speed. Only the command and its workers call `tune_process`."""

import atexit
import gc
import os
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

_is_our_own = False


def tune_process() -> None:
    global _is_our_own
    _is_our_own = True
    # Nearly all that is made while loading lives to the end, so searching it for garbage is time lost.
    gc.set_threshold(400_000, 1, 2)
    atexit.register(gc.freeze)
    # Else pydantic reads the metadata of every installed package in search of plug-ins.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")


@contextmanager
def collector_paused() -> Iterator[None]:
    """For work whose many objects live to its end, as in a check or a layout."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


@contextmanager
def without_arrays() -> Iterator[None]:
    """pint imports numpy and scipy if it finds them, which takes longer than pint itself. We need neither."""
    alone = _is_our_own and threading.active_count() == 1
    hidden = [name for name in ("numpy", "scipy") if alone and name not in sys.modules]
    sys.modules.update(dict.fromkeys(hidden))  # type: ignore[arg-type]
    try:
        yield
    finally:
        for name in hidden:
            del sys.modules[name]
