"""What is read from a PDF. Boxes and traces are in points from the top left of the page as it is shown."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from sumpcheck.reading.geometry import Box, Point

# In points. A page with a longer side is 11 by 17 in or larger, and so no page of a report.
PLAN_SHEET_SIDE = 1150


@dataclass(frozen=True)
class Fact:
    """`value` is as a person would type it, and `text` as it is printed.

    `system` is None for a fact of the whole filing, or one whose system is not known. A cut sheet's fact
    is `of` a model.
    """

    path: str
    value: str
    text: str
    box: Box
    file: str = ""
    page: int = 0
    system: str | None = None
    of: str | None = None


@dataclass(frozen=True)
class Curve:
    """`points` are in gpm and ft. `trace` is where they fall on the maker's chart, if the page has one."""

    label: str | None
    source: str
    points: list[Point]
    box: Box
    trace: list[Point] = field(default_factory=list)
    file: str = ""
    page: int = 0

    @property
    def origin(self) -> str:
        return "from the table" if self.source == "table" else "from the chart"


@dataclass(frozen=True)
class Account:
    """What one row of a schedule, or one detail, note or calculation, says of one system.

    `tags` are all that it names which could be its pump's. One that `is_aside` is a passing remark, and one
    that `goes_on` is about whatever the account before it is.
    """

    facts: list[Fact]
    tags: list[Fact] = field(default_factory=list)
    service: str | None = None
    scheduled: bool = False
    is_aside: bool = False
    goes_on: bool = False


@dataclass
class Sheet:
    """One page. `text` says how its words were had: "text", "ocr", or "none" where it has none to read."""

    page: int
    width: float
    height: float
    text: str = "text"
    title_block: list[Fact] = field(default_factory=list)
    accounts: list[Account] = field(default_factory=list)
    # Tags in its schedules that are not of a sump pump or ejector.
    other_tags: list[str] = field(default_factory=list)
    models: list[Fact] = field(default_factory=list)
    curves: list[Curve] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)

    @property
    def number(self) -> str | None:
        return next((it.value for it in self.title_block if it.path == "number"), None)


@dataclass
class Pdf:
    """`file` is its name in every fact."""

    file: str
    path: Path
    digest: str
    sheets: list[Sheet]


def sheet_from(sent: dict[str, Any], file: str) -> Sheet:
    """From the JSON of the child process. Each fact and curve is given its file and page."""

    def placed(it: dict[str, Any]) -> dict[str, Any]:
        return {**it, "box": Box(*it["box"]), "file": file, "page": sent["page"]}

    def facts(each: list[dict[str, Any]]) -> list[Fact]:
        return [Fact(**placed(it)) for it in each]

    accounts = [{**it, "facts": facts(it["facts"]), "tags": facts(it["tags"])} for it in sent["accounts"]]
    parts = {
        "title_block": facts(sent["title_block"]),
        "models": facts(sent["models"]),
        "accounts": [Account(**it) for it in accounts],
        "curves": [Curve(**placed(it)) for it in sent["curves"]],
    }
    return Sheet(**{**sent, **parts})
