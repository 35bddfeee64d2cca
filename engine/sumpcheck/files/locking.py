"""One writer at a time in a folder, among all the programs and machines that share it."""

import errno
import os
import sys
import threading
import time
from contextlib import suppress
from pathlib import Path

from sumpcheck.files.system_faults import why
from sumpcheck.files.text import refusal

_TIMEOUT, _PAUSE = 30.0, 0.02  # seconds
_MOST_DENIALS = 50
_NO_LOCKS = (errno.ENOLCK, errno.ENOSYS, errno.ENOTSUP, errno.EOPNOTSUPP, errno.EINVAL)


class FolderLock:
    """Re-entrant. The system holds it and not the file, so a program that is killed leaves no one waiting."""

    def __init__(self, folder: Path) -> None:
        self._path = folder / ".sumpcheck.lock"
        self._threads = threading.RLock()
        self._depth, self._file = 0, -1

    def __enter__(self) -> None:
        self._threads.acquire()
        try:
            if not self._depth:
                self._file = self._waited_for()
        except BaseException:
            self._threads.release()
            raise
        self._depth += 1

    def __exit__(self, *fault: object) -> None:
        self._depth -= 1
        try:
            if not self._depth:
                _release(self._file, self._path)
        finally:
            self._threads.release()

    def _waited_for(self) -> int:
        deadline, denials = time.monotonic() + _TIMEOUT, 0
        while True:
            is_late = time.monotonic() > deadline
            try:
                file = os.open(self._path, os.O_RDWR | os.O_CREAT | getattr(os, "O_NOFOLLOW", 0), 0o666)
            except OSError as fault:
                # Windows denies a file that is being deleted, and POSIX one that another user has made.
                denials = 0 if os.path.lexists(self._path) else denials + 1
                if is_late or not isinstance(fault, PermissionError) or denials > _MOST_DENIALS:
                    cause = f"Nothing can be saved in this folder: {why(fault, self._path)}"
                    raise refusal(str(self._path.parent), cause) from None
            else:
                if _took(file, self._path):
                    return file
                os.close(file)
                if is_late:
                    cause = "A colleague's sumpcheck is still saving in this folder. Try again in a moment"
                    raise refusal(str(self._path.parent), cause)
            time.sleep(_PAUSE)


def _took(file: int, path: Path) -> bool:
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(file, msvcrt.LK_NBLCK, 1)
            return True
        import fcntl

        fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        with suppress(OSError):  # So that a colleague can take over a file that a kill has left.
            os.fchmod(file, 0o666)
        # The last holder deletes the file, perhaps after it was opened here.
        return os.path.samestat(os.fstat(file), path.stat())
    except OSError as fault:
        # A drive that has no locks is still guarded by the check that a file is as it was read.
        return fault.errno in _NO_LOCKS


def _release(file: int, path: Path) -> None:
    """Windows deletes no file that anyone has open. Elsewhere it must go while it is still held."""
    if sys.platform == "win32":
        import msvcrt

        with suppress(OSError):  # Closing alone frees it only when the system gets round to it.
            msvcrt.locking(file, msvcrt.LK_UNLCK, 1)
        os.close(file)
    with suppress(OSError):
        path.unlink()
    if sys.platform != "win32":
        os.close(file)
