"""The child process: an order on standard input, and a line of JSON on standard output for each step."""

import ctypes
import json
import os
import sys
from contextlib import suppress
from typing import Any

from sumpcheck.errors import Unreadable


def _limit_memory(most: int) -> None:
    if sys.platform == "win32":
        kernel = ctypes.WinDLL("kernel32")
        kernel.CreateJobObjectW.restype = kernel.GetCurrentProcess.restype = ctypes.c_void_p
        job = ctypes.c_void_p(kernel.CreateJobObjectW(None, None))
        # JOBOBJECT_EXTENDED_LIMIT_INFORMATION as 64-bit words: LimitFlags, then ProcessMemoryLimit.
        settings = (ctypes.c_uint64 * 18)()
        settings[2], settings[14] = 0x100, most
        kernel.SetInformationJobObject(job, 9, settings, ctypes.sizeof(settings))
        kernel.AssignProcessToJobObject(job, ctypes.c_void_p(kernel.GetCurrentProcess()))
    else:
        import resource

        # It may be lower already, and macOS allows none.
        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_DATA, (most, most))
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))


def main() -> None:
    order = json.loads(sys.stdin.buffer.read())
    _limit_memory(order["memory"])
    # Whatever a library prints must not mix with the messages.
    out = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)

    def send(content: bytes | memoryview | None = None, **message: Any) -> None:
        if content is not None:
            message["bytes"] = len(content)
        out.write(json.dumps(message, default=vars).encode() + b"\n")
        out.write(content or b"")
        out.flush()

    from sumpcheck.reading.tasks import TASKS

    try:
        TASKS[order["task"]](send, order["paths"], **order["arguments"])
    except Unreadable as fault:
        send(refused=fault.cause)
    except MemoryError:
        return
    except Exception:
        send(refused="This PDF cannot be read, and may be damaged. Ask for a new copy")
    send(done=True)


if __name__ == "__main__":
    main()
