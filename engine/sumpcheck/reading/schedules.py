"""Sump pumps and ejectors from the schedules of a sheet, and the fixtures that drain to them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from sumpcheck.reading.geometry import Box
from sumpcheck.reading.page import Page
from sumpcheck.reading.page_tables import Rules, Table, heading_row, implied_rules, ruled_extent, table_in
from sumpcheck.reading.page_text import Text, phrases
from sumpcheck.reading.records import Account, Fact
from sumpcheck.reading.schedule_rows import fixture_account, pump_account, tag_of
from sumpcheck.reading.word_patterns import is_just, listed, pattern

_MOST_HEADINGS = 60


@dataclass
class Schedules:
    accounts: list[Account] = field(default_factory=list)
    other_tags: list[str] = field(default_factory=list)
    boxes: list[Box] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)


def schedules(page: Page, mentions: list[Box]) -> Schedules:
    """`mentions` are where the page has a word for such a pump. A table with none is not read."""
    found = Schedules()
    for heading, table in _tables(page, mentions, found.boxes):
        before = len(found.accounts)
        if is_just("headings", "fixture", heading.text):
            found.accounts += fixture_account(table, found.remarks)
        else:
            read_table(table, found)
        if len(found.accounts) > before:
            found.boxes.append(table.box._replace(top=table.box.top - 2 * heading.size))
    return found


def read_table(table: Table, found: Schedules) -> None:
    beside = table.rows[table.row][table.column + 1 : table.column + 2]
    if beside and beside[0] and tag_of(beside[0]):  # A pump to a column.
        table = table.flipped()
    tags: dict[int, Fact] = {
        at: tag
        for at, row in enumerate(table.rows)
        if at > table.row and (cell := row[table.column]) and (tag := tag_of(cell))
    }
    headings = table.headings(min(tags, default=1))
    seen = set()
    for at, tag in tags.items():
        cells = [
            (heading, cell)
            for column, (heading, cell) in enumerate(zip(headings, table.rows[at], strict=True))
            if cell and column != table.column
        ]
        if (row := tuple(table.rows[at])) in seen:
            continue
        seen.add(row)
        if account := pump_account(tag, cells, table.title):
            found.accounts.append(account)
        else:
            found.other_tags.append(tag.value)


def _tables(page: Page, mentions: list[Box], done: list[Box]) -> Iterator[tuple[Text, Table]]:
    rules: Rules | None = None
    for heading in _headings(page, mentions):
        if any(box.covers(heading.box) for box in done):
            continue
        rules = rules or Rules(page.rules(page.box, 6))
        size = heading.size
        if row := heading_row(heading, rules):
            box, own = ruled_extent(heading, row, rules), rules
        else:
            reach = Box(
                heading.box.left - 30 * size,
                heading.box.top - 4 * size,
                page.box.right,
                heading.box.top + 60 * size,
            )
            lines = phrases(page.words(reach))
            same = next((it for it in lines if it.box == heading.box), None)
            if not (implied := same and implied_rules(same, lines, rules)):
                continue
            box, own = implied
        titled = box._replace(top=box.top - 3.5 * size)
        if any(map(titled.covers, mentions)) and (table := table_in(box, heading, own, page.words(titled))):
            yield heading, table


def _headings(page: Page, mentions: list[Box]) -> list[Text]:
    """Those of a column of tags or of fixtures, which have a mention below them or in a title just above."""
    places = [
        it
        for key in ("tag", "fixture")
        for it in page.places(pattern("headings", key), listed("headings")[key])
    ]
    near = [
        it.grown(7 * it.height, 0.4 * it.height)
        for it in places
        if any(
            -8 * it.height < other.y - it.y < 150 * it.height and other.x > it.x - 30 * it.height
            for other in mentions
        )
    ]
    texts = phrases(page.words(*near[: 4 * _MOST_HEADINGS])) if near else []
    found = [it for it in texts if any(is_just("headings", key, it.text) for key in ("tag", "fixture"))]
    found = [it for it in found if it.turn == 0 and not re.fullmatch(r"(?i)no", it.text)]
    return sorted(found, key=lambda it: (it.box.left, it.box.top))[:_MOST_HEADINGS]
