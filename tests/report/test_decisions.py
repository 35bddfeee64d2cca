from sumpcheck.report.sheet import sheet_html
from support import checked, review_of


def test_items_passed_from_paper_plans_share_a_row():
    paper = {"rules": "los-angeles-2011", "systems": [{"id": "SE-1", "service": "sewage"}]}
    review = review_of(*((item, "pass", {"reason": "Seen on P-1"}) for item in ("N3", "N4", "D1", "D2")))
    sheet = sheet_html(checked(paper, review=review))
    assert sheet.count("Passed by the checker: Seen on P-1") == 1 and "N3, N4, D1 and D2" in sheet
