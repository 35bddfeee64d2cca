"""All that one page says. Each reader runs only where the page's text has a word that calls for it."""

import re
from collections.abc import Callable
from dataclasses import replace

from sumpcheck.reading import ocr
from sumpcheck.reading.charts import chart_curves
from sumpcheck.reading.curve_tables import table_curves
from sumpcheck.reading.details import continued, details
from sumpcheck.reading.extras import has_ocr
from sumpcheck.reading.page import Page
from sumpcheck.reading.records import Account, Curve, Fact, Sheet
from sumpcheck.reading.schedules import schedules
from sumpcheck.reading.title_block import title_block
from sumpcheck.reading.word_patterns import has, listed, pattern, units_in

_FEW_WORDS = 15


def read_sheet(page: Page, number: int, before: Sheet | None, scan: Callable[[], None] | None) -> Sheet:
    """`scan` is called between the steps of OCR. Without it there is none."""
    sheet = Sheet(number, *page.shown_size)
    if _lacks_text(page):
        scanned = ocr.words_on(page, page.box, scan) if scan and has_ocr() else []
        page.add(scanned)
        sheet.text = "ocr" if scanned else "partial" if page.text.strip() else "none"
    sheet.title_block = title_block(page)
    named = page.places(pattern("kinds", "pump"), listed("kinds")["pump"])
    scheduled = listed("kinds")["scheduled"] if "pump" in page.lower else []
    if mentions := named + page.places(pattern("kinds", "scheduled"), scheduled):
        found = schedules(page, mentions)
        sheet.other_tags, sheet.remarks = found.other_tags, found.remarks
        sheet.accounts = [*found.accounts, *details(page, named, found.boxes, sheet.remarks)]
    last = before.accounts[-1] if before and before.accounts and not page.is_plan_sheet else None
    if _may_have_curves(page):
        tabled, sheet.models = table_curves(page.phrases)
        if tabled and has("words", "other gallons", page.text):
            sheet.remarks.append("A table of flows was not read, as the page speaks of imperial gallons.")
            tabled = []
        sheet.curves = _titled(chart_curves(page, tabled, sheet.remarks), page.text)
    if last and _is_calculations(last) and not (sheet.curves or sheet.accounts or _has_own_title(page)):
        sheet.accounts = [continued(page, last, sheet.remarks)]
    return _as_shown(sheet, page)


def _titled(curves: list[Curve], text: str) -> list[Curve]:
    """The one curve of a page that names one model is that model's."""
    models = set(
        re.findall(r"(?i:\bmodel(?: no\.?)?)[ :#]+((?=[\w./-]*\d)\w(?:[\w./-]*\w)?+)(?!,| and| AND)", text)
    )
    if len(curves) == len(models) == 1 and not curves[0].label:
        return [replace(curves[0], label=models.pop())]
    return curves


def _lacks_text(page: Page) -> bool:
    """A scan or outlined drawing may still have a few words of real text, such as a stamp or a heading."""
    words = len(page.text[:2000].split())
    if words >= _FEW_WORDS:
        return False
    area = page.box.width * page.box.height
    return (
        not words or page.object_count > 150 or any(it.width * it.height > area / 2 for it in page.pictures)
    )


def _is_calculations(account: Account) -> bool:
    return any(it.path == "shown.calculations" for it in account.facts) or (
        account.goes_on and bool(account.facts)
    )


def _has_own_title(page: Page) -> bool:
    return has("kinds", "other", page.text[:300]) or bool(re.search(r"\bmodels?\b", page.lower))


def _may_have_curves(page: Page) -> bool:
    if page.is_plan_sheet and "curve" not in page.lower:
        return False
    return bool(units_in("flow units", page.text) and units_in("head units", page.text))


def _as_shown(sheet: Sheet, page: Page) -> Sheet:
    def facts(each: list[Fact]) -> list[Fact]:
        return [replace(it, box=page.shown(it.box)) for it in each]

    def curve(it: Curve) -> Curve:
        return replace(it, box=page.shown(it.box), trace=[page.shown_point(point) for point in it.trace])

    sheet.title_block, sheet.models = facts(sheet.title_block), facts(sheet.models)
    sheet.accounts = [replace(it, facts=facts(it.facts), tags=facts(it.tags)) for it in sheet.accounts]
    sheet.curves = list(map(curve, sheet.curves))
    return sheet
