import openpyxl

from sumpcheck.checking.job_files import Kept, submissions_in
from sumpcheck.submission.workbook.to_workbook import workbook_bytes
from support import checked, sample, saved


def test_submissions_are_told_from_the_files_kept_with_them(tmp_path):
    filing = sample("office-ejector")
    saved(tmp_path / "a.yaml", filing)
    saved(tmp_path / "B.json", '{"format": 1, "Systems": []}')
    saved(tmp_path / "broken.yaml", "project: [")
    saved(tmp_path / "empty.yml", "")
    saved(tmp_path / "office.yaml", "letterhead: [")
    (tmp_path / "book.xlsx").write_bytes(workbook_bytes(filing))
    (tmp_path / "torn.xlsx").write_bytes(b"PK\x03\x04 and no more")
    curve = openpyxl.Workbook()
    for row in (["Flow (gpm)", "Head (ft)"], [0, 30], [50, 10]):
        curve.active.append(row)
    curve.save(tmp_path / "curve.xlsx")
    (tmp_path / "last time.json").write_text(checked(filing).model_dump_json(), encoding="utf-16")
    saved(tmp_path / "mine.yaml", "decisions: []")
    saved(tmp_path / "city.yaml", "letterhead: Sample City")
    for name in (
        "a.review.yaml",
        "a.result-1.json",
        "a.earlier-1.yaml",
        "~$book.xlsx",
        ".#a.yaml",
        "pumps.csv",
    ):
        saved(tmp_path / name, filing)
    (tmp_path / "folder.yaml").mkdir()

    names = [it.name for it in submissions_in(tmp_path)]
    assert names == ["a.yaml", "B.json", "book.xlsx", "broken.yaml", "empty.yml", "torn.xlsx"]


def test_a_recheck_is_against_the_last_round_issued(tmp_path):
    for name in ("a.review.yaml", "a.result-2.json", "a.result-10.json", "ab.result-11.json"):
        saved(tmp_path / name, "")
    kept = Kept(tmp_path)
    assert kept.review_and_since(tmp_path / "a.xlsx") == (
        tmp_path / "a.review.yaml",
        tmp_path / "a.result-10.json",
    )
    assert kept.review_and_since(tmp_path / "b.yaml") == (None, None)
