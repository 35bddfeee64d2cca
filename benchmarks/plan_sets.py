"""Reading a large set of plans, beside the bare extraction of its text."""

import random
import sys
from collections.abc import Iterator
from pathlib import Path

from measuring import SUMPCHECK, Figure, best_of, command, spans, time_and_memory

sys.path.append(str(Path(__file__).resolve().parent.parent / "tests"))

import sample_plans
from drawing import ARCH_D, Sheet, pdf

FLOOR = """
import sys, pypdfium2
for page in pypdfium2.PdfDocument(sys.argv[1]):
    page.get_textpage().get_text_range()
    page.close()
"""
LABELS = (
    '4" WASTE',
    '2" VENT UP',
    "SEE DETAIL 3",
    "FLOOR DRAIN",
    "OFFICE 214",
    "12'-6\"",
    "CLEANOUT TO GRADE",
)


def crowded(sheet: Sheet, rng: random.Random) -> Sheet:
    """A floor plan of 10,000 lines and 400 labels, clear of the details and the title block."""
    for _ in range(10_000):
        x, y = rng.uniform(1400, 2250), rng.uniform(60, 1600)
        sheet.line((x, y), (x + rng.choice([0, 40]), y + rng.choice([0, 40])))
    for place in range(400):
        sheet.text(1400 + 110 * (place % 8), 80 + 30 * (place // 8), rng.choice(LABELS), 8)
    return sheet


def plan_set(count: int, scratch: Path) -> Path:
    """Of every twenty sheets, one has the pump schedule and one the ejector's detail."""
    rng = random.Random(1)
    sheets = [sample_plans.schedule(size=ARCH_D), sample_plans.detail(size=ARCH_D, rotate=90)]
    sheets += [Sheet(ARCH_D).title_block(f"P-{number}") for number in range(3, 21)]
    return pdf(scratch / f"{count}-sheets.pdf", *[crowded(it, rng) for it in sheets] * (count // 20))


def reading(scratch: Path, quick: bool) -> Iterator[Figure]:
    large, small = plan_set(200, scratch), plan_set(20, scratch)
    own, tenth, floor = best_of(
        1 if quick else 5,
        command(scratch, *SUMPCHECK, "read", large),
        command(scratch, *SUMPCHECK, "read", small),
        command(scratch, sys.executable, "-c", FLOOR, large),
    )
    yield Figure("reading 200 sheets / their bare text", own / floor, spans(own, floor), most=3)
    yield Figure("200 sheets / 20", own / tenth, spans(own, tenth), most=11)
    megabytes = time_and_memory(scratch, *SUMPCHECK, "read", large)[1]
    yield Figure("200 sheets, largest process", megabytes, "", most=500, unit="MB")
