"""What is done to the process for speed. Only the command and its workers call `tune_process`."""

import atexit
import gc
import os
from collections.abc import Iterator
from contextlib import contextmanager


def tune_process() -> None:
    # Nearly all that is made while loading lives to the end, so searching it for garbage is time lost.
    gc.set_threshold(150_000, 1, 2)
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
