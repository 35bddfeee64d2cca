"""Telling that a file has not changed, without reading it."""

import os
import time

# A drive may keep times only to two seconds, so a file any newer could change again unseen.
_SETTLED_NS = 2_500_000_000

Stamp = tuple[int, int, int, int]


def stamp_of(status: os.stat_result) -> Stamp | None:
    """Differs once the file has been written to. None for one that is too new to tell by."""
    stamp = status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns
    return stamp if time.time_ns() - _SETTLED_NS > max(stamp[2:]) else None
