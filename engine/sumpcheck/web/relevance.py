"""Which fields matter for a service under some packs. The form tucks the others away."""

import re
from functools import lru_cache

from sumpcheck.files.document import paths_within
from sumpcheck.rulebook import ALWAYS, Pack, assess, judge
from sumpcheck.rulebook.evaluation import wanted_by
from sumpcheck.submission.model import Submission

# No rule rests on a name, and every filing has these.
_NAMES = (
    *("rules", "project.name", "project.address", "project.plan_check_number", "id", "name"),
    *(f"project.applicant.{key}" for key in ("name", "phone", "email")),
    *("plans.sheets[].number", "inflow.areas[].name", "pumps[].make", "pumps[].model", "pumps[].count"),
)
# One blank entry in each list, so that the calculations go on to ask for an entry's own fields.
_ENTRIES = {"pumps": [{}], "discharge": {"valves": [{}]}, "inflow": {"areas": [{}]}}


@lru_cache(maxsize=64)
def wanted_fields(packs: tuple[Pack, ...], services: tuple[str, ...]) -> frozenset[str]:
    """What the rules name, or lack through a calculation, in a filing that says nothing else.

    Paths such as `pumps[].solids`, with those of the sections and lists that hold them.
    """
    entries = _ENTRIES if "rainwater" in services else {**_ENTRIES, "inflow": {}}
    blank = Submission.model_validate({"systems": [{"service": list(services), **entries}]})
    assessment = assess(blank, packs)
    wanted = {"systems", "service"}
    for system in (None, *(assessment.submission.systems or ())):
        for pack, rule, scope in assessment.checks(system):
            status, lack = judge(rule, scope)
            # What is only compared if it happens to be stated is no reason to offer a field.
            if (status != "not-applicable" or lack.needs) and (rule.asks or pack.name != ALWAYS):
                wanted.update(re.sub(r"\[\d+\]", "[]", path) for path in wanted_by(rule, scope))
    lists = {path.partition("[")[0] for path in wanted}
    wanted.update(it for it in _NAMES if "[" not in it or it.partition("[")[0] in lists)
    return frozenset(part for path in wanted for part in paths_within(path))
