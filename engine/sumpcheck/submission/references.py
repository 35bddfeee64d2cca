"""Where a filing says that something is shown or on file."""

import re
from functools import lru_cache

from sumpcheck.files.spelling import squeezed

_BARE_NO = frozenset({"", "n", "na", "false", "nil", "0", "nope", "nic", "tbd", "tba", "tbc"})
# Words that point to no place, as in "yes, see the plans".
_VAGUE = re.compile(
    r"yes|y|true|x|ok|okay|done|shown?|provided|included|approved|approval|granted|issued|obtained|received"
    r"|attached|enclosed|see|per|refer|to|on|in|at|as|is|it|has|been|the|with|and|filed?|record|city|plans?"
    r"|drawings?|set|sheets?|noted|above|below"
)
_HARMLESS = re.compile(
    r"\bnot to scale\b|\bas (required|submitted|requested|needed)\b|\b(no|not) (condition|exception|expir)\w*"
    r"|\brequired (head|flow|storage|volume|capacity)\b"
)
_NOT_THERE = re.compile(
    r"^no\b(?![.: #]*[a-z-]*\d)|\bn/a\b|n't\b|\bno (approval|permit|modification|clearance|sheet|longer)\b"
    r"|\b(none|not|never|pend(ing)?|await\w*|waiting|applying|requesting|denied|rejected|refused|disapproved"
    r"|expired|lapsed|revoked|rescinded|cancell?ed|suspended|withdrawn|void(ed)?|deferred|forthcoming|later"
    r"|future|missing|omitted|unknown|unapproved|unissued|unavailable|outstanding|needs?|needed|tb[dac]|todo"
    r"|by others|on hold|next (submittal|round)|separate (permit|submittal|cover)|applied for"
    r"|(in|under) (review|progress|process|plan ?check)|to (be|follow|come|do)"
    r"|(will|shall) (be|follow|provide|submit|obtain|apply|add|show|send|get))\b"
)
# Begun, and perhaps finished: "application 1234".
_BEGUN = re.compile(r"\b(appli(ed|cation)|request(ed)?|(re)?submitted|required|draft|proposed|expected)\b")
_UNSURE = re.compile(r"\?|\b(maybe|probably|verbal(ly)?|assumed|x{3,})\b")
_GRANTED = re.compile(
    r"(?<!not )(?<!yet )(?<!be )(?<!never )(?<!been )(?<!n't )\b(approved|granted|issued)\b"
)
# Few checks ask for sheet numbers, so these are compiled on first use.
_PAGE = r"(?a)\b(?:pages?|pg|pp)\.? ?\d+|\bp\. ?\d+|(?<=[a-z,] )p\d+"
_OTHER_DOCUMENT = r"(?i)calc|report|spec|appendix|attachment|exhibit"
_SHEET = (
    r"(?i)\b(?:sheets?|sht\.?|dwg\.?) (?:no\.? ?)?(?P<named>[a-z]{0,3}[- ]?\d+(?:\.\d+)*[a-z]?)\b"
    r"|\b(?:detail|note|table|figure|fig\.?|section|rev\.?) [a-z]{0,2}-?\d+"
    r"|(?<![\w-])(?P<plain>[a-z]{1,3}-?\d+(?:\.\d+)*[a-z]?)(?![\w/])"
)
_BARE_SHEET = r"(?i)(?:\w+/)?((?:[a-z]{1,2} )?\d+(?:\.\d+)*)"


class Reference(str):
    """A sheet, page or approval number as typed, or a way of saying that there is none."""

    __slots__ = ()

    @property
    @lru_cache(maxsize=256)  # noqa: B019 - several rules ask it of the same few words
    def exists(self) -> bool | None:
        """None where the words name no place, as a bare "yes" does, or could be taken either way."""
        text = _HARMLESS.sub(" ", self.casefold().replace("’", "'")).strip()
        numbered, granted = re.search(r"\d", text), _GRANTED.search(text)
        if squeezed(self) in _BARE_NO:
            return False
        if _NOT_THERE.search(text):
            return None if granted and numbered else False
        if _BEGUN.search(text) and not granted:
            return None if numbered else False
        if _UNSURE.search(text) or all(map(_VAGUE.fullmatch, re.findall(r"\w+", text))):
            return None
        return True

    @property
    @lru_cache(maxsize=256)  # noqa: B019 - as above
    def sheets(self) -> list[str]:
        """The sheet numbers named: `4/P-2` is on P-2, and `calculations p. 3` names none."""
        if not self.exists:
            return []
        text = re.sub("[‐‑–—]", "-", self)
        if bare := re.fullmatch(_BARE_SHEET, text):
            return [bare[1]]
        found = list(re.finditer(_SHEET, re.sub(_PAGE, " ", text)))
        # "Report R-12" is that report's own number.
        elsewhere = re.search(_OTHER_DOCUMENT, text) and not re.search(r"\b(on|and)\b|[;&]", text)
        sheets = [match["named"] or (None if elsewhere else match["plain"]) for match in found]
        # "Calc sheet 3" is a page of the calculations.
        return [sheet for sheet in sheets if sheet and not (elsewhere and sheet.isdigit())]


def same_sheet(one: str, other: str) -> bool:
    """P-1, p1 and P 1 are one sheet; P1.1 and P11 are two."""
    return re.sub(r"[^\w.]", "", one).casefold() == re.sub(r"[^\w.]", "", other).casefold()
