"""The details, notes and calculations of a page that are about a sump, and the text that belongs to each."""

import re
from collections.abc import Iterator
from dataclasses import replace

from sumpcheck.reading.callouts import account_of
from sumpcheck.reading.geometry import Box
from sumpcheck.reading.page import Page
from sumpcheck.reading.page_tables import Rules
from sumpcheck.reading.page_text import Text, paragraphs, phrases
from sumpcheck.reading.records import Account
from sumpcheck.reading.word_patterns import has

# In points: how far a detail with no border may reach from its title.
_REACH = 800


def details(page: Page, mentions: list[Box], taken: list[Box], remarks: list[str]) -> list[Account]:
    """`taken` are the schedules, which have been read."""
    mentions = [it for it in mentions if not any(box.covers(it) for box in taken)]
    if not mentions:
        return []
    near = page.words(*(it.grown(_REACH + 100) for it in mentions[:40]))
    lines = [it for it in phrases(near) if not any(box.covers(it.box) for box in taken)]
    if not lines:
        return []
    usual = sorted(it.size for it in lines)[len(lines) // 3]
    titles = [it for it in lines if _is_title(it, usual)]
    ours = [it for it in titles if _is_of_a_sump(it.text)]
    if not page.is_plan_sheet and not any(_names_its_kind(it) for it in ours):
        return []  # A cut sheet tells of a model, and not of this job.
    accounts, used = [], set()
    for title in sorted(ours, key=lambda it: not has("titles", "text", it.text)):
        if has("titles", "text", title.text):
            own = list(_under(title, lines, titles if page.is_plan_sheet else ours, page))
        else:
            box = _drawing(page, title, titles)
            own = [it for it in lines if box.covers(it.box) and it not in titles]
        own = [it for it in own if it not in used]
        used.update([title, *own])
        if own:
            accounts.append(account_of(title, own, remarks))
    for note in paragraphs(it for it in lines if it not in used and it not in titles):
        # Outside a detail only the sentence that names the pump is surely about it.
        for sentence in re.finditer(
            r"(?:[^.;]|\.(?! [A-Z]{3})|(?<=\b[A-Z]{2})\.|(?<=DIA)\.)+", note.text[:3000]
        ):
            if _is_of_a_sump(sentence[0]):
                account = account_of(note.part(*sentence.span()), [], remarks)
                accounts.append(replace(account, is_aside=True))
    return accounts


def continued(page: Page, before: Account, remarks: list[str]) -> Account:
    """A page of calculations that goes on from the last."""
    lines = page.phrases
    found = account_of(None, lines, remarks)
    return replace(found, tags=[], service=before.service, goes_on=True)


def _is_of_a_sump(text: str) -> bool:
    return (
        has("kinds", "pump", text) and not has("kinds", "other", text) and not has("kinds", "not new", text)
    )


def _names_its_kind(title: Text) -> bool:
    return has("titles", "calculations", title.text) or bool(re.search(r"(?i)\bdetail\b", title.text))


def _is_title(line: Text, usual: float) -> bool:
    if line.turn or len(line.text) > 75 or len(line.text) < 8:
        return False
    is_large = line.size > 1.2 * usual
    if not is_large and (has("titles", "reference", line.text) or re.search(r"[=:] ?\S", line.text)):
        return False
    return is_large or has("titles", "drawing", line.text[-18:]) or has("titles", "text", line.text[-18:])


def _under(title: Text, lines: list[Text], titles: list[Text], page: Page) -> Iterator[Text]:
    """The column of text below a heading, as far as the next heading or a wide gap."""
    size = title.size
    level = [
        it.box.left
        for it in titles
        if abs(it.box.y - title.box.y) < 12 * size and it.box.left > title.box.right
    ]
    right = min([*level, title.box.left + max(36 * size, title.box.width)]) - 1
    column = Box(title.box.left - 6 * size, title.box.y, right, page.box.bottom)
    if not page.is_plan_sheet:
        column = page.box._replace(top=title.box.y)
    bottom = title.box.bottom
    for it in lines:
        if it.turn or it is title or not column.holds(it.box.left, it.box.y):
            continue
        if it in titles and (page.is_plan_sheet or it.size > 0.9 * size):
            return
        if page.is_plan_sheet and it.box.top - bottom > 3.5 * size:
            return
        bottom = max(bottom, it.box.bottom)
        yield it


def _drawing(page: Page, title: Text, titles: list[Text]) -> Box:
    """Its border if it has one to itself, or else the room that the other titles leave it."""
    at, size = title.box, title.size
    others = [
        it.box
        for it in titles
        if it is not title and it.size > 0.9 * size and not has("titles", "text", it.text)
    ]
    rules = Rules(page.rules(at.grown(_REACH + 400), 250))
    across = [it for it in rules.upright if it[1] < at.top - 150 and it[2] > at.y]
    left = max((x for x, _, _ in across if x < at.left), default=None)
    right = min((x for x, _, _ in across if x > at.right), default=None)
    if left is not None and right is not None:
        ys = [y for y, start, end in rules.level if start < left + 3 and end > right - 3]
        above, below = [y for y in ys if y < at.top - 3 * size], [y for y in ys if y > at.bottom + 3 * size]
        # The title may be at the foot of its border or at the head.
        is_at_head = any(at.top - 3 * size <= y < at.top for y in ys) and below and min(below) > at.y + 150
        box = (
            Box(left, at.top, right, min(below))
            if is_at_head
            else Box(left, max(above, default=0), right, at.bottom)
        )
        is_sheets_own = box.width > 0.7 * page.box.width and len(others) > 0
        if (is_at_head or above) and not is_sheets_own and not any(map(box.covers, others)):
            return box._replace(right=min(box.right, 0.9 * page.box.right)) if page.is_plan_sheet else box
    if not page.is_plan_sheet and not others:
        return page.box
    level = [it for it in others if abs(it.y - at.y) < _REACH / 3]
    left = max([at.left - 150, *((it.right + at.left * 3) / 4 for it in level if it.right < at.left)])
    right = min([at.left + _REACH, *(it.left - 150 for it in level if it.left > at.right)])
    column = Box(left, 0, max(right, at.right), at.top)
    top = max([at.top - _REACH, *(it.bottom + 2 * size for it in others if column.covers(it))])
    return column._replace(top=top, bottom=at.bottom)
