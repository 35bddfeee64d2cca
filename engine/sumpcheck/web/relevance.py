"""Which fields matter for a service under some packs. The form tucks the others away."""

import re
from functools import lru_cache

from sumpcheck.files.document import paths_within
from sumpcheck.files.entries import Count, Text, Value
from sumpcheck.rulebook import ALWAYS, Pack, assess, judge
from sumpcheck.rulebook.evaluation import rests_on, wanted_by
from sumpcheck.submission.fields import Field, walk
from sumpcheck.submission.filing_entries import Identifier
from sumpcheck.submission.model import Submission, System

# One blank entry in each list, so that the calculations go on to ask for an entry's own fields.
_ENTRIES = {"pumps": [{}], "discharge": {"valves": [{}]}, "inflow": {"areas": [{}]}}


@lru_cache(maxsize=64)
def wanted_fields(packs: tuple[Pack, ...], services: tuple[str, ...]) -> frozenset[str]:
    """What the rules name or seek, and the calculation report lacks, in a filing that says nothing else.

    Paths such as `pumps[].solids`, with those of the sections and lists that hold them.
    """
    entries = _ENTRIES if "rainwater" in services else {**_ENTRIES, "inflow": {}}
    blank = Submission.model_validate({"systems": [{"service": list(services), **entries}]})
    assessment = assess(blank, packs)
    fields = dict(walk(Submission)) | dict(walk(System))
    wanted, sought = {"rules", "project.applicant", "systems", "service"}, set[str]()
    for system in (None, *(assessment.submission.systems or ())):
        for pack, rule, scope in assessment.checks(system):
            status, lack = judge(rule, scope)
            # What is only compared if it happens to be stated is no reason to offer a field.
            if (status != "not-applicable" or lack.needs) and (rule.asks or pack.name != ALWAYS):
                wanted.update(wanted_by(rule, scope))
                sought.update(rests_on(rule, scope))
    for calculation in assessment.calculations.values():
        wanted.update(path for it in calculation.chapters() for _, lack in it.lacking for path in lack.paths)
    wanted.update(path for path in sought if path in fields and _blank_means_none(fields[path]))
    wanted = {part for path in wanted for part in paths_within(re.sub(r"\[\d+\]", "[]", path))}
    sections = {"", *wanted}
    names = (path for path, it in fields.items() if _tells_apart(it) and path.rpartition(".")[0] in sections)
    return frozenset({*wanted, *names})


def _blank_means_none(field: Field) -> bool:
    """No correction will ever ask for such a figure, so the form must."""
    return isinstance(field.entry, Value) and field.entry.absent == "there is none"


def _tells_apart(field: Field) -> bool:
    """A name or a number of, which says what its entry is whether or not a rule reads it."""
    return type(field.entry) in (Text, Identifier) or (isinstance(field.entry, Count) and bool(field.default))
