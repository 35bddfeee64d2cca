"""The letters of the sample filings, from file to page."""

import re

import pytest
from weasyprint import HTML

import sumpcheck
from report_support import boxes, html_text, squashed, terminal_output, word_text
from sumpcheck._resources import SAMPLES
from sumpcheck.report.sheet import sheet_html

# As in high_water, pumps[0], levels.rim, top-wye or None.
MACHINE_TALK = re.compile(
    r"[a-z]_[a-z]|\w\[\d|\b(levels|sump|discharge)\.[a-z]|top-wye|not-applicable|\bNone\b|{{"
)


def pages_of(result):
    return HTML(string=sheet_html(result)).render().pages


@pytest.mark.parametrize("path", sorted(SAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_a_person_reads_no_field_path_or_python(path):
    result = sumpcheck.check(path)
    assert not MACHINE_TALK.search(html_text(result))
    assert not MACHINE_TALK.search(terminal_output(result))


def test_word_and_html_give_every_correction_in_full():
    result = sumpcheck.check(SAMPLES / "first-submittal.yaml")
    assert len(result.corrections) >= 8
    for text in (html_text(result), word_text(result)):
        assert [it.number for it in result.corrections if squashed(it.text) not in text] == []


def test_a_clean_filing_takes_at_most_three_pages():
    assert len(pages_of(sumpcheck.check(SAMPLES / "office-ejector.yaml"))) <= 3


def test_no_page_ends_with_a_heading():
    for page in pages_of(sumpcheck.check(SAMPLES / "first-submittal.yaml")):
        content = page._page_box.children[0]
        last = [box for box in boxes(content) if getattr(box, "text", "").strip()][-1]
        assert last.element_tag not in ("h1", "h2", "h3", "h4")
        assert "intro" not in last.element.get("class", "")
