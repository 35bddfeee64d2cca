"""The letter, the self-check and the record as words. HTML, Word and the terminal only lay them out."""

import datetime
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest
from typing import TYPE_CHECKING

from sumpcheck.report import attachments, verdict
from sumpcheck.report.authors import Authors
from sumpcheck.report.clearance import clearance_sections
from sumpcheck.report.drawing import shortened
from sumpcheck.report.letter_body import Body, filled
from sumpcheck.report.letter_parts import Checklist, Figures, Note, Section
from sumpcheck.report.names import Names
from sumpcheck.report.record_body import RecordBody, WholeBody
from sumpcheck.report.voice import applicants_remarks
from sumpcheck.report.wording import joined, long_date, nth
from sumpcheck.result import Result

if TYPE_CHECKING:
    from sumpcheck.report.office import Logo, Office

SELF_CHECK = "Self-check"
_NOT_ISSUED = "Not issued by any building department or agency"
_DRAFT = "Draft: not issued"
_RECORD = "Office record"
_SUBJECT = "sump pumps and sewage ejectors"
_NO_ADDRESS = "Job address not stated"
# In points; together they keep the footer to two lines.
_FOOTER_ADDRESS, _FOOTER_NUMBER = 420, 160

_OFFICE_RESPOND = (
    "Revise the plans and calculations to answer each numbered correction. Under each one, write what you "
    "changed and the sheet that shows it, and return this letter with the revised set. A response alone "
    "does not clear a correction: the change must be on the plans."
)
_NO_PERMIT = "This letter is not a permit, and it does not excuse any work from the code."
_OFFICE_CLEAR = f"The review of the pump plans and calculations for this address is complete. {_NO_PERMIT}"
_OFFICE_NOT_CLEAR = f"You have nothing to correct at present, but the plans are not yet cleared. {_NO_PERMIT}"
_SELF_RESPOND = (
    "Revise the design or give the facts asked for, then check again before you file. Under each correction "
    "there is room to note what you changed and the sheet that shows it."
)
_SELF_CLEAR = (
    "The filing, as entered, draws no correction under the rules listed. The drawings themselves were not "
    "read, and the decision on them belongs to the agency’s plan checker."
)


@dataclass(frozen=True)
class Letterhead:
    """On a self-check, `lines` say that it is one, and `rules` say whose rules were used."""

    lines: Sequence[str]
    contact: Sequence[str] = ()
    logo: "Logo | None" = None
    rules: Sequence[str] = ()


@dataclass(frozen=True)
class Letter:
    """An office's own template reads these names, so each is filled whether or not the letter prints it."""

    self_check: bool
    letterhead: Letterhead
    title: str
    details: Sequence[Note]
    address: str
    footer: str
    has_corrections: bool
    headline: str
    tally: str
    remarks: Sequence[str]
    opening: Sequence[str]
    how_to_respond: Sequence[str]
    sections: Sequence[Section]
    closing: Sequence[str]
    # The lines under the signature; only an office's letter has them.
    signature: Sequence[str]
    figures: Sequence[Figures]
    checklists: Sequence[Checklist]
    checklist_key: str
    basis: Sequence[Note]
    # Whether it prints every figure, every item and the basis. If not, it prints `needed_figures`.
    in_full: bool = True
    needed_figures: Sequence[Figures] = ()
    # What stands at the top of every page.
    mark: str = ""

    @property
    def figures_heading(self) -> str:
        return "Calculated figures" if self.in_full else "Figures behind the corrections"

    @property
    def detail_pairs(self) -> list[tuple[Note, Note]]:
        return list(zip_longest(self.details[::2], self.details[1::2], fillvalue=Note("", "")))


def compose(
    result: Result, office: "Office | None" = None, date: datetime.date | None = None, *, draft: bool = False
) -> Letter:
    """The office's letter to the applicant, or a self-check where there is no office."""
    letter = compose_whole(result, office, date)
    if office:
        letter = _to_applicant(letter, result, office)
    if draft:
        return replace(letter, title=f"DRAFT · {letter.title}", mark=_DRAFT)
    return letter


def compose_record(
    result: Result, office: "Office | None" = None, date: datetime.date | None = None
) -> Letter:
    whole, authors = compose_whole(result, office, date), Authors(result, office)
    return replace(
        whole,
        title=f"Record of review: {_SUBJECT}",
        opening=(),
        how_to_respond=(),
        sections=RecordBody(result, Names(result), authors, remedies=True).sections(),
        mark=_RECORD if office else "",
    )


def compose_whole(
    result: Result, office: "Office | None" = None, date: datetime.date | None = None, charts: bool = True
) -> Letter:
    """The letter and the record in one, as a self-check and the terminal give them."""
    names, authors = Names(result), Authors(result, office)
    has_corrections = result.verdict == "corrections"
    remedies = office is None or office.settings.remedies
    return Letter(
        self_check=office is None,
        letterhead=_office_letterhead(office) if office else _self_check_letterhead(result),
        title=f"{'Correction sheet' if has_corrections else 'Result of the check'}: {_SUBJECT}",
        details=_details(result, authors.checker, date, self_check=office is None),
        address=result.project.address or _NO_ADDRESS,
        footer=_footer(result, self_check=office is None),
        has_corrections=has_corrections,
        headline=verdict.headline(result),
        tally=verdict.tally(result),
        remarks=[*result.lacking, *result.remarks],
        opening=() if has_corrections else [_SELF_CLEAR],
        how_to_respond=[_SELF_RESPOND] if has_corrections else (),
        sections=WholeBody(result, names, authors, remedies).sections(),
        closing=(),
        signature=(),
        figures=attachments.figures(result, names, charts),
        checklists=attachments.checklists(result, names),
        checklist_key=attachments.CHECKLIST_KEY,
        basis=list(attachments.basis(result, names)),
    )


def _to_applicant(whole: Letter, result: Result, office: "Office") -> Letter:
    settings, own = office.settings, office.settings.paragraphs
    names, authors = Names(result), Authors(result, office)
    body = Body(result, names, authors, settings.remedies)
    opening, closing, remarks = [*(own.opening or ())], own.closing or (), applicants_remarks(result.remarks)
    if whole.has_corrections:
        title, sections = settings.title or whole.title, body.sections()
    else:
        if verdict.is_cleared(result):
            title = settings.clearance_title or f"Plan check clearance: {_SUBJECT}"
            opening += own.no_corrections or [_OFFICE_CLEAR]
        else:
            title = f"Plan check status: {_SUBJECT}"
            opening.append(_OFFICE_NOT_CLEAR)
        sections = clearance_sections(body, [*remarks, *opening, *closing])
    reach = joined(settings.contact.phone, settings.contact.email)
    signer = joined(authors.checker, authors.title, by=", ") or "Plan checker"
    return replace(
        whole,
        title=title,
        headline=verdict.applicants_headline(result),
        tally=verdict.applicants_tally(result),
        remarks=remarks,
        opening=opening,
        how_to_respond=(own.how_to_respond or [_OFFICE_RESPOND]) if whole.has_corrections else (),
        sections=[*sections, *_asked_for(whole.sections, office)],
        closing=closing,
        signature=[line for line in (signer, reach) if line],
        in_full=False,
        needed_figures=attachments.needed_figures(result, names),
    )


def _asked_for(sections: Sequence[Section], office: "Office") -> list[Section]:
    """A section of the record stays on the letter of an office whose own template calls it by name."""
    source = office.template.source if office.template else ""
    named = re.findall(r"""(?<!class=)["'](reviews|changes)["']""", source)
    return filled(*(it for it in sections if it.name in named))


def _self_check_letterhead(result: Result) -> Letterhead:
    rules = [line for pack in result.packs[:1] for line in pack.letterhead or [f"Rules: {pack.title}"]]
    rules += (f"Also: {pack.title}" for pack in result.packs[1:] if pack.letterhead)
    return Letterhead([SELF_CHECK, _NOT_ISSUED], rules=rules)


def _office_letterhead(office: "Office") -> Letterhead:
    contact = office.settings.contact
    lines = (contact.address, contact.phone, contact.email, contact.website, contact.hours)
    return Letterhead(office.settings.letterhead or (), [line for line in lines if line], office.logo)


def _details(result: Result, checker: str | None, date: datetime.date | None, self_check: bool) -> list[Note]:
    """In pairs: the job on the left, this review on the right."""
    job = result.project
    reach = joined(job.phone, job.email)
    return [
        Note("Job address", job.address or "Not stated"),
        Note("Plan check no.", job.plan_check_number or "Not stated"),
        Note("Project", job.name or "Not stated"),
        Note("Date", long_date(result.issued.date if result.issued else date)),
        Note("Applicant", job.applicant or "Not stated"),
        Note("Review", nth(result.round, "self-check" if self_check else "review")),
        *(detail for detail in (Note("Contact", reach), Note("Checker", checker or "")) if detail.text),
    ]


def _footer(result: Result, self_check: bool) -> str:
    number = result.project.plan_check_number
    rest = joined(
        number and shortened(f"Plan check {number}", _FOOTER_NUMBER), SELF_CHECK if self_check else None
    )
    return joined(shortened(result.project.address or _NO_ADDRESS, _FOOTER_ADDRESS), rest)
