"""What a set of PDFs proposes for a filing: facts by system, curves, and the conflicts among them."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from sumpcheck.files.spelling import squeezed
from sumpcheck.reading.curves import as_text, differs, is_model
from sumpcheck.reading.gathering import remarks_on, unread_pages
from sumpcheck.reading.records import Curve, Fact, Pdf
from sumpcheck.reading.systems import Named, placed
from sumpcheck.submission.readings import agree, meaning

CURVE = "pumps[0].curve"
# The same fact is often on every sheet, and a few of its places are enough.
_MOST_PLACES = 3


@dataclass
class Proposals:
    """`facts` are of the filing or of a system. `loose` ones are of a model, or of no known system."""

    pdfs: list[Pdf]
    systems: list[Named]
    facts: list[Fact]
    loose: list[Fact]
    curves: list[Curve]

    def groups(self) -> dict[tuple[str | None, str], list[Fact]]:
        groups = defaultdict(list)
        for it in self.facts:
            groups[it.system, it.path].append(it)
        return groups

    def conflicts(self) -> list[list[Fact]]:
        return [it for it in self.groups().values() if not all_agree(it)]

    def as_json(self) -> dict[str, Any]:
        tagged = {it.id for it in self.systems if it.tags}

        def fact(it: Fact) -> dict[str, Any]:
            own = {"system": it.system if it.system in tagged else None, "path": it.path, "value": it.value}
            place = {"text": it.text, "file": it.file, "page": it.page, "box": list(it.box)}
            return own | place | ({"of": it.of} if it.of else {})

        def curve(it: Curve) -> dict[str, Any]:
            points = [{"flow": flow, "head": head} for flow, head in it.points]
            return {
                "label": it.label,
                "file": it.file,
                "page": it.page,
                "from": it.source,
                "points": points,
                "box": list(it.box),
            }

        conflicts = [list(map(fact, it)) for it in self.conflicts()]
        return {
            "format": 1,
            "facts": [fact(it) for it in (*self.facts, *self.loose) if it.path != CURVE],
            "curves": list(map(curve, self.curves)),
            "conflicts": [
                {"system": it[0]["system"], "path": it[0]["path"], "facts": it} for it in conflicts
            ],
            "unread_pages": [{"file": pdf.file, "page": it} for pdf in self.pdfs for it in unread_pages(pdf)],
            "remarks": [f"{pdf.file}: {it}" for pdf in self.pdfs for it in remarks_on(pdf)],
        }


def all_agree(facts: Sequence[Fact]) -> bool:
    values = [meaning(it.path, it.value) for it in facts]
    return all(agree(facts[0].path, values[0], it) for it in values[1:])


def proposals(pdfs: list[Pdf], known: Sequence[Named] = (), sheets: Sequence[str] = ()) -> Proposals:
    """`known` are the systems and `sheets` the sheet numbers that a filing has already."""
    pages = [it for pdf in pdfs for it in pdf.sheets]
    systems, numbers = list(known), {(pdf.file, it.page): it.number for pdf in pdfs for it in pdf.sheets}
    other_tags = {squeezed(tag) for it in pages for tag in it.other_tags}
    of_systems = [
        replace(it, value=numbers[it.file, it.page] or f"page {it.page} of the calculations")
        if it.path.startswith("shown.")
        else it
        for it in placed([account for it in pages for account in it.accounts], other_tags, systems)
    ]
    of_systems = _readable(of_systems)
    curves, models = (
        [curve for it in pages for curve in it.curves],
        _readable([fact for it in pages for fact in it.models]),
    )
    own = [it for it in of_systems if it.system]
    facts = [*_readable(list(_of_sheets(pdfs, list(sheets)))), *own, *_of_models(own, models, curves)]
    return Proposals(
        pdfs, systems, _fewer(facts), _fewer([it for it in of_systems if not it.system]) + models, curves
    )


def _readable(facts: list[Fact]) -> list[Fact]:
    return [it for it in facts if meaning(it.path, it.value) is not None]


def _fewer(facts: list[Fact]) -> list[Fact]:
    places: defaultdict[tuple[str | None, str, str], dict[tuple[str, int], Fact]] = defaultdict(dict)
    for it in facts:
        if len(own := places[it.system, it.path, it.value]) < _MOST_PLACES:
            own.setdefault((it.file, it.page), it)
    return [it for own in places.values() for it in own.values()]


def _of_sheets(pdfs: list[Pdf], numbers: list[str]) -> Iterator[Fact]:
    rows = {it.replace("-", "").casefold(): at for at, it in enumerate(numbers)}
    count, sizes, addresses = len(numbers), [], []
    for sheet in (it for pdf in pdfs for it in pdf.sheets):
        key = (sheet.number or "").replace("-", "").casefold()
        if key and key not in rows:
            rows[key], count = count, count + 1
        for it in sheet.title_block:
            if it.path == "size":
                sizes.append(it)
            elif it.path == "name":
                yield replace(it, path="project.name")
            elif key:
                yield replace(it, path=f"plans.sheets[{rows[key]}].{it.path}")
            if it.path == "address":
                addresses.append(replace(it, path="project.address"))
    yield from addresses
    if sizes:
        # Sheets of two sizes do not contradict each other, and rules ask for a least size.
        yield replace(min(sizes, key=lambda it: float(it.value.split()[0])), path="plans.sheet_size")


def curve_fact(curve: Curve, system: str | None = None) -> Fact:
    words = f"{curve.label or 'No label'}, {curve.origin}"
    return Fact(CURVE, as_text(curve.points), words, curve.box, curve.file, curve.page, system, curve.label)


def _of_models(facts: list[Fact], models: list[Fact], curves: list[Curve]) -> Iterator[Fact]:
    """What the cut sheets say of the model that each system names."""
    named: defaultdict[str | None, list[Fact]] = defaultdict(list)
    for it in facts:
        if it.path == "pumps[0].model":
            named[it.system].append(it)
    for system, own in named.items():
        if not all_agree(own):
            continue
        yield from (replace(it, system=system) for it in models if is_model(it.of or "", own[0].value))
        its = sorted(
            (it for it in curves if is_model(it.label or "", own[0].value)),
            key=lambda it: it.source != "table",
        )
        # The maker's own figures come before a measured line, unless the two disagree.
        others = [it for it in its[1:] if differs(its[0].points, it.points)]
        yield from (curve_fact(it, system) for it in [*its[:1], *others])
