"""Named values from a submission, each with its working or with what it lacks."""

from sumpcheck.calculation.basis import Basis, Settings
from sumpcheck.calculation.chart import duty_chart
from sumpcheck.calculation.routing import Routed
from sumpcheck.calculation.values import Calculation, Chapter
from sumpcheck.calculation.working import Step

__all__ = [
    "Basis",
    "Calculation",
    "Chapter",
    "Routed",
    "Settings",
    "Step",
    "duty_chart",
]
