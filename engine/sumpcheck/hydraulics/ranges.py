"""The one error of this package, and the range checks that raise it."""

import math


class OutOfRange(ValueError):
    """An input that a method does not cover. The message is a lower-case clause in plain words."""


def require_positive(value: float, what: str) -> None:
    """Refuse zero, a negative number and anything that is not finite.

    >>> require_positive(0.0, "the pipe's bore")
    Traceback (most recent call last):
    sumpcheck.hydraulics.ranges.OutOfRange: the pipe's bore must be more than zero
    """
    if not 0 < value < math.inf:
        raise OutOfRange(f"{what} must be more than zero")


def require_not_negative(value: float, what: str) -> None:
    """Refuse a negative number and anything that is not finite."""
    if not 0 <= value < math.inf:
        raise OutOfRange(f"{what} must be zero or more")
