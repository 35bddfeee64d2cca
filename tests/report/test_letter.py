"""What the letter says. Most tests run on all three outputs, which must not drift apart."""

import re

import pytest

from report_support import (
    Page,
    correction,
    finding,
    html_text,
    office,
    result,
    terminal_text,
    word_text,
)
from sumpcheck.report.letter import compose
from sumpcheck.report.sheet import sheet_html
from sumpcheck.report.verdict import headline, tally
from sumpcheck.result import (
    Fact,
    InputChange,
    Job,
    PackRecord,
    Quantity,
    Remedy,
    Reply,
    Request,
    Ruling,
    SystemResult,
)

everywhere = pytest.mark.parametrize("text_of", [html_text, word_text, terminal_text])
on_paper = pytest.mark.parametrize("text_of", [html_text, word_text])


def section(letter, name):
    return next(it for it in letter.sections if it.name == name)


@pytest.mark.parametrize(
    ("statuses", "expected"),
    [
        (["pass"], "No corrections; no items for the checker to judge"),
        (["review", "pass"], "No corrections; 1 item for the checker to judge"),
        (["fail", "review", "review"], "1 correction to make; 2 items for the checker to judge"),
        (["fail", "missing"], "2 corrections to make; no items for the checker to judge"),
    ],
)
@everywhere
def test_open_reviews_are_counted_beside_the_verdict(text_of, statuses, expected):
    text = text_of(result([finding(f"A{at}", status) for at, status in enumerate(statuses)]))
    assert expected in text
    assert "approv" not in text.lower()


def test_a_verdict_of_corrections_never_reads_as_clean():
    assert headline(result(verdict="corrections")).startswith("Corrections to make")


def test_the_tally_leaves_out_what_does_not_apply():
    statuses = ["pass", "pass", "fail", "waived", "not-applicable"]
    findings = [finding(f"A{at}", status) for at, status in enumerate(statuses)]
    checked = result([*findings, finding(severity="advisory")])
    assert tally(checked) == "5 checks apply: 2 met, 1 not met, 1 waived and 1 advisory."


def test_a_code_is_named_once_before_its_sections():
    cites = ["UPC 710.4", "Public Works", "UPC 710.6", "UPC Table D-1"]
    (group,) = section(compose(result([finding(cites=cites)])), "corrections").groups
    assert group.entries[0].source == "Item D14 · UPC 710.4, 710.6; Public Works; UPC Table D-1"


@everywhere
def test_a_correction_has_its_number_text_item_and_code_section(text_of):
    text = text_of(result([finding()]))
    assert "1. Title of D14" in text
    assert "Message of D14." in text
    assert "Item D14 · Code 1.2" in text


@on_paper
def test_a_self_check_says_so_and_has_no_place_to_sign(text_of):
    checked = result([finding()])
    text = text_of(checked)
    assert text.startswith("Self-check Not issued by any building department")
    assert "Town of Sample" in text
    assert "March 4, 2025" in text
    assert not compose(checked).signature


@on_paper
def test_an_office_letter_has_its_letterhead_paragraphs_and_signature(text_of, tmp_path):
    settings = """
checker: Sample Checker
checker_title: Plan Examiner
contact: {phone: 555-0100, address: 1 Civic Square}
paragraphs:
  opening: We read it.
  how_to_respond: Bring two sets.
  no_corrections: All clear.
  closing: Appeal here.
"""
    sender = office(tmp_path, settings)
    text = text_of(result([finding()]), sender)
    in_order = ["Sample Office", "1 Civic Square", "We read it.", "Bring two sets.", "Message of D14"]
    in_order += ["Appeal here.", "Sample Checker, Plan Examiner"]
    assert sorted(in_order, key=text.index) == in_order
    assert "self-check" not in text.lower()
    assert "Town of Sample" not in text
    assert "All clear." not in text
    clean = text_of(result([finding(status="pass")]), sender)
    assert "All clear." in clean
    assert "Bring two sets." not in clean


def test_a_colleague_named_in_the_review_signs_without_the_usual_checkers_title(tmp_path):
    sender = office(tmp_path, "checker: Sample Chief\nchecker_title: Chief Examiner")
    assert compose(result(checker="Sample Deputy"), sender).signature == ["Sample Deputy"]


@everywhere
def test_remedies_print_on_a_self_check_and_only_on_request_on_an_office_letter(text_of, tmp_path):
    checked = result([finding(remedies=[Remedy(text="a 33 in pit", changes={"sump.diameter": "33 in"})])])
    assert "What would pass: A 33 in pit." in text_of(checked)
    assert "33 in" not in text_of(checked, office(tmp_path))
    assert "What would pass: A 33 in pit." in text_of(checked, office(tmp_path, "remedies: yes"))


@everywhere
def test_a_remedy_says_what_it_would_open(text_of):
    remedies = [
        Remedy(text="A 2 in pipe", changes={}, opens=["D18 (Pipe size)"]),
        Remedy(text="Less lift", changes={}),
    ]
    text = text_of(result([finding(remedies=remedies)]))
    assert "A 2 in pipe. That would open D18 (Pipe size). Or: Less lift." in text


@everywhere
def test_a_request_names_what_it_asks_for_and_the_checks_that_it_holds_up(text_of):
    waiting = [finding("C6", "missing"), finding("D12", "missing")]
    asked = [Request(path="pumps[0].curve", label="pump curve", reason="It ends too soon.")]
    asked.append(Request(path="pumps[0].shutoff_head", label="shut-off head"))
    text = text_of(result(waiting, [correction(1, *waiting, kind="request", requests=asked)]))
    assert "Pump curve: It ends too soon." in text
    assert "Needed for: C6 Title of C6; D12 Title of D12." in text
    assert "pumps[0]" not in text


@everywhere
def test_a_decision_shows_who_why_and_what_the_program_found(text_of):
    ruling = Ruling(
        decision="waive", reason="MOD-2", by="Sample Checker", found="fail", found_message="One pump."
    )
    text = text_of(result([finding("D12", "waived", ruling=ruling)]))
    assert "Waived by Sample Checker: MOD-2." in text
    assert "Not met. One pump." in text


@everywhere
def test_a_lapsed_waiver_says_so(text_of):
    ruling = Ruling(decision="waive", reason="MOD-2", found="fail", lapsed=True)
    text = text_of(result([finding("D12", ruling=ruling)]))
    assert re.search(r"Lapsed: .*changed.* Waived by the checker: MOD-2\.", text)


def third_round():
    fixed, ignored, broken, judged = (
        finding("A1", "pass"),
        finding("A2"),
        finding("A3"),
        finding("A4", "review"),
    )
    corrections = [
        correction(1, finding("A0"), change="resolved", resolved_in=2),
        correction(2, fixed, change="resolved", resolved_in=3, response=Reply(text="Lowered.", sheet="P-2")),
        correction(3, ignored, change="outstanding", response=Reply(text="Will comply.")),
        correction(4, judged, change="outstanding", for_checker=True),
        correction(7, broken, change="new"),
    ]
    changes = [InputChange(system="SE-1", path="levels.rim", label="rim level", old="90 ft", new=None)]
    findings = [fixed, ignored, broken, judged]
    return result(findings, corrections, round=3, input_changes=changes, remarks=["A pack was dropped."])


@everywhere
def test_a_recheck_sorts_corrections_and_prints_responses_and_changes(text_of):
    text = text_of(third_round())
    assert "2 corrections to make; 1 item for the checker to judge" in text
    assert "Since the last review: 1 resolved, 2 outstanding and 1 new." in text
    assert re.search(r"3\. Title of A2 \(?outstanding.*Will comply.*7\. Title of A3 \(?new", text, re.I)
    assert re.search(r"Resolved since the last review.*Title of A1.*“Lowered\.” Sheet: P-2", text)
    assert re.search(r"Rim level (Was: )?90 ft (Now: )?not stated", text)
    assert "Earlier reviews had already cleared correction 1." in text
    assert "Title of A0" not in text
    assert "A pack was dropped." in text


def test_a_correction_that_waits_on_the_checker_is_told_once_and_asks_no_response():
    (group,) = section(compose(third_round()), "reviews").groups
    assert [(entry.number, entry.wants_response) for entry in group.entries] == [(4, False)]


def test_corrections_go_by_system_with_the_filing_first_and_a_dropped_system_last():
    letter = compose(result([finding(system="SE-9"), finding(), finding("N1", system=None)]))
    headings = [group.heading for group in section(letter, "corrections").groups]
    assert headings == ["General", "SE-1 · sewage", "SE-9 (no longer in the filing)"]


def test_advisories_are_kept_apart_and_unchecked_advice_is_one_entry():
    advice = [finding(f"G{at}", "missing", severity="advisory") for at in range(9)]
    letter = compose(result([finding("B1", severity="advisory"), *advice]))
    assert [it.name for it in letter.sections] == ["advisories"]
    assert [entry.number for entry in letter.sections[0].groups[0].entries] == [None, None]


def test_an_item_name_that_two_packs_share_is_given_with_its_pack():
    packs = [PackRecord(name=name, title=f"{name} rules", digest="1") for name in ("sample", "other")]
    letter = compose(result([finding("B1"), finding("B1", "pass", pack="other")], packs=packs))
    assert section(letter, "corrections").groups[0].entries[0].source.startswith("Item B1 (sample rules)")


def test_the_list_has_every_item_and_tells_calculated_from_declared():
    declared = Fact(path="sump.airtight_cover", label="airtight cover", shown="yes")
    calculated = Fact(path="inflow", label="inflow", shown="30 gpm", calculated=True)
    findings = [
        finding("A1", "pass", facts=[declared]),
        finding("A2", "fail", facts=[declared, calculated]),
        finding("A3", "pass", facts=[declared], ruling=Ruling(decision="pass", found="review")),
        finding("A4", "not-applicable"),
    ]
    (checklist,) = compose(result(findings)).checklists
    pairs = [[it and (it.item, it.outcome, it.basis) for it in pair] for pair in checklist.pairs]
    assert pairs == [
        [("A1", "Met", "declared"), ("A3", "Met", "by hand")],
        [("A2", "Not met (1)", "calculated"), None],
    ]
    assert checklist.not_applicable_text.split() == ["A4", "Title", "of", "A4"]


@everywhere
def test_key_figures_are_rounded_and_labelled(text_of):
    assert "Operating flow 57.9 gpm" in text_of(result())


def test_a_key_figure_keeps_the_digits_that_made_it_fail():
    system = SystemResult(id="SE-1", values={"operating_flow": Quantity(value=19.9612, unit="gpm")})
    flow = Fact(path="operating_flow", label="operating flow", shown="20 gpm", calculated=True)
    short = finding(message="It delivers 19.96 gpm, under 20 gpm.", facts=[flow])
    assert compose(result([short], systems=[system])).figures[0].values[0].text == "19.96 gpm"


TYPED = '</style><b>x</b> & [bold red]y[/] :smile: {{ 7*7 }} "q" \\'


def typed_everywhere(typed):
    job = Job(name=typed, address=typed, applicant=typed, plan_check_number=typed)
    system = SystemResult(id=typed, name=typed, values={})
    return result([finding(system=typed, message=typed, title=typed)], project=job, systems=[system])


@everywhere
def test_typed_text_stays_text(text_of):
    assert text_of(typed_everywhere(TYPED)).count(TYPED) >= 5


def test_typed_text_adds_no_element_to_the_page():
    assert Page(sheet_html(typed_everywhere(TYPED))).tags == Page(sheet_html(typed_everywhere("plain"))).tags


@everywhere
def test_control_characters_from_a_result_file_reach_no_output(text_of):
    text = text_of(typed_everywhere("a\x1b[2Jb\x00c\u202ed"))
    assert "a\ufffd[2Jb\ufffdc\ufffdd" in text
    assert not re.search("[\x00\x1b\u202e]", text)


def test_the_page_is_self_contained(tmp_path):
    html = sheet_html(result([finding()]), office(tmp_path, "logo: logo.png"))
    page = Page(html)
    assert [value[:15] for name, value in page.attributes if name in ("src", "href")] == ["data:image/png;"]
    assert not {"script", "link"} & set(page.tags)
    assert "url(" not in html
    assert "@import" not in html
