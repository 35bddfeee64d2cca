"""A whole check, from a file to its result. The command line and the app both come through here."""

from sumpcheck.checking.run import assess_document, assess_file, check, check_file, result_of

__all__ = [
    "assess_document",
    "assess_file",
    "check",
    "check_file",
    "result_of",
]
