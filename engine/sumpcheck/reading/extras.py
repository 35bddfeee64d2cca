"""Which optional parts are installed, found without loading them."""

from functools import cache
from importlib.util import find_spec


@cache
def has_ocr() -> bool:
    return all(find_spec(it) for it in ("rapidocr", "onnxruntime"))
