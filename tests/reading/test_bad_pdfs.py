"""A PDF that cannot be used is refused with its cause."""

import pytest
from pypdf import PdfWriter

from drawing import assembled, stream
from sumpcheck.reading import pdf_limits
from support import run


def refusal(path):
    done = run("read", path)
    assert done.exit_code == 2 and path.name in "".join(done.output.split())
    return " ".join(done.output.split())


@pytest.mark.parametrize(
    ("content", "cause"), [(b"", "empty"), (b"format: 1", "not a PDF"), (b"%PDF-1.4\n1 0 obj <<", "damaged")]
)
def test_what_is_no_whole_pdf(tmp_path, content, cause):
    (tmp_path / "plans.pdf").write_bytes(content)
    assert cause in refusal(tmp_path / "plans.pdf")


def test_a_password(plans, tmp_path):
    writer = PdfWriter(clone_from=plans)
    writer.encrypt("sample", algorithm="RC4-128")
    writer.write(tmp_path / "locked.pdf")
    assert "password" in refusal(tmp_path / "locked.pdf")


def test_too_many_pages(tmp_path):
    writer = PdfWriter()
    for _ in range(pdf_limits.PAGES + 1):
        writer.add_blank_page(72, 72)
    writer.write(tmp_path / "long.pdf")
    assert "2,000" in refusal(tmp_path / "long.pdf")


def test_a_page_that_never_ends(tmp_path, monkeypatch):
    """Each of twelve forms draws the next ten times."""
    monkeypatch.setattr(pdf_limits, "SECONDS", 1.0)
    form = "/Subtype /Form /BBox [0 0 9 9] /Resources << /XObject << /X {} 0 R >> >>"
    objects = [
        "<< /Type /Catalog /Pages 2 0 R >>",
        "<< /Type /Pages /Count 1 /Kids [3 0 R] >>",
        "<< /Type /Page /Parent 2 0 R /MediaBox [0 0 9 9] /Resources << /XObject << /X 5 0 R >> >> "
        "/Contents 4 0 R >>",
        stream(b"/X Do"),
        *(stream(b"/X Do " * 10, form.format(number)) for number in range(6, 18)),
        stream(b"0 0 m 9 9 l S", "/Subtype /Form /BBox [0 0 9 9]"),
    ]
    assert "damaged" in refusal(assembled(tmp_path / "endless.pdf", objects))
