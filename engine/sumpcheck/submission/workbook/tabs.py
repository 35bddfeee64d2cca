"""The workbook's tabs: one for the filing, and one for each list in the model."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property

from pydantic import BaseModel

from sumpcheck.files.entries import Rows
from sumpcheck.prose import capitalized
from sumpcheck.submission.fields import Field, Path, leaves
from sumpcheck.submission.model import Submission

ITEM = "Item"
GUIDANCE = "What to enter"
NOTES = "Notes"
CHOICES_TAB = "Choices"
OWNER: Path = ("",)  # stands for the cell that names an entry's system or pump

_MOST_COLUMNS = 8  # A form with more fields than this reads better down the page.
_SECTIONS_NAMED = {"branch": "Branch", "pdfs": "PDF"}


@dataclass(frozen=True, eq=False)
class Tab:
    """`path` leads from an entry of the `parent` tab to this list. `each` names one entry: "Pump"."""

    name: str
    each: str
    form: type[BaseModel]
    parent: "Tab | None" = None
    path: Path = ()

    @cached_property
    def fields(self) -> dict[Path, Field]:
        return dict(leaves(self.form))

    @property
    def upright(self) -> bool:
        """Labels down the side and a column an entry; otherwise labels on top and a row an entry."""
        return len(self.fields) > _MOST_COLUMNS

    @property
    def owner(self) -> "Tab | None":
        """The tab whose entry each of ours must name: a valve names its system."""
        return self.parent if self.parent and self.parent.parent else None

    @property
    def is_kept(self) -> bool:
        """Whether only the program fills it in, so that a workbook has it only when it is used."""
        return self.path[:1] == ("pdfs",)

    def heading(self, number: int) -> str:
        return f"{self.each} {number}" if self.parent else self.each


def local_label(key: str, label: str = "") -> str:
    """A workbook is read before its packs are known, so the row of a pack's own fact carries its name."""
    return f"{capitalized(label or key.replace('_', ' '))} [local: {key}]"


def tabs(form: type[BaseModel] = Submission) -> tuple[Tab, ...]:
    return _tabs(form)


@cache
def _tabs(form: type[BaseModel]) -> tuple[Tab, ...]:
    """Parents first."""
    return tuple(_with_lists(Tab("Filing", "Entry", form)))


def _with_lists(tab: Tab) -> Iterator[Tab]:
    yield tab
    for path, field in tab.fields.items():
        if field.form and isinstance(field.entry, Rows):
            each = capitalized(field.entry.each)
            yield from _with_lists(Tab(tab_name(tab, path), each, field.form, tab, path))


def tab_name(tab: Tab, path: Path) -> str:
    """The name of the tab for a list of this tab. Several runs have valves, so each says whose they are."""
    return f"Further {path[-1]}" if tab.path[-1:] == ("further",) else short_name(path)


def short_name(path: Path) -> str:
    """Of a list or a tally, as in the label "Branch fittings: 45° bend"."""
    whose = _SECTIONS_NAMED.get(path[-2], "") if len(path) > 1 else ""
    return capitalized(f"{whose} {path[-1].replace('_', ' ')}".strip())
