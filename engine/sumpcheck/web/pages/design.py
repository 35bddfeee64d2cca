"""What would pass: a remedy for each item that is not met, and sizing."""

import os
from pathlib import Path
from urllib.parse import urlencode

from starlette.responses import Response

from sumpcheck.checking import job_files, result_of
from sumpcheck.files.spreadsheet import parse_grids
from sumpcheck.files.text import is_workbook
from sumpcheck.files.writing import write_new
from sumpcheck.report.wording import shown, what_would_pass
from sumpcheck.rulebook import Assessment
from sumpcheck.sizing.pump_catalogue import Catalogue, catalogue_of, read_catalogue
from sumpcheck.sizing.sized_filing import sized_text
from sumpcheck.sizing.sizing_result import Sizing
from sumpcheck.sizing.smallest import size
from sumpcheck.web.findings import Findings
from sumpcheck.web.job import Checked
from sumpcheck.web.pages.handling import Call, address_of, get, go_to, post
from sumpcheck.web.refusals import Conflict, Refused
from sumpcheck.web.store import record_version

_ILLUSTRATIVE = "illustrative"
_TABLES = (".csv", ".tsv", ".xlsx")


def remedies(call: Call) -> Response:
    job, assessment = call.job, call.job.assess()
    findings = Findings(Checked(assessment, result_of(assessment, job.review, job.since), []))
    sizing = _sizing(call, assessment) if call.text("levels") else None
    sources = {"": "The filing’s own pumps", _ILLUSTRATIVE: "Made-up pumps, for trying it out"}
    return call.page(
        "remedies.html",
        findings=findings,
        unmet=[it for it in findings.result.findings if it.status == "fail" or it.remedies],
        sources=sources | {name: f"The catalogue {name}" for name in _catalogues(call)},
        chosen={name: call.text(name) for name in ("pumps", "levels")},
        sizing=sizing,
        seen=sizing and record_version(sizing),
        what_would_pass=what_would_pass,
        shown=shown,
    )


def _catalogues(call: Call) -> list[str]:
    """Every table in the folder. One that is no catalogue says so when it is chosen."""
    folder = call.store.folder
    names = (it for it in job_files.file_names(folder) if it.lower().endswith(_TABLES) and it[0] not in ".~")
    return [
        it
        for it in names
        if not (it.lower().endswith(".xlsx") and call.shared.listing.holds_filing(folder / it))
    ]


def _catalogue(call: Call) -> Catalogue | None:
    if (source := call.text("pumps")) == _ILLUSTRATIVE:
        return read_catalogue()
    return read_catalogue(call.store.inside(call.store.path(source))) if source else None


def _sizing(call: Call, assessment: Assessment) -> Sizing:
    return size(assessment, _catalogue(call), keep_levels=call.text("levels") != "free")


def keep_sized(call: Call) -> Response:
    job, assessment = call.job, call.job.assess()
    sizing = _sizing(call, assessment)
    if record_version(sizing) != call.text("seen"):
        raise Conflict("The filing or the catalogue changed after it was sized. Nothing was saved.")
    suffix = ".yaml" if is_workbook(job.content) else job.path.suffix
    text = sized_text(assessment, sizing, job.path)
    return go_to(address_of(call.store.create(f"{job.path.stem}-sized", suffix, text.encode())))


def add_catalogue(call: Call) -> Response:
    if len(call.uploads) != 1 or not call.uploads[0].name.lower().endswith(_TABLES):
        raise Refused("Choose one CSV file or workbook.")
    name, content = call.uploads[0]
    path = call.store.path(name)
    catalogue_of(parse_grids(content, str(path)))
    if not (os.path.lexists(path) and call.store.read(path) == content):
        write_new(path, content)
    return go_to(_sized_with(call.job.path, path.name))


def _sized_with(filing: Path, catalogue: str) -> str:
    return address_of(filing, f"remedies?{urlencode({'pumps': catalogue, 'levels': 'keep'})}#sizing")


ROUTES = [
    get("/filings/{name}/remedies", remedies),
    post("/filings/{name}/sized", keep_sized),
    post("/filings/{name}/catalogue", add_catalogue),
]
