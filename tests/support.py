"""What many tests share: sample filings as plain data, edits to them, and ways to check them."""

import copy
import html
import re
import textwrap
from contextlib import suppress

import pytest
import yaml
from typer.testing import CliRunner

from sumpcheck._resources import COMMON_TABLES, SAMPLES
from sumpcheck.errors import InputError
from sumpcheck.files.document import Document, location_of
from sumpcheck.files.yaml_reader import read_yaml
from sumpcheck.submission.loading import parse_document, read_submission
from sumpcheck.tables import read_table

DELETE = object()


def sample(name):
    return read_yaml(SAMPLES / f"{name}.yaml").data


def common_tables():
    return {path.stem: read_table(read_yaml(path)) for path in COMMON_TABLES.glob("*.yaml")}


def edited(data, changes):
    """A copy with each path set or deleted. A path that is not the filing's own is the first system's."""
    data = copy.deepcopy(data)
    for path, value in changes.items():
        *steps, last = location = location_of(path)
        own = location[0] in ("format", "rules", "project", "plans", "method", "systems", "responses")
        place = data if own else data["systems"][0]
        for step in steps:
            place = place.setdefault(step, {}) if isinstance(step, str) else place[step]
        if value is DELETE:
            del place[last]
        else:
            place[last] = copy.deepcopy(value)
    return data


def locations(data, at=()):
    """Each place in some nested data with its value, parents first."""
    for key, value in data.items() if isinstance(data, dict) else enumerate(data):
        yield (*at, key), value
        if isinstance(value, dict | list):
            yield from locations(value, (*at, key))


def filing_in(content, file="filing"):
    return read_submission(parse_document(content if isinstance(content, bytes) else content.encode(), file))


def refused(read, *arguments):
    """The problems for which `read` must refuse its input."""
    with pytest.raises(InputError) as refusal:
        read(*arguments)
    return refusal.value.problems


def checked(data, rules=None, review=None, since=None, remedies=False):
    from sumpcheck.checking import assess_document, result_of

    return result_of(assess_document(Document("filing.yaml", data), rules), review, since, remedies)


def finding(result, item, pack=None, system=None):
    return next(
        it
        for it in result.findings
        if it.item == item and pack in (None, it.pack) and system in (None, it.system)
    )


def open_items(result):
    """The status of each item that fails, waits on a fact or needs a person."""
    return {it.item: it.status for it in result.findings if it.status in ("fail", "missing", "review")}


def correction(result, item):
    """The one correction that stands for an item."""
    [found] = [it for it in result.corrections if item in (each.item for each in it.items)]
    return found


def review_of(*decisions, **rest):
    """A review of the ejector sample. A decision is (item, decision), then any other keys."""
    from sumpcheck.review import review_from

    typed = [{"system": "SE-1", "item": it[0], "decision": it[1], **dict(*it[2:])} for it in decisions]
    return review_from(Document("review.yaml", {"decisions": typed, **rest}))


def saved(path, data):
    """Write text, or data as YAML, and give the path."""
    path.parent.mkdir(parents=True, exist_ok=True)
    text = textwrap.dedent(data) if isinstance(data, str) else yaml.safe_dump(data, sort_keys=False)
    path.write_text(text, encoding="utf-8")
    return path


def office_rule(tmp_path, require, *packs):
    """The `rules` to check with: these packs, then a folder whose one rule is X1."""
    rule = {"item": "X1", "title": "Ours", "require": require, "correction": "Mend it."}
    return [*packs, saved(tmp_path / "ours" / "rule.yaml", rule).parent]


def words(markup):
    """What a person reads of some HTML."""
    markup = re.sub(r"(?s)<style>.*?</style>", "", markup)
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", markup)).split())


def run(*arguments):
    from sumpcheck.cli import app

    return CliRunner().invoke(app, [str(it) for it in arguments], catch_exceptions=False)


def link(name, target, kind="symlink_to"):
    """Windows keeps symbolic links for administrators, and Wine makes none."""
    with suppress(OSError):
        getattr(name, kind)(target)
    if not name.exists():
        pytest.skip("This system makes no such link")
