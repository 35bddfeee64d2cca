"""Short digests of values, the same whichever units or file format they were typed in."""

from hashlib import sha256

from pydantic import BaseModel

from sumpcheck.units import canonical


def digest(text: str) -> str:
    # A letter first, so that no YAML tool or spreadsheet takes a digest for a number.
    return "d" + sha256(text.encode(errors="replace")).hexdigest()[:11]


def fingerprint(value: object) -> str:
    """Text that differs exactly when the values do."""
    if isinstance(value, float):
        return canonical(value)
    if isinstance(value, (str, int)):
        return ascii(value)
    if isinstance(value, (list, tuple)):
        return "[" + ",".join(map(fingerprint, value)) + "]"
    if isinstance(value, dict):
        pairs = [f"{fingerprint(key)}:{fingerprint(it)}" for key, it in value.items()]
    elif isinstance(value, BaseModel):
        pairs = [f"{key!a}:{fingerprint(it)}" for key, it in vars(value).items() if it is not None]
    else:
        return ascii(value)
    return "{" + ",".join(sorted(pairs)) + "}"
