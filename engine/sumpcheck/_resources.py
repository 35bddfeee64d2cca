"""Where the rules, templates and samples are: inside an installed package, or at the top of a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE / "_data" if (_PACKAGE / "_data").is_dir() else _PACKAGE.parent.parent

RULES = _ROOT / "rules"
COMMON_TABLES = RULES / "_common" / "tables"
STORMS = RULES / "_common" / "nrcs-24-hour-storms.csv"
TEMPLATES = _ROOT / "templates"
SAMPLES = _ROOT / "submissions"
SYNONYMS = RULES / "_common" / "synonyms.yaml"
