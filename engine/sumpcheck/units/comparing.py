"""The one comparison. It forgives the rounding of a unit conversion, so that 36 in is 3 ft."""

from functools import lru_cache

TOLERANCE = 1e-9
_NOTHING = 1e-12


def compare(left: float, right: float) -> int:
    """-1, 0 or 1 as `left` is under, at or over `right`."""
    gap = left - right
    slack = TOLERANCE * abs(right) + _NOTHING
    return 1 if gap > slack else -1 if gap < -slack else 0


def band(limit: float) -> tuple[float, float]:
    """The least and greatest values that `compare` counts as being at `limit`."""
    slack = TOLERANCE * abs(limit) + _NOTHING
    return limit - slack, limit + slack


@lru_cache(maxsize=1024)
def canonical(value: float) -> str:
    """The same text for the same value, whichever unit it was typed in: for digests."""
    # Rounding twice keeps a value that sits on a rounding boundary from going either way.
    return f"{float(f'{round(value, 12) + 0.0:.12g}'):.9g}"
