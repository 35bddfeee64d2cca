"""Whether an earlier result belongs to this job."""

import re
from collections.abc import Iterable

from sumpcheck.addresses import same_address
from sumpcheck.errors import InputError, Problem
from sumpcheck.files.spelling import squeezed
from sumpcheck.result import Job
from sumpcheck.review.review_file import SameJob


class AnotherJob(InputError):
    def __init__(self, file: str | None, label: str, was: str | None, now: str | None) -> None:
        cause = (
            f"The earlier result is from another job: its {label} is “{was}” and this filing's is “{now}”. "
            f"Give the result of this job's last review. If the {label} was corrected, list the two "
            "under “same_job” in the review file, as “was” and “now”"
        )
        super().__init__(Problem(cause, file))
        self.label, self.was, self.now = label, was or "", now or ""


def check_same_job(
    earlier: Job, now: Job, file: str | None = None, accepted: Iterable[SameJob] = ()
) -> list[str]:
    """Remarks for the letter. Another job's result is refused, unless the checker `accepted` the change."""
    try:
        return _compared(earlier, now, file)
    except AnotherJob as other:
        if (squeezed(other.was), squeezed(other.now)) in {
            (squeezed(it.was), squeezed(it.now)) for it in accepted
        }:
            return [f"The {other.label} is corrected from “{other.was}” to “{other.now}”."]
        raise


def _compared(earlier: Job, now: Job, file: str | None) -> list[str]:
    numbers = earlier.plan_check_number, now.plan_check_number
    addresses = earlier.address, now.address
    at_one_address = same_address(addresses[0], addresses[1]) if addresses[0] and addresses[1] else None
    if numbers[0] and numbers[1]:
        if squeezed(numbers[0]) == squeezed(numbers[1]):
            return [_corrected("job address", *addresses)] if at_one_address is False else []
        # Numbers are given out in turn, so one digit off at the same address is that building's next job.
        raise AnotherJob(file, "plan check number", *numbers)
    if addresses[0] and addresses[1]:
        if at_one_address:
            return []
        # One digit off is the house next door.
        if _digits(addresses[0]) == _digits(addresses[1]) and _one_slip_apart(*map(str, addresses)):
            return [_corrected("job address", *addresses)]
        raise AnotherJob(file, "job address", *addresses)
    if earlier.name and now.name and not _one_slip_apart(earlier.name, now.name):
        raise AnotherJob(file, "project name", earlier.name, now.name)
    return ["No plan check number or job address shows that the last review was of this same job."]


def _one_slip_apart(one: str, other: str) -> bool:
    """The same but for one character added, dropped or changed, or two changed places."""
    one, other = squeezed(one), squeezed(other)
    at = next((at for at, (a, b) in enumerate(zip(one, other, strict=False)) if a != b), None)
    if at is None:
        return abs(len(one) - len(other)) <= 1
    one, other = one[at:], other[at:]
    swapped = one[1:2] + one[:1] + one[2:]
    return other in (one[1:], swapped) or other[1:] in (one, one[1:])


def _digits(address: str) -> list[str]:
    return re.findall(r"\d+", address)


def _corrected(label: str, old: str | None, new: str | None) -> str:
    return f"The {label} was “{old}” at the last review and is now “{new}”. It is taken to be the same job."
