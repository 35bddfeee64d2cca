"""Running the child process that parses PDFs, so that no PDF can hang or crash the program that asked."""

import hashlib
import json
import os
import queue
import stat
import subprocess
import sys
import threading
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import IO, Any

from sumpcheck.files.system_faults import why
from sumpcheck.files.text import refusal
from sumpcheck.reading import pdf_limits

Message = dict[str, Any]
_STARTING = 120.0  # seconds for Python to start, which is no PDF's fault


def size_of(path: Path) -> int:
    """Refuses what cannot be a PDF that is read."""
    try:
        status = path.stat()
        # Opening a pipe or a device could wait for ever.
        if not stat.S_ISREG(status.st_mode):
            raise refusal(str(path), "This is not a file")
        with path.open("rb") as stream:
            start = stream.read(1024)
    except FileNotFoundError:
        raise refusal(str(path), "There is no such file") from None
    except OSError as fault:
        raise refusal(str(path), f"The file cannot be read: {why(fault, path)}") from None
    if b"%PDF-" not in start:
        raise refusal(str(path), "This is not a PDF" if start else "The file is empty")
    if status.st_size > pdf_limits.FILE_BYTES:
        raise refusal(str(path), f"The file is over the limit of {pdf_limits.FILE_BYTES // 1_000_000:,} MB")
    return status.st_size


def digest_of(path: Path) -> str:
    with path.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()[:32]


def run(task: str, paths: Sequence[Path], **arguments: Any) -> Iterator[Message]:
    """What the child sends, as it comes. It is ended when it is silent for too long, or no longer heard."""
    size = sum(map(size_of, paths))
    memory = pdf_limits.MEMORY + 3 * size * (task == "markup")
    order = {"task": task, "paths": list(map(str, paths)), "memory": memory, "arguments": arguments}
    timeout = pdf_limits.SECONDS + size / 10_000_000
    with subprocess.Popen(
        [sys.executable, "-P", "-m", "sumpcheck.reading.child"],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        env={**os.environ, "PYTHONPATH": os.pathsep.join(filter(None, sys.path))},
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    ) as child:
        messages: queue.SimpleQueue[Message | None] = queue.SimpleQueue()
        listener = threading.Thread(target=_listen, args=(child, json.dumps(order), messages), daemon=True)
        listener.start()
        try:
            yield from _received(messages, str(paths[0]) if paths else "", timeout)
        finally:
            child.kill()
            listener.join()


def _listen(
    child: "subprocess.Popen[bytes]", order: str, messages: "queue.SimpleQueue[Message | None]"
) -> None:
    with suppress(OSError, ValueError):
        if child.stdin and child.stdout:
            with child.stdin:
                child.stdin.write(order.encode())
            for line in child.stdout:
                messages.put(_with_content(json.loads(line), child.stdout))
    messages.put(None)


def _with_content(message: Message, stream: IO[bytes]) -> Message:
    return {**message, "content": stream.read(message["bytes"])} if "bytes" in message else message


def _received(messages: "queue.SimpleQueue[Message | None]", file: str, timeout: float) -> Iterator[Message]:
    wait, where = _STARTING, "The file"
    while True:
        try:
            message = messages.get(timeout=wait)
        except queue.Empty:
            raise refusal(
                file, f"{where} was not read within {wait:.0f} seconds. It may be damaged, or endless"
            ) from None
        if message is None:
            most = pdf_limits.MEMORY // 1_000_000
            raise refusal(file, f"{where} cannot be read. It is damaged, or needs over {most:,} MB of memory")
        if "refused" in message:
            raise refusal(file, message["refused"])
        if "done" in message:
            return
        if "at" in message:
            file, page = message.get("file", file), message["at"]
            where = f"Page {page}" if page else "The file"
        wait = max(timeout, pdf_limits.OCR_SECONDS) if message.get("slow") else timeout
        yield message


def answer(task: str, paths: Sequence[Path], **arguments: Any) -> Any:
    """For a task with one result."""
    results = [it.get("content", it.get("result")) for it in run(task, paths, **arguments) if "at" not in it]
    return results[-1]
