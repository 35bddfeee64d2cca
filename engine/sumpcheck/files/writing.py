"""Writing that never leaves half a file, and never lands on an input. Every fault is an `InputError`."""

import errno
import os
import re
import secrets
import shutil
import sys
import time
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path

from sumpcheck.errors import InputError, Problem, attempt
from sumpcheck.files.system_faults import is_in_use, why
from sumpcheck.files.text import refusal

_DEVICE = re.compile(r"(con|prn|aux|nul|(com|lpt)[0-9¹²³]|conin\$|conout\$) *(\..*)?", re.IGNORECASE)
# A virus scanner or a sync program holds a new file for a moment.
_PAUSES = (0.05, 0.15, 0.3)


def write_files(contents: Mapping[Path, bytes], remove: Iterable[Path] = ()) -> None:
    """Replace each file whole and delete those in `remove`: all of this, or none."""
    remove = list(remove)
    try_targets([*contents, *remove])
    with _drafts() as draft_beside:
        steps: list[tuple[Path, Path, Path | None]] = []
        for path, content in contents.items():
            with _faults_refused(path):
                target = Path(os.path.realpath(path))
                _fill(draft := draft_beside(target), content)
                with suppress(OSError):  # Some network drives keep no modes.
                    shutil.copymode(target, draft)
            steps.append((path, target, draft))
        _carry_out(steps + [(path, path, None) for path in remove], draft_beside)


def _carry_out(steps: list[tuple[Path, Path, Path | None]], draft_beside: Callable[[Path], Path]) -> None:
    """A file can be opened after it was tried, so each old one is kept until the last step is done."""
    undo: list[Callable[[], object]] = []
    try:
        for number, (path, target, draft) in enumerate(steps, 1):
            with _faults_refused(path):
                back: Callable[[], object] = target.unlink
                if number < len(steps) and target.exists():
                    shutil.copy2(target, old := draft_beside(target))
                    back = partial(old.replace, target)
                _with_retries(partial(draft.replace, target) if draft else target.unlink, target)
                undo.append(back)
    except BaseException:
        for back in undo:
            with suppress(OSError):
                back()
        raise


def write_new(path: Path, content: bytes) -> None:
    """Write a file whose name is not yet taken. It appears whole, even if the program is killed."""
    _refuse_device(path)
    with _drafts() as draft_beside, _faults_refused(path):
        _fill(draft := draft_beside(path), content)
        try:
            os.link(draft, path)
        except OSError:
            if os.path.lexists(path):
                raise FileExistsError from None
            # Without hard links the name is claimed first. A name that is taken is refused here.
            path.touch(exist_ok=False)
            try:
                _with_retries(partial(draft.replace, path), path)
            except OSError:
                path.unlink()
                raise


def try_targets(paths: Iterable[Path]) -> None:
    """Refuse, all at once, the files that could not be replaced, moved or deleted now. None is changed."""
    problems: list[Problem] = []
    for path in paths:
        attempt(partial(_try_target, path), problems)
    if problems:
        raise InputError(*problems)


def _try_target(path: Path) -> None:
    _refuse_device(path)
    with _faults_refused(path):
        if path.is_dir():
            raise refusal(str(path), "This is a folder; give a file's name")
        if path.is_file():
            _with_retries(partial(_open_unshared, path), path)
        elif path.exists():
            raise refusal(str(path), "This is a device or a pipe; give a file's name")
        elif not path.parent.is_dir():
            raise FileNotFoundError(errno.ENOENT, "")


def _open_unshared(path: Path) -> None:
    """Windows replaces no file that is open or read-only. Asking to have it alone finds out both."""
    if sys.platform == "win32":
        import ctypes

        kernel = ctypes.WinDLL("kernel32", use_last_error=True)
        kernel.CreateFileW.restype = ctypes.c_ssize_t
        to_write, unshared, if_it_exists = 0x40000000, 0, 3
        handle = kernel.CreateFileW(str(path), to_write, unshared, None, if_it_exists, 0, None)
        if handle == -1:
            raise ctypes.WinError(ctypes.get_last_error())
        kernel.CloseHandle(ctypes.c_void_p(handle))


def is_device_name(name: str) -> bool:
    """Windows takes `CON.yaml` for the console, in any folder, and such a file can hardly be deleted."""
    return bool(_DEVICE.fullmatch(name))


def _refuse_device(path: Path) -> None:
    if is_device_name(path.name) and not (os.name == "posix" and path.is_file()):
        raise refusal(str(path), "Windows keeps this name for a device. Give another name")


def _with_retries(action: Callable[[], object], path: Path) -> None:
    for pause in _PAUSES:
        try:
            action()
            return
        except OSError as fault:
            if not is_in_use(fault, path):
                raise
            time.sleep(pause)
    action()


@contextmanager
def _drafts() -> Iterator[Callable[[Path], Path]]:
    """Names for files that are deleted at the end. They are short, as Windows limits a path's length."""
    drafts: list[Path] = []

    def beside(path: Path) -> Path:
        drafts.append(path.parent / f".{secrets.token_hex(4)}.tmp")
        return drafts[-1]

    try:
        yield beside
    finally:
        for draft in drafts:
            with suppress(OSError):
                draft.unlink()


def _fill(draft: Path, content: bytes) -> None:
    with draft.open("xb") as stream:
        stream.write(content)
        stream.flush()
        os.fsync(stream.fileno())


@contextmanager
def _faults_refused(path: Path) -> Iterator[None]:
    try:
        yield
    except FileExistsError:
        raise refusal(str(path), "This file exists, and is left as it is. Give another name") from None
    except OSError as fault:
        raise refusal(str(path), f"The file cannot be written: {why(fault, path)}") from None


def guard_outputs(outputs: Iterable[Path], inputs: Iterable[Path]) -> None:
    """Refuse an output that is an input, by any name, or that is asked for twice."""
    read = {identity(path) for path in inputs}
    written = set()
    for output in outputs:
        if (file := identity(output)) in read:
            raise refusal(str(output), "This is one of the inputs, and an output never replaces an input")
        if file in written:
            raise refusal(str(output), "Two outputs have this name")
        written.add(file)


def identity(path: Path) -> object:
    """Equal for two names of one file. Some network drives number every file 0."""
    with suppress(OSError):
        if (status := path.stat()).st_ino:
            return status.st_dev, status.st_ino
    return os.path.realpath(path).casefold()
