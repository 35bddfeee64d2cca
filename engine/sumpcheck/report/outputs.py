"""The files that a check can write. The command, the queue and the app all make them from `OUTPUTS`."""

import datetime
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from sumpcheck.checking.protection import free_or_ours
from sumpcheck.files.text import ascii_json
from sumpcheck.report import pdf
from sumpcheck.result import Result

if TYPE_CHECKING:
    from sumpcheck.report.office import Office


@dataclass(frozen=True)
class CheckedFiling:
    """What the outputs are made from."""

    filing: Path
    result: Result
    office: "Office | None" = None
    date: datetime.date = field(default_factory=datetime.date.today)
    draft: bool = False

    @cached_property
    def sheet(self) -> str:
        from sumpcheck.report.sheet import sheet_html

        return sheet_html(self.result, self.office, self.date, draft=self.draft)


class Output(NamedTuple):
    """`make` gives the file, or HTML for one that is a page. In a queue its name is NAME + `ending`."""

    ending: str
    make: Callable[[CheckedFiling], str | bytes]

    @property
    def suffix(self) -> str:
        return Path(f"a{self.ending}").suffix


def _word(checked: CheckedFiling) -> bytes:
    from sumpcheck.report.word import sheet_docx

    return sheet_docx(checked.result, checked.office, checked.date, draft=checked.draft)


def _record(checked: CheckedFiling) -> str:
    from sumpcheck.report.sheet import record_html

    return record_html(checked.result, checked.office, checked.date)


def _result(checked: CheckedFiling) -> bytes:
    return f"{ascii_json(checked.result.model_dump_json())}\n".encode()


def _markup(checked: CheckedFiling) -> bytes:
    from sumpcheck.report.markup import marked_up

    return marked_up(checked.filing, checked.result)


# By the name of the option that asks for it.
OUTPUTS = {
    "pdf": Output(".pdf", lambda checked: checked.sheet),
    "html": Output(".html", lambda checked: checked.sheet),
    "docx": Output(".docx", _word),
    "record": Output(".record.pdf", _record),
    "result": Output(".result.json", _result),
    "markup": Output(".markup.pdf", _markup),
}


def file_of(checked: CheckedFiling, name: str) -> tuple[str, bytes]:
    """One output's suffix and content. Where the machine can make no PDF, it is the same page as HTML."""
    content = OUTPUTS[name].make(checked)
    return (OUTPUTS[name].suffix, content) if isinstance(content, bytes) else pdf.printed(content)[:2]


class Files(NamedTuple):
    """`lack` tells the user why HTML stands in for a PDF."""

    contents: dict[Path, bytes]
    lack: str = ""


def outputs_of(checked: CheckedFiling, paths: Mapping[str, Path]) -> Files:
    return files_of((path, OUTPUTS[it].suffix, OUTPUTS[it].make(checked)) for it, path in paths.items())


def files_of(made: Iterable[tuple[Path, str, str | bytes]], is_calculations: bool = False) -> Files:
    """From each output's path, suffix and content. HTML that stands in for a PDF goes beside that path."""
    contents: dict[Path, bytes] = {}
    unprinted: dict[Path, pdf.Printed] = {}
    for path, suffix, content in made:
        if isinstance(content, bytes):
            contents[path] = content
        elif suffix == ".html":
            contents[path] = pdf.marked(content).encode()
        elif (page := pdf.printed(content)).lack:
            unprinted[path] = page
        else:
            contents[path] = page.content
    for path, page in unprinted.items():
        if page.content not in contents.values():
            contents[free_or_ours(path.with_suffix(page.suffix), contents, is_calculations)] = page.content
    return Files(contents, next((it.lack for it in unprinted.values()), ""))
