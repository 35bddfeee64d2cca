"""Why the system refused a file, in words that tell what to do."""

import errno
import os
from pathlib import Path

OPEN_ELSEWHERE = "it is open in another program, such as Excel or Acrobat. Close it there and try again"

_WINDOWS = os.name == "nt"
# Windows's own numbers.
_ACCESS_DENIED, _IN_USE, _NAME_TOO_LONG = 5, (32, 33, 1224), 206
_LONGEST_WINDOWS_PATH = 259
_LONGEST_NAME = 255


def why(fault: OSError, path: Path | str) -> str:
    """To follow "The file cannot be read:" or "cannot be written:"."""
    if is_too_long(fault, path):
        length = len(os.path.abspath(path))  # noqa: PTH100
        return f"its path is too long ({length} characters). Shorten its name, or use a folder nearer the top"
    if is_in_use(fault, path):
        return OPEN_ELSEWHERE
    if fault.errno in (errno.ENOSPC, errno.EDQUOT):
        return "the disk is full"
    if isinstance(fault, FileNotFoundError):
        return "its folder does not exist"
    if isinstance(fault, BrokenPipeError):
        return "the program that was reading it has stopped"
    if isinstance(fault, PermissionError):
        return "it or its folder is read-only, or is not yours to use"
    if _WINDOWS and fault.errno == errno.EINVAL:
        return 'Windows allows none of < > : " | ? * in a name'
    return fault.strerror or str(fault)


def is_too_long(fault: OSError, path: Path | str) -> bool:
    """Windows says of a path past its limit only that it was not found."""
    if fault.errno == errno.ENAMETOOLONG or getattr(fault, "winerror", None) == _NAME_TOO_LONG:
        return True
    if not _WINDOWS or fault.errno not in (errno.ENOENT, errno.EINVAL):
        return False
    longest = max(len(os.path.abspath(it)) for it in (path, fault.filename or path))  # noqa: PTH100
    return longest > _LONGEST_WINDOWS_PATH or len(Path(path).name) > _LONGEST_NAME


def is_in_use(fault: OSError, path: Path | str) -> bool:
    """Windows often says only "Access denied" of a file that another program holds."""
    number = getattr(fault, "winerror", None)
    if number in _IN_USE or fault.errno in (errno.EBUSY, errno.ETXTBSY):
        return True
    if not isinstance(fault, PermissionError) or not (_WINDOWS or number == _ACCESS_DENIED):
        return False
    return os.path.isfile(path) and os.access(path, os.W_OK)  # noqa: PTH113
