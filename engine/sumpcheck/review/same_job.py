"""Whether an earlier result belongs to this job."""

import re

from sumpcheck.addresses import same_address
from sumpcheck.errors import InputError, Problem
from sumpcheck.files.entries import squeezed
from sumpcheck.result import Job


def check_same_job(earlier: Job, now: Job, file: str | None = None) -> list[str]:
    """Refuses another job's result. Where the match is not plain, gives remarks for the letter."""
    numbers = earlier.plan_check_number, now.plan_check_number
    addresses = earlier.address, now.address
    at_one_address = same_address(addresses[0], addresses[1]) if addresses[0] and addresses[1] else None
    if numbers[0] and numbers[1]:
        if squeezed(numbers[0]) == squeezed(numbers[1]):
            return [_corrected("job address", *addresses)] if at_one_address is False else []
        # Numbers are given out in turn, so one digit off at the same address is that building's next job.
        raise _another_job(file, "plan check number", *numbers)
    if addresses[0] and addresses[1]:
        if at_one_address:
            return []
        # One digit off is the house next door.
        if _digits(addresses[0]) == _digits(addresses[1]) and _one_slip_apart(*map(str, addresses)):
            return [_corrected("job address", *addresses)]
        raise _another_job(file, "job address", *addresses)
    if earlier.name and now.name and not _one_slip_apart(earlier.name, now.name):
        raise _another_job(file, "project name", earlier.name, now.name)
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


def _another_job(file: str | None, label: str, old: str | None, new: str | None) -> InputError:
    return InputError(
        Problem(
            f"The earlier result is from another job: its {label} is “{old}” and this filing's is “{new}”. "
            "Give the result of this job's last review",
            file,
        )
    )
