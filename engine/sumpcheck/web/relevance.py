"""Which fields matter for a service under some packs. The form tucks the others away."""

from fnmatch import fnmatchcase
from functools import lru_cache

from sumpcheck.files.document import paths_within
from sumpcheck.rulebook import ALWAYS, Pack, assess, judge
from sumpcheck.submission.fields import walk
from sumpcheck.submission.model import Submission, System

_NAMING = ("rules", "project.name", "project.address", "project.plan_check_number", "project.applicant.*")
# The usual way to give what the calculations and the drawings read. Their other ways, and their overrides
# of a table, come forward once they have a value or a finding asks for them.
_CALCULATED_WITH = (
    *("id", "name", "service", "project.occupancy"),
    *(f"inflow.{key}" for key in ("flow", "fixtures", "areas[].name", "areas[].area", "groundwater")),
    *(f"sump.{key}" for key in ("diameter", "length", "width", "inlet.size")),
    *(f"levels.{key}" for key in ("rim", "lowest_inlet", "high_water", "pump_on", "pump_off", "bottom")),
    *(f"pumps[].{key}" for key in ("make", "model", "count", "curve")),
    *(f"discharge.{key}" for key in ("material", "size", "length", "elevation", "fittings", "valves[].type")),
)
_FOR_STORMS = ("inflow.areas[].*", "inflow.hydrograph", "inflow.storm.*")
_FOR_CURB_VELOCITY = ("gravity_drain.curb_outlet.*",)


@lru_cache(maxsize=64)
def wanted_fields(packs: tuple[Pack, ...], services: tuple[str, ...]) -> frozenset[str]:
    """Paths such as `pumps[].solids`, with those of the sections and lists that hold them."""
    system = System.model_validate({"id": "any", "service": list(services)})
    assessment = assess(Submission.model_construct(systems=(system,)), packs)
    read: set[str] = set()
    for pack, rule, scope in (*assessment.checks(None), *assessment.checks(system)):
        status, lack = judge(rule, scope)
        # What is only compared if it happens to be stated is no reason to offer a field.
        if (status != "not-applicable" or lack.needs) and (rule.asks or pack.name != ALWAYS):
            read.update(
                path for it in (rule.applies, rule.review_if, rule.require) if it for path in it.reads
            )
    patterns = [*_NAMING, *_CALCULATED_WITH]
    patterns += _FOR_STORMS if assessment.basis.counts_storms else ()
    patterns += _FOR_CURB_VELOCITY if "greatest_outlet_velocity" in read else ()
    patterns = [pattern.replace("[]", "[[]]") for pattern in patterns]
    paths = (path for form in (Submission, System) for path, _ in walk(form))
    read.update(path for path in paths if any(fnmatchcase(path, pattern) for pattern in patterns))
    # Findings call a sheet by its number.
    if any(path.startswith("plans.sheets") for path in read):
        read.add("plans.sheets[].number")
    return frozenset(part for path in {*read, "systems"} for part in paths_within(path))
