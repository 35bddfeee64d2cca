"""Standard output and error that can fail without stopping the work. The failure is told at the end."""

import errno
import io
import os
import sys
from typing import Any, TextIO


class _GuardedStream(io.RawIOBase):
    """After its first fault it throws away what it is given."""

    def __init__(self, descriptor: int) -> None:
        self.descriptor = descriptor
        self.fault: OSError | None = None

    def writable(self) -> bool:
        return True

    def fileno(self) -> int:
        return self.descriptor

    def write(self, content: Any) -> int:
        if self.fault is None:
            try:
                return os.write(self.descriptor, content)
            except OSError as fault:
                # Windows calls a closed pipe an invalid argument.
                self.fault = BrokenPipeError() if fault.errno == errno.EINVAL else fault
        return len(content)


_output: _GuardedStream | None = None


def guard_streams() -> None:
    global _output
    sys.stdout, _output = _guarded(sys.stdout)
    sys.stderr, _ = _guarded(sys.stderr)


def _guarded(stream: TextIO | None) -> tuple[TextIO, _GuardedStream | None]:
    """A terminal is left alone. A stream that was closed before the start is None."""
    try:
        if stream and stream.isatty():
            return stream, None
        raw = _GuardedStream(stream.fileno() if stream else -1)
    except OSError:
        assert stream
        return stream, None
    encoding = stream.encoding if stream else "utf-8"
    return io.TextIOWrapper(io.BufferedWriter(raw), encoding, "replace", line_buffering=True), raw


def output_fault() -> OSError | None:
    sys.stdout.flush()
    return _output.fault if _output else None
