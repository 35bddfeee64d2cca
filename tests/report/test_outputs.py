"""What is particular to the PDF, the Word file and the terminal."""

import subprocess
import sys
from io import BytesIO

import docx
import pytest
from PIL import Image
from pypdf import PdfReader

from report_support import boxes, finding, office, result, squashed, terminal_output
from sumpcheck.report.pdf import to_pdf
from sumpcheck.report.sheet import sheet_html
from sumpcheck.report.word import sheet_docx
from sumpcheck.result import Fact, Job, SystemResult

MANY = [finding(f"A{at}") for at in range(14)]


def pages_of(html):
    return PdfReader(BytesIO(to_pdf(html))).pages


def python(code):
    return subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True)


def test_every_page_is_us_letter_with_the_address_and_its_number():
    address = '12 "Sample" \\ Street</style>; } #4'
    pages = pages_of(sheet_html(result(MANY, project=Job(address=address))))
    assert len(pages) > 1
    for number, page in enumerate(pages, 1):
        assert (page.mediabox.width, page.mediabox.height) == (612, 792)
        assert f"{address} · Self-check Page {number} of {len(pages)}" in squashed(page.extract_text())
        assert not page.images, "the chart is drawn as vectors"


@pytest.mark.parametrize("name", ["W" * 300, "Very long name " * 20])
def test_long_names_stay_inside_the_margins(tmp_path, name):
    from weasyprint import HTML

    job = Job(name=name, address=name, applicant=name, plan_check_number=name)
    found = [finding(name[:40], system=name, title=name, message=name, cites=[name])]
    checked = result(found, project=job, systems=[SystemResult(id=name, name=name, values={})])
    sender = office(tmp_path, f"logo: logo.png\nchecker: {name}\ncontact: {{email: {name}}}")
    for page in HTML(string=sheet_html(checked, sender)).render().pages:
        for box in (box for box in boxes(page._page_box) if getattr(box, "text", "").strip()):
            # In CSS pixels, 96 an inch: the right margin is at 7.7 in, and a printer reaches 10.75 in.
            assert box.position_x + box.width <= 7.7 * 96 + 1, box.text
            assert box.position_y + box.height <= 10.75 * 96, box.text


def test_a_pdf_shows_an_embedded_logo_and_opens_no_file(tmp_path):
    assert len(pages_of(sheet_html(result(), office(tmp_path, "logo: logo.png")))[0].images) == 1
    picture = tmp_path / "private.png"
    Image.new("L", (9, 9)).save(picture)
    pdf = to_pdf(f'<link rel="attachment" href="{picture.as_uri()}"><img src="{picture.as_uri()}">')
    assert not PdfReader(BytesIO(pdf)).pages[0].images
    assert not PdfReader(BytesIO(pdf)).attachments


def test_without_pango_the_only_word_is_how_to_get_it():
    run = python("""
import cffi, os
os.environ["SUMPCHECK_BROWSER"] = "no-such-browser"
def absent(self, name, flags=0):
    raise OSError(f"cannot load library {name}")
cffi.FFI.dlopen = absent
from sumpcheck.report.pdf import NoPango, to_pdf
try:
    to_pdf("<p>x</p>")
except NoPango as fault:
    print(fault)
""")
    assert run.stdout.startswith("Writing a PDF needs the Pango library")
    assert "install" in run.stdout
    assert run.stderr == ""


@pytest.mark.parametrize(
    ("modules", "unwanted"),
    [("terminal", "weasyprint docx PIL jinja2"), ("sheet, sumpcheck.report.pdf", "weasyprint docx PIL")],
)
def test_nothing_heavy_is_imported_before_it_is_needed(modules, unwanted):
    loaded = python(f"import sys, sumpcheck.report.{modules}; print(*sys.modules)").stdout.split()
    assert not set(unwanted.split()) & set(loaded)


def test_the_word_letter_has_styles_pictures_and_a_live_footer(tmp_path):
    document = docx.Document(BytesIO(sheet_docx(result(MANY), office(tmp_path, "logo: logo.png"))))
    titles = [it.text for it in document.paragraphs if it.style.name == "Correction"]
    assert titles == [f"{at + 1}.\tTitle of A{at}" for at in range(14)]
    used = set(document.element.xpath(".//w:pStyle/@w:val"))
    assert used <= {style.style_id for style in document.styles}
    assert len(document.inline_shapes) == 1
    footer = document.sections[0].footer.paragraphs[0]
    assert footer.text.startswith("12 Sample Street")
    assert footer._p.xpath("w:fldSimple/@w:instr") == ["PAGE", "NUMPAGES"]


@pytest.mark.parametrize("width", [40, 80, 200])
def test_the_terminal_wraps_to_its_width_and_ends_with_the_verdict(width):
    lines = terminal_output(result([finding(message="word " * 60 + "x" * 300)]), width=width).splitlines()
    assert max(map(len, lines)) <= width
    assert "".join(lines).count("x") >= 300
    assert squashed(" ".join(lines)).endswith("for the checker to judge 1 check applies: 1 not met.")


def test_only_a_verbose_terminal_shows_what_passed_with_its_facts():
    checked = result([finding(status="pass", facts=[Fact(path="levels.rim", label="rim", shown="90 ft")])])
    assert "D14" not in terminal_output(checked)
    assert "Rim: 90 ft" in terminal_output(checked, verbose=True)


def test_a_figure_stays_on_the_line_of_its_unit_and_can_be_searched_for():
    # 24 columns of a fixed-width face end just after the 4.
    words = "and so the filing has 4 in drains at <i>the</i> 1/4 in/ft slope."
    [page] = pages_of(f'<p style="font-family: monospace; width: 24ch">{words}</p>')
    lines = [line.strip() for line in page.extract_text().splitlines()]
    assert lines == ["and so the filing has", "4 in drains at the", "1/4 in/ft slope."]
