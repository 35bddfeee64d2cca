"""The browser app's ratios: python benchmarks/app.py. Each is measured over HTTP, on a real server."""

import http.client
import json
import os
import re
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from itertools import count
from pathlib import Path
from typing import NamedTuple
from urllib.parse import urlsplit

import sumpcheck
from sumpcheck._resources import SAMPLES
from sumpcheck.web.server import Server
from sumpcheck.web.store import Store

SAMPLE = SAMPLES / "office-ejector.yaml"
_SORTED = "/?order=corrections"


class Ratio(NamedTuple):
    """Seconds for the app, and for its floor in the same run."""

    measured: float
    floor: float

    @property
    def ratio(self) -> float:
        return self.measured / self.floor


class _Browser(http.client.HTTPConnection):
    def fetch(self, address: str, body: object = None, token: str = "") -> str:
        if body is None:
            self.request("GET", address)
        else:
            self.request("POST", address, json.dumps(body).encode(), {"X-Sumpcheck-Token": token})
        reply = self.getresponse()
        text = reply.read().decode()
        if reply.status != 200:
            raise RuntimeError(f"{address} answered {reply.status}: {text}")
        return text


@contextmanager
def _app() -> Iterator[tuple[Path, _Browser]]:
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryDirectory() as settings:
        store = Store(Path(folder))
        store.person_file = Path(settings) / "person.yaml"
        server = Server(store, 0)
        thread = threading.Thread(target=server.listen, daemon=True)
        thread.start()
        try:
            with closing(_Browser(urlsplit(server.address).netloc)) as browser:
                yield Path(folder), browser
        finally:
            server.should_exit = True
            thread.join()


def _seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def edit_to_findings(repeats: int = 200) -> Ratio:
    """From posting an edit to having its findings and drawings, beside a warm check. The goal is 3."""
    with _app() as (folder, browser):
        path = folder / SAMPLE.name
        path.write_bytes(SAMPLE.read_bytes())
        page = browser.fetch(f"/filings/{path.name}/")
        token, version = (re.findall(f'{it}="(.*?)"', page)[0] for it in ('"token" content', "data-version"))
        lengths = count(1)

        def edit() -> None:
            # No two are alike, and each moves the duty point, so no answer can be remembered.
            length = f"{75 + next(lengths) / 100} ft"
            edits = [{"do": "set", "at": ["systems", 0, "discharge", "length"], "to": length}]
            browser.fetch(f"/filings/{path.name}/live", {"version": version, "edits": edits}, token)

        pairs = [(_seconds(edit), _seconds(lambda: sumpcheck.check(path))) for _ in range(repeats)]
    return Ratio(*map(statistics.median, zip(*pairs, strict=True)))


def _jobs(folder: Path, filings: int) -> float:
    """Fills the folder, and gives the seconds that it takes to check every filing in it."""
    text = SAMPLE.read_text(encoding="utf-8")
    paths = [folder / f"job-{number}.yaml" for number in range(filings)]
    for number, path in enumerate(paths):
        path.write_text(text.replace("100 Example", f"{number + 1} Example"), encoding="utf-8")
        desk = f"assignee: Sample Checker {number % 7}\nreviews: [{{round: 1, received: 2026-01-05}}]\n"
        path.with_suffix(".desk").write_text(desk, encoding="utf-8")
    sumpcheck.check(SAMPLE)
    return _seconds(lambda: [sumpcheck.check(path).verdict for path in paths])


def unchanged_list(filings: int = 1000, repeats: int = 9) -> Ratio:
    """The list of a folder again, in an order that needs every verdict, beside checking every filing."""
    with _app() as (folder, browser):
        floor = _jobs(folder, filings)
        times = [_seconds(lambda: browser.fetch(_SORTED)) for _ in range(repeats + 1)]
    return Ratio(statistics.median(times[1:]), floor)


def list_after_restart(filings: int = 1000, repeats: int = 3) -> Ratio:
    """The same list as the first request to a new process, which has only the index. The goal is 0.1."""
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryDirectory() as settings:
        floor = _jobs(Path(folder), filings)
        command = [sys.executable, "-m", "sumpcheck", "serve", folder, "--port", "0", "--no-browser"]
        environment = {**os.environ, "XDG_CONFIG_HOME": settings}

        def first_list() -> float:
            with subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, text=True) as server:
                try:
                    address = next(iter(server.stdout or ())).split()[-1]
                    with closing(_Browser(urlsplit(address).netloc)) as browser:
                        return _seconds(lambda: browser.fetch(_SORTED))
                finally:
                    server.terminate()

        times = [first_list() for _ in range(repeats + 1)]
    return Ratio(statistics.median(times[1:]), floor)


if __name__ == "__main__":
    measures = {
        "edit to findings": edit_to_findings,
        "list of 1,000 again": unchanged_list,
        "list of 1,000 after a restart": list_after_restart,
    }
    for title, measure in measures.items():
        it = measure()
        print(f"{title}: {it.measured * 1e3:,.1f} ms beside {it.floor * 1e3:,.1f} ms; ratio {it.ratio:.3g}")
