"""The correction sheet as words, in reading order. HTML, Word and the terminal each only lay it out."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import zip_longest
from typing import TYPE_CHECKING

from sumpcheck.report import attachments
from sumpcheck.report.drawing import shortened
from sumpcheck.report.letter_body import Body
from sumpcheck.report.letter_parts import Checklist, Figures, Note, Section
from sumpcheck.report.names import Names
from sumpcheck.report.verdict import headline, tally
from sumpcheck.report.wording import joined, long_date, nth
from sumpcheck.result import Result

if TYPE_CHECKING:
    from sumpcheck.report.office import Logo, Office

SELF_CHECK = "Self-check"
_NOT_ISSUED = "Not issued by any building department or agency"
_TITLE = "Correction sheet: sump pumps and sewage ejectors"
_NO_ADDRESS = "Job address not stated"
# In points; together they keep the footer to two lines.
_FOOTER_ADDRESS, _FOOTER_NUMBER = 420, 160

_OFFICE_RESPOND = (
    "Revise the plans and calculations to answer each numbered correction. Under each one, write what you "
    "changed and the sheet that shows it, and return this letter with the revised set. A response alone "
    "does not clear a correction: the change must be on the plans."
)
_OFFICE_CLEAR = (
    "This review found nothing to correct in the items listed. This letter is not a permit, and it does not "
    "excuse any work from the code."
)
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
    # The lines under the signature; a self-check has none.
    signature: Sequence[str]
    figures: Sequence[Figures]
    checklists: Sequence[Checklist]
    checklist_key: str
    basis: Sequence[Note]

    @property
    def detail_pairs(self) -> list[tuple[Note, Note]]:
        return list(zip_longest(self.details[::2], self.details[1::2], fillvalue=Note("", "")))


def compose(
    result: Result,
    office: "Office | None" = None,
    date: datetime.date | None = None,
    *,
    charts: bool = True,
    draft: bool = False,
) -> Letter:
    date = result.issued.date if result.issued else date
    names = Names(result)
    checker = result.checker or (office.settings.checker if office else None)
    has_corrections = result.verdict == "corrections"
    own = office.settings.paragraphs if office else None
    opening = list((own and own.opening) or ())
    if own:
        respond, clear = own.how_to_respond or [_OFFICE_RESPOND], own.no_corrections or [_OFFICE_CLEAR]
    else:
        respond, clear = [_SELF_RESPOND], [_SELF_CLEAR]
    return Letter(
        self_check=office is None,
        letterhead=_office_letterhead(office) if office else _self_check_letterhead(result),
        title=joined("DRAFT" if draft else None, (office and office.settings.title) or _TITLE),
        details=_details(result, checker, date, self_check=office is None),
        address=result.project.address or _NO_ADDRESS,
        footer=_footer(result, self_check=office is None),
        has_corrections=has_corrections,
        headline=headline(result),
        tally=tally(result),
        remarks=result.remarks,
        opening=opening if has_corrections else [*opening, *clear],
        how_to_respond=respond if has_corrections else (),
        sections=Body(result, names, checker, remedies=office is None or office.settings.remedies).sections(),
        closing=(own and own.closing) or (),
        signature=_signature(office, checker) if office else (),
        figures=attachments.figures(result, names, charts),
        checklists=attachments.checklists(result, names),
        checklist_key=attachments.CHECKLIST_KEY,
        basis=list(attachments.basis(result)),
    )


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
        Note("Date", long_date(date)),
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


def _signature(office: "Office", checker: str | None) -> list[str]:
    settings = office.settings
    # The title belongs to the office's own checker, not to a colleague named in the review file.
    title = settings.checker_title if settings.checker in (None, checker) else None
    reach = joined(settings.contact.phone, settings.contact.email)
    return [line for line in (joined(checker, title, by=", ") or "Plan checker", reach) if line]
