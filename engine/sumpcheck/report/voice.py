"""The program's remarks as the person who signs would put them."""

import re
from collections.abc import Iterable

_TO_THE_APPLICANT = [
    (r"The applicant's response", "Your response"),
    (r"for the checker to judge", "for further review"),
    (r"It stays open( until the checker decides it)?\.", "Say in your response what became of it."),
    (r"Deleting a fact resolves nothing[^.]*\.", "Give them again, or say why they no longer apply."),
    (r"The (waiver|pass) given at the last review counts only[^.]*\.", r"The earlier \1 does not stand."),
    # The rest are only in results of format 1, and in corrections carried from them.
    (r"The checker finds that this is not met\.", ""),
    (r"(?<!\S)Requirement: ", "Show that the design meets this: "),
    (r"The checker no longer (makes this comment|fails this item)\.", ""),
    (r"The checker's (waiver|pass) has lapsed", r"The earlier \1 has lapsed"),
    (r"The checker is still to judge ([^.]*)\.", r"The review of \1 goes on."),
    (r"Only the checker can clear this comment\.", "This comment still stands."),
]
# The rest are about the office's rules and files.
_CONCERNS_THE_APPLICANT = (
    "System ",
    "The applicant's response",
    "The plan check number",
    "The job address",
    "The curve in",
)


def to_applicant(text: str, typed: Iterable[str] = ()) -> str:
    """What a person `typed` stays as it is, wherever the text quotes it."""
    quoted = "|".join(["“[^”]*”", *(re.escape(it) for it in typed if it in text)])
    pieces = re.split(f"({quoted})", text)
    for pattern, words in _TO_THE_APPLICANT:
        pieces[::2] = [re.sub(pattern, words, it) for it in pieces[::2]]
    return re.sub(" {2,}", " ", "".join(pieces)).strip()


def applicants_remarks(remarks: list[str]) -> list[str]:
    return [to_applicant(it) for it in remarks if it.startswith(_CONCERNS_THE_APPLICANT)]
