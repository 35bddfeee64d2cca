"""Listening, on this machine's loopback address and no other."""

import errno
import os
import socket
from contextlib import closing, suppress
from http.client import HTTPConnection, HTTPException
from pathlib import Path

import uvicorn
from starlette.responses import PlainTextResponse

from sumpcheck.digests import digest
from sumpcheck.errors import InputError, Problem
from sumpcheck.web.app import create_app
from sumpcheck.web.store import Store

HOST = "127.0.0.1"


class Server(uvicorn.Server):
    """The port is taken at once, so `address` can be opened before `listen` is called."""

    def __init__(self, store: Store, port: int) -> None:
        self.socket = _bound(port)
        self.address = f"http://{HOST}:{self.socket.getsockname()[1]}/"
        app = create_app(store)
        app.add_route("/folder-digest", lambda request: PlainTextResponse(_digest_of(store.folder)))
        super().__init__(
            uvicorn.Config(
                app,
                log_level="warning",
                lifespan="off",
                ws="none",
                proxy_headers=False,
                server_header=False,
                timeout_graceful_shutdown=5,
            )
        )

    def listen(self) -> None:
        """Until interrupted."""
        with self.socket:
            self.run([self.socket])


def running_on(folder: Path, port: int) -> str | None:
    """The address of the app, if it is already serving this folder at this port."""
    with suppress(OSError, HTTPException), closing(HTTPConnection(HOST, port, timeout=2)) as connection:
        connection.request("GET", "/folder-digest")
        if connection.getresponse().read(100) == _digest_of(folder).encode():
            return f"http://{HOST}:{port}/"
    return None


def _digest_of(folder: Path) -> str:
    return digest(os.path.normcase(folder.resolve()))


def _bound(port: int) -> socket.socket:
    # Naming the protocol makes asyncio send small replies at once, not 40 ms late.
    listener = socket.socket(socket.AF_INET, socket.SOCK_STREAM, socket.IPPROTO_TCP)
    try:
        if os.name == "posix":  # On Windows this option would let two programs share the port.
            listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        listener.bind((HOST, port))
        listener.listen()
    except OSError as fault:
        listener.close()
        why = (
            "is in use, perhaps by another sumpcheck" if fault.errno == errno.EADDRINUSE else "cannot be used"
        )
        raise InputError(
            Problem(f"Port {port} {why}. Give another with --port, or --port 0 for any")
        ) from None
    return listener
