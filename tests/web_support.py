"""The app on a real port, and a client that does what its pages do."""

import html
import json
import re
import shutil
import threading
from contextlib import contextmanager
from functools import cached_property
from urllib.parse import quote

import httpx

from sumpcheck._resources import SAMPLES
from sumpcheck.files.document import location_of
from sumpcheck.web.server import Server
from sumpcheck.web.store import Store


@contextmanager
def serving(folder, port=0, person_file=None, **options):
    store = Store(folder, **options)
    store.person_file = person_file or store.person_file
    server = Server(store, port)
    thread = threading.Thread(target=server.listen, daemon=True)
    thread.start()
    try:
        with App(server.address, folder) as app:
            yield app
    finally:
        server.should_exit = True
        thread.join(60)


def found(pattern, text):
    return html.unescape(re.search(pattern, text)[1])


class App(httpx.Client):
    def __init__(self, address, folder):
        # A connection kept for long could be closed by the server just as it is used again.
        super().__init__(
            base_url=address, timeout=120, trust_env=False, limits=httpx.Limits(keepalive_expiry=1)
        )
        self.address, self.folder = address, folder

    @cached_property
    def token(self):
        return found('name="token" content="(.*?)"', self.get("/no-such-page").text)

    def add(self, sample, name="job.yaml"):
        return shutil.copy(SAMPLES / f"{sample}.yaml", self.folder / name)

    def files(self):
        return {it.name: it.read_bytes() for it in self.folder.iterdir() if it.is_file()}

    def send_form(self, address, uploads=(), /, **fields):
        pairs = [
            (key, it) for key, value in fields.items() for it in (value if type(value) is list else [value])
        ]
        parts = [*((key, (None, str(it))) for key, it in pairs), *(("file", it) for it in uploads)]
        return self.post(address, files=parts, headers={"x-sumpcheck-token": self.token})

    def call_me(self, name, title=""):
        self.send_form("/me/save", name=name, title=title).raise_for_status()

    def open(self, name="job.yaml"):
        return Tab(self, name)

    def review(self, name="job.yaml"):
        return ReviewTab(self, name)


class Tab:
    """The design form, with the edits made in it so far."""

    def __init__(self, app, name):
        self.app, self.address, self.edits = app, f"/filings/{quote(name)}/", []
        self.page = app.get(self.address).text
        self.version = found('data-version="(.*?)"', self.page)

    def edit(self, path, to="", do="set"):
        self.edits.append({"do": do, "at": location_of(path), "to": to})
        return self

    def live(self, **more):
        return self._post("live", more).raise_for_status().json()

    def save(self, **more):
        return self._post("save", more)

    def _post(self, act, more):
        body = {"version": self.version, "edits": self.edits, **more}
        return self.app.post(self.address + act, json=body, headers={"x-sumpcheck-token": self.app.token})


class ReviewTab:
    def __init__(self, app, name):
        self.app, self.address = app, f"/filings/{quote(name)}/"
        self.page = app.get(f"{self.address}review").raise_for_status().text

    def act(self, name, **fields):
        version = found('data-review-version="(.*?)"', self.page)
        reply = self.app.send_form(self.address + name, review_version=version, **fields)
        self.page = reply.json().get("page", self.page)
        return reply

    def items(self):
        """The digest of each finding's facts, by its pack, item and system."""
        pairs = re.findall(
            r'name="finding" value="(.*?)">\s*<input type="hidden" name="facts" value="(.*?)"', self.page
        )
        return {tuple(json.loads(html.unescape(key))): facts for key, facts in pairs}

    def decide(self, item, system, decision, reason=""):
        key, facts = next(it for it in self.items().items() if it[0][1:] == (item, system))
        return self.act("decide", finding=json.dumps(key), facts=facts, decision=decision, reason=reason)

    def issue(self):
        return self.act("issue", seen=found('name="seen" value="(.*?)"', self.page))
