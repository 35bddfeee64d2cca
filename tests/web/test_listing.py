import os
import re
import sys

import pytest

from sumpcheck.files import stamps
from sumpcheck.web import list_index, listing
from sumpcheck.web.listing import Listing
from sumpcheck.web.store import Store
from support import edited, sample, saved, words

RULE = "item: T1\ntitle: Pit size\nrequire: sump.diameter >= {} ft\ncorrection: Widen the pit.\n"


@pytest.fixture
def checks(monkeypatch):
    """The names of the filings that are checked, as they are."""
    names, check = [], listing.standing_of
    monkeypatch.setattr(listing, "standing_of", lambda job: names.append(job.path.name) or check(job))
    return names


def corrections(folder):
    return {row.path.name: it.problem or it.corrections for row, it in folder.page().rows}


def test_the_list_shows_each_filing_and_is_searched(app):
    assert "no filings in this folder yet" in app.get("/").text
    app.add("office-ejector", "a.yaml")
    saved(app.folder / "b.yaml", edited(sample("garage-storm-sump"), {"sump.airtight_cover": "no"}))
    saved(app.folder / "c.yaml", "project:\n  name: One\n  name: Two\n")
    page = words(app.get("/").text)
    assert "a.yaml SAMPLE-0001 First review No corrections" in page
    assert "b.yaml SAMPLE-0002 First review 1 correction" in page
    assert "c.yaml Cannot be read Project name (line 3): “name” is given twice" in page
    for search in ("avenue 200", "sample 0002", "GARAGE"):
        page = words(app.get("/", params={"search": search}).text)
        assert "b.yaml" in page
        assert "a.yaml" not in page
    assert "“name” is given twice" in app.get("/filings/c.yaml/").text


def test_a_long_list_is_paged_and_only_its_page_is_checked(tmp_path, checks, monkeypatch):
    monkeypatch.setattr(listing, "PAGE", 2)
    for number in range(5):
        saved(
            tmp_path / f"{number}.yaml",
            edited(sample("office-ejector"), {"project.address": f"{9 - number} Elm"}),
        )
    page = Listing(Store(tmp_path)).page(order="address", number=2)
    assert ([row.address for row, _ in page.rows], page.last) == (["7 Elm", "8 Elm"], 3)
    assert checks == ["2.yaml", "1.yaml"]


@pytest.mark.parametrize("restarts", [False, True])
@pytest.mark.parametrize("settled", [False, True])
def test_only_what_changed_is_checked_again_and_nothing_is_stale(
    tmp_path, checks, monkeypatch, settled, restarts
):
    def change(path, old, new):
        """With its size and its date kept, as some tools leave them."""
        status, draft = path.stat(), saved(tmp_path / "draft", path.read_text().replace(old, new))
        draft.replace(path) if settled else path.write_text(draft.read_text())
        os.utime(path, ns=(status.st_atime_ns, status.st_mtime_ns))

    if settled:
        monkeypatch.setattr(stamps, "_SETTLED_NS", -(10**12))
    rule = saved(tmp_path / "pack" / "pit.yaml", RULE.format(4))
    a = saved(tmp_path / "a.yaml", edited(sample("office-ejector"), {"pumps[0].curve": "curve.csv"}))
    curve = saved(tmp_path / "curve.csv", "gpm,ft\n0,36\n130,12.5\n")
    saved(tmp_path / "b.yaml", sample("office-ejector"))
    folder = Listing(Store(tmp_path, [str(rule.parent)]))

    def listed():
        checks.clear()
        return corrections(Listing(folder.store) if restarts else folder), sorted(checks)

    assert listed() == ({"a.yaml": 0, "b.yaml": 0}, ["a.yaml", "b.yaml"])
    assert listed() == ({"a.yaml": 0, "b.yaml": 0}, [])
    change(a, "diameter: 5 ft", "diameter: 3 ft")
    assert listed() == ({"a.yaml": 1, "b.yaml": 0}, ["a.yaml"])
    saved(tmp_path / "b.review.yaml", "comments: [{text: One more thing.}]")
    assert listed() == ({"a.yaml": 1, "b.yaml": 1}, ["b.yaml"])
    change(rule, "4 ft", "2 ft")
    assert listed() == ({"a.yaml": 0, "b.yaml": 1}, ["a.yaml", "b.yaml"])
    change(curve, "12.5", "1x.5")
    assert "curve.csv" in listed()[0]["a.yaml"]
    a.unlink()
    assert listed() == ({"b.yaml": 1}, [])


def test_the_index_is_not_trusted_by_another_program_or_under_other_rules(tmp_path, checks, monkeypatch):
    saved(tmp_path / "a.yaml", sample("office-ejector"))
    strict = saved(tmp_path / "pack" / "pit.yaml", RULE.format(6)).parent
    for _ in range(2):
        assert corrections(Listing(Store(tmp_path))) == {"a.yaml": 0}
    assert len(checks) == 1
    monkeypatch.setattr(list_index, "program_digest", lambda: "a later one")
    assert corrections(Listing(Store(tmp_path))) == {"a.yaml": 0}
    assert len(checks) == 2
    assert corrections(Listing(Store(tmp_path, [str(strict)]))) == {"a.yaml": 1}


@pytest.mark.parametrize(
    "spoil",
    [lambda it: b"", lambda it: it[:-9], lambda it: it.replace(b'"corrections":0', b'"corrections":7'), None],
    ids=["empty", "cut", "altered", "deleted"],
)
def test_a_spoilt_index_loses_nothing(tmp_path, checks, spoil):
    saved(tmp_path / "a.yaml", sample("office-ejector"))
    corrections(Listing(Store(tmp_path)))
    index = list_index.Index(Store(tmp_path)).path
    index.write_bytes(spoil(index.read_bytes())) if spoil else index.unlink()
    assert corrections(Listing(Store(tmp_path))) == {"a.yaml": 0}
    assert len(checks) == 2
    assert [it.name for it in tmp_path.iterdir()] == ["a.yaml"]


def test_a_verdict_is_not_kept_for_a_review_that_changed_while_it_was_checked(tmp_path, monkeypatch):
    saved(tmp_path / "a.yaml", sample("office-ejector"))
    review, check, folder = tmp_path / "a.review.yaml", listing.standing_of, Listing(Store(tmp_path))
    with monkeypatch.context() as meanwhile:
        meanwhile.setattr(
            listing, "standing_of", lambda job: saved(review, "comments: [{text: More.}]") and check(job)
        )
        assert corrections(folder) == {"a.yaml": 1}
    review.unlink()
    assert corrections(folder) == {"a.yaml": 0}


def test_a_filing_that_has_a_review_opens_at_it(app):
    app.add("office-ejector")
    assert 'href="/filings/job.yaml/"' in app.get("/").text
    assert app.review().act("comment", text="One more thing.").is_success
    assert 'href="/filings/job.yaml/review"' in app.get("/").text


@pytest.mark.skipif(sys.platform != "linux", reason="Other systems allow no such names")
@pytest.mark.parametrize("name", ["back\\slash.yaml", "caf\udce9.yaml"], ids=["slash", "latin"])
def test_a_file_that_cannot_be_opened_by_its_name_says_so(app, name):
    app.add("office-ejector", name)
    assert "Rename it" in app.get("/").text


def test_a_damaged_review_is_told_with_what_its_file_accepts(app):
    app.add("office-ejector")
    saved(app.folder / "job.review.yaml", "decisions: [{item: E1, decision: maybe}]")
    for address in ("/", "/filings/job.yaml/review"):
        assert re.search(r"job.review.yaml, line 1: .*maybe.*Accepted: .*waive", app.get(address).text)
