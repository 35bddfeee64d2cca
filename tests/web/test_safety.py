import os
import re
import signal
import socket
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import httpx
import pytest

from sumpcheck._resources import SAMPLES, TEMPLATES
from sumpcheck.files import limits
from sumpcheck.web.app import create_app
from sumpcheck.web.guard import POST_BYTES
from sumpcheck.web.server import Server
from sumpcheck.web.store import Store
from support import edited, run, sample, saved, words
from web_support import App

MARKUP = '"><script>alert(1)</script>{{ 7*7 }}'
RIM = "systems[0].levels.rim"


def test_it_listens_on_loopback_alone(tmp_path):
    with Server(Store(tmp_path), 0).socket as listener:
        assert listener.getsockname()[0] == "127.0.0.1"


def test_a_foreign_host_header_is_refused(app):
    for host in ("example.org", "127.0.0.1.example.org", "localhost.example.org:80", "example.org/localhost"):
        reply = app.get("/", headers={"host": host})
        assert reply.status_code == 400
        assert app.token not in reply.text
    assert app.get("/", headers={"host": "localhost:8710"}).status_code == 200


def test_every_post_needs_the_token_and_the_apps_own_origin(app):
    app.add("office-ejector")
    before, own = app.files(), {"x-sumpcheck-token": app.token}
    routes = create_app(Store(app.folder)).routes
    posts = [it.path.format(name="job.yaml") for it in routes if "POST" in getattr(it, "methods", ())]
    assert "/filings/job.yaml/save" in posts
    for headers in (
        {},
        {"x-sumpcheck-token": "guessed"},
        {**own, "origin": "http://example.org"},
        {**own, "origin": "http://127.0.0.1:1"},
        {**own, "origin": "null"},
        {**own, "sec-fetch-site": "cross-site"},
        {**own, "sec-fetch-site": "same-site"},
    ):
        for address in posts:
            assert app.post(address, headers=headers).status_code == 403
    assert app.files() == before
    own |= {"origin": app.address.rstrip("/"), "sec-fetch-site": "same-origin"}
    assert app.post("/new/sample", files={"sample": (None, "office-ejector.yaml")}, headers=own).is_success


def test_pages_may_load_and_run_nothing_from_elsewhere(app):
    app.add("office-ejector")
    for address in ("/", "/filings/job.yaml/", "/filings/job.yaml/sheet.html", "/no-such-page"):
        policy = app.get(address).headers["content-security-policy"]
        assert "default-src 'none'" in policy
        assert "frame-ancestors 'none'" in policy
        assert not re.search(r"script-src [^;]*unsafe|\*|http", policy)
    for file in (TEMPLATES / "web").rglob("*.*"):
        assert not re.search(r"https?://", file.read_text(encoding="utf-8")), file


def test_no_name_reaches_outside_the_folder(app):
    outside = saved(app.folder.parent / "outside.yaml", sample("office-ejector"))
    before = outside.read_bytes()
    for name in ("..%2Foutside.yaml", "..%5Coutside.yaml", "%2E%2E", "a%00.yaml", "a" * 300 + ".yaml"):
        assert app.get(f"/filings/{name}/submission").status_code == 404
    assert app.get("/static/..%2Fbase.html").status_code == 404
    assert app.get("/packs/..%2Fsubmissions").status_code == 404
    assert app.send_form("/new/sample", sample="../pyproject.toml").status_code == 404
    assert app.send_form("/new/upload", [("../outside.yaml", b"project: {name: Other}")]).is_success
    assert app.send_form("/new/blank", address="../../up", rules="los-angeles-2011").is_success
    assert sorted(app.files()) == ["outside.yaml", "up.yaml"]
    app.add("office-ejector")
    assert app.get("/filings/job.yaml/remedies?levels=keep&pumps=../outside.yaml").status_code == 404
    assert outside.read_bytes() == before


def test_a_link_out_of_the_folder_is_neither_read_nor_written(app):
    filing = edited(sample("office-ejector"), {"project.address": "1 Private Road"})
    outside = saved(app.folder.parent / "outside.yaml", filing)
    review = saved(app.folder.parent / "review.yaml", "checker: Private Checker")
    curve = saved(app.folder.parent / "curve.csv", "gpm,ft\n0,77.7\n90,10")
    app.add("office-ejector")
    tab, checker = app.open(), app.review()
    (app.folder / "job.yaml").unlink()
    (app.folder / "job.yaml").symlink_to(outside)
    assert not tab.edit(RIM, "1 ft").save().is_success
    for address in (
        "/",
        "/filings/job.yaml/",
        "/filings/job.yaml/submission",
        "/filings/job.yaml/sheet.html",
    ):
        page = app.get(address).text
        assert "Private" not in page
        assert "outside the folder" in page

    (app.folder / "job.yaml").unlink()
    app.add("office-ejector")
    (app.folder / "job.review.yaml").symlink_to(review)
    (app.folder / "curve.csv").symlink_to(curve)
    assert not checker.act("sign", checker="Someone").is_success
    assert "Private" not in app.get("/filings/job.yaml/review").text
    for name in ("curve.csv", "../curve.csv"):
        state = app.open().edit("systems[0].pumps[0].curve", name).live()
        assert "outside" in state["faults"]["systems[0].pumps[0].curve"]
        assert "77.7" not in str(state["readings"])
    assert review.read_text() == "checker: Private Checker"
    assert "rim: 108.00 ft" in outside.read_text()


def test_a_submission_cannot_name_a_folder_of_rules(app):
    rules = app.folder.parent / "rules"
    saved(rules / "pack.yaml", "title: Private pack")
    saved(app.folder / "job.yaml", edited(sample("office-ejector"), {"rules": [str(rules)]}))
    assert "There is no rule pack" in app.get("/").text
    assert "Private pack" not in app.open().page


def test_uploads_are_limited(app):
    reply = app.send_form("/new/upload", [("big.yaml", b"project: {}\n" + b"#" * limits.FILE_BYTES)])
    assert reply.json()["reasons"] == ["big.yaml is over the limit of 5 MB."]
    # The length alone is enough to refuse it: no body is sent.
    with socket.create_connection(("127.0.0.1", app.base_url.port), timeout=60) as line:
        head = f"POST /new/upload HTTP/1.1\r\nHost: localhost\r\nX-Sumpcheck-Token: {app.token}\r\n"
        line.sendall(f"{head}Content-Length: {POST_BYTES + 1}\r\n\r\n".encode())
        assert line.recv(100).startswith(b"HTTP/1.1 413")
    endless = app.post("/new/upload", content=iter([b"x"]), headers={"x-sumpcheck-token": app.token})
    assert endless.status_code == 411
    assert not app.files()


def test_typed_text_stays_text_on_every_page(app, no_pango):
    paths = ("project.name", "project.address", "project.plan_check_number", "id", "name", "pumps[0].model")
    saved(app.folder / "job.yaml", edited(sample("first-submittal"), dict.fromkeys(paths, MARKUP)))
    saved(app.folder / "<i>bad.yaml", {"project": {"occupancy": MARKUP, MARKUP: MARKUP}})
    checker = app.review()
    assert checker.act("comment", text=MARKUP, cites=MARKUP).is_success
    assert checker.decide("D14", MARKUP, "waive", MARKUP).is_success
    assert app.send_form("/office/save", version="absent", letterhead=MARKUP).is_success
    pages = ["/", "/office", "/filings/<i>bad.yaml/", f"/?search={MARKUP}"]
    pages += [f"/filings/job.yaml/{it}" for it in ("", "review", "remedies", "downloads", "sheet.html")]
    live = app.open().edit(RIM, MARKUP).live(redraw=True)
    for page in (*(app.get(it).text for it in pages), live["form"], live["findings"]):
        assert "<script>alert" not in page
        assert "<i>bad" not in page
        assert "&lt;script&gt;alert(1)&lt;/script&gt;{{ 7*7 }}" in page


def test_a_file_changed_meanwhile_is_a_conflict_and_the_edits_can_still_be_kept(app):
    path = app.add("office-ejector")
    tab = app.open().edit(RIM, "109 ft")
    theirs = path.read_text().replace("diameter: 5 ft", "diameter: 6 ft")
    path.write_text(theirs)
    assert tab.live()["stale"]
    assert tab.save().status_code == 409
    assert tab.save(as_copy=True).json() == {"go": "/filings/job-copy.yaml/"}
    assert path.read_text() == theirs
    original = (SAMPLES / "office-ejector.yaml").read_text()
    assert (app.folder / "job-copy.yaml").read_text() == original.replace("108.00 ft", "109 ft")
    path.unlink()
    assert "moved or deleted" in tab.save().json()["reasons"][0]
    assert not path.exists()


def test_of_many_saves_at_once_one_wins(app):
    path = app.add("office-ejector")
    tabs = [app.open().edit(RIM, f"{120 + number} ft") for number in range(6)]
    with ThreadPoolExecutor(6) as pool:
        statuses = list(pool.map(lambda tab: tab.save().status_code, tabs))
    assert sorted(statuses) == [200, *[409] * 5]
    assert f"rim: {120 + statuses.index(200)} ft" in path.read_text()


def test_a_review_changed_meanwhile_is_a_conflict(app):
    app.add("first-submittal")
    one, other = app.review(), app.review()
    assert one.act("comment", text="Mine.").is_success
    before = app.files()
    assert other.act("comment", text="Theirs.").status_code == 409
    assert other.issue().status_code == 409
    assert app.files() == before


def test_a_save_that_cannot_be_written_leaves_the_file_whole(app, monkeypatch):
    def full(descriptor):
        raise OSError(28, "No space left on device")

    app.add("office-ejector")
    before = app.files()
    monkeypatch.setattr(os, "fsync", full)
    assert "the disk is full" in app.open().edit(RIM, "109 ft").save().json()["reasons"][0]
    assert app.files() == before


@pytest.mark.skipif(os.name != "posix", reason="needs SIGKILL")
@pytest.mark.parametrize("as_copy", [False, True])
def test_a_server_killed_in_the_middle_of_a_save_leaves_every_file_whole(tmp_path, as_copy):
    dying = "import os; os.fsync = lambda _: os.kill(os.getpid(), 9); from sumpcheck.cli import main; main()"
    # No browser can be found, which must do no harm.
    command = [sys.executable, "-c", f"import webbrowser; webbrowser.open = None; {dying}"]
    with subprocess.Popen(
        [*command, "serve", tmp_path, "--port", "0"], stdout=subprocess.PIPE, text=True
    ) as server:
        try:
            with App(server.stdout.readline().split()[-1], tmp_path) as app:
                app.add("office-ejector")
                before = app.files()
                tab = app.open().edit(RIM, "109 ft")
                with pytest.raises(httpx.TransportError):
                    tab.save(as_copy=as_copy)
            assert server.wait(60) == -signal.SIGKILL
        finally:
            server.kill()
    assert {name: it for name, it in app.files().items() if not name.startswith(".")} == before


def test_a_busy_port_and_a_missing_folder_are_clear_errors(app):
    busy = run("serve", app.folder.parent, "--port", app.base_url.port, "--no-browser")
    assert busy.exit_code == 2
    assert f"Port {app.base_url.port} is in use" in words(busy.output)
    assert "no such folder" in run("serve", app.folder / "gone").output
    assert "no rule pack" in run("serve", app.folder, "--rules", "nowhere").output
