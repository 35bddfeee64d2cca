"""What rules can ask of the readings that a filing keeps from its PDFs."""

from sumpcheck.files.entries import YesNo
from sumpcheck.rulebook.scope import Name, Scope, type_of
from sumpcheck.unknown import Unknown, lacking


def _has_readings(scope: Scope) -> bool:
    return bool(scope.submission.pdfs.readings)


def _readings_settled(scope: Scope) -> bool | Unknown:
    if not scope.submission.pdfs.readings:
        return True
    from sumpcheck.submission.readings import unsettled

    return lacking("pdfs.readings", reason) if (reason := unsettled(scope.submission)) else True


NAMES = {
    name: Name(name, type_of(entry), entry, fetch, True)
    for name, entry, fetch in (
        ("has_readings", YesNo("figures were read from PDFs"), _has_readings),
        ("readings_settled", YesNo("readings are confirmed and agree"), _readings_settled),
    )
}
