"""Words from a scan or from outlined text, by RapidOCR where the `ocr` extra is installed."""

from collections.abc import Callable, Iterator
from functools import cache
from math import ceil
from pathlib import Path
from typing import Any

from sumpcheck.reading.geometry import Box, bounds
from sumpcheck.reading.page import Page, spread
from sumpcheck.reading.page_text import Word

_TILE, _OVERLAP = 800, 150  # points
_SCALE = 2.5  # pixels a point
_SURE = 0.85
_MOST_TILES = 60


@cache
def _engine() -> Any:
    import rapidocr

    # Without the paths of the weights in its wheel, it would try to download them.
    models = Path(rapidocr.__file__).parent / "models"
    paths = {
        f"{it}.model_path": str(max(models.glob(f"*_{it.lower()}_*.onnx"))) for it in ("Det", "Cls", "Rec")
    }
    settings = {"Global.log_level": "critical", "EngineConfig.onnxruntime.intra_op_num_threads": 2}
    return rapidocr.RapidOCR(params={**paths, **settings})


def words_on(page: Page, part: Box, going: Callable[[], None]) -> list[Word]:
    """Those that the page's own text lacks. `going` is called before each slow step."""
    own, found = page.words(), []
    going()
    for tile, core in list(_tiles(part))[:_MOST_TILES]:
        image = page.picture(tile, _SCALE)
        if image.convert("L").getextrema()[0] > 200:  # type: ignore[operator]
            continue
        read = _engine()(image, use_cls=False)
        for corners, text, score in zip(read.boxes, read.txts, read.scores, strict=True) if read.txts else ():
            box = bounds((tile.left + float(x) / _SCALE, tile.top + float(y) / _SCALE) for x, y in corners)
            turn = 3 if len(text) > 2 and box.height > 1.3 * box.width else 0
            if turn:
                text, score = _upward(page, box)
            if score >= _SURE and core.covers(box) and not any(box.covers(it.box) for it in own):
                found += spread(text, box, turn)
        going()
    return found


def _upward(page: Page, box: Box) -> tuple[str, float]:
    """Upright text on a drawing reads from the bottom, and RapidOCR takes it to read from the top."""
    read = _engine()(page.picture(box, 2 * _SCALE).rotate(-90, expand=True), use_det=False, use_cls=False)
    _engine().use_det = True
    return (read.txts[0], read.scores[0]) if read.txts else ("", 0)


def _tiles(part: Box) -> Iterator[tuple[Box, Box]]:
    """Each with its core, in which its words count. The cores do not overlap."""
    across, down = ceil(part.width / _TILE), ceil(part.height / _TILE)
    for row in range(down):
        for column in range(across):
            left, top = part.left + column * part.width / across, part.top + row * part.height / down
            core = Box(left, top, left + part.width / across, top + part.height / down)
            yield core.grown(_OVERLAP).within(part), core
