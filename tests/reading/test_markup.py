"""Corrections as comments on a copy of the plans."""

from pypdf import PdfReader

import sumpcheck
from support import run


def comments(path):
    return [
        (page, it.get_object())
        for page, sheet in enumerate(PdfReader(path).pages, start=1)
        for it in sheet.get("/Annots", [])
        if it.get_object()["/Subtype"] != "/Popup"
    ]


def test_each_correction_is_a_comment_and_the_original_is_unchanged(plans, filing, tmp_path):
    run("read", "--confirm", filing)
    before = plans.read_bytes()

    assert run("check", filing, "--rules", "upc", "--markup", tmp_path / "marked.pdf").exit_code == 1

    found = comments(tmp_path / "marked.pdf")
    for correction in sumpcheck.check(filing, ["upc"]).corrections:
        assert any(it["/Contents"].startswith(f"{correction.number}. ") for _, it in found)
    # The vent is too small, and is called out on the second of three pages. A request has no place.
    assert {page for page, it in found if "1-1/4 in" in it["/Contents"]} == {2}
    assert max(page for page, _ in found) == 4
    assert plans.read_bytes() == before


def test_the_markup_never_replaces_the_plans(plans, filing):
    before = plans.read_bytes()
    assert run("check", filing, "--markup", plans).exit_code == 2
    assert plans.read_bytes() == before
