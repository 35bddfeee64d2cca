"""The method settings, which a pack or a submission may give."""

from typing import Annotated

from sumpcheck._resources import COMMON_TABLES
from sumpcheck.files.entries import Choice, YesNo
from sumpcheck.files.forms import Form


def _fitting_tables() -> dict[str, str]:
    """Each table of equivalent lengths is a choice, so a city's table needs no Python."""
    names = sorted(table.stem for table in COMMON_TABLES.glob("*-lengths.yaml"))
    return {
        name: f"{name.removesuffix('-lengths').replace('-', ' ').title()} equivalent lengths"
        for name in names
    }


class Method(Form):
    """A setting that is left out takes the first of its choices, and `velocity_head` takes no."""

    friction: Annotated[
        str | None,
        Choice(
            "friction formula",
            choices={
                "hazen-williams": "Hazen-Williams",
                "darcy": "Darcy-Weisbach",
                "manning": "Manning",
                "plastic-table": "plastic pipe table",
            },
        ),
    ] = None
    bore: Annotated[
        str | None, Choice("pipe bore", choices={"actual": "actual bore", "nominal": "nominal size"})
    ] = None
    fitting_losses: Annotated[
        str | None, Choice("fitting losses", choices={"k-factors": "K factors", **_fitting_tables()})
    ] = None
    static_head_from: Annotated[
        str | None,
        Choice(
            "static head measured from", choices={"pump-off": "pump-off level", "sump-bottom": "sump bottom"}
        ),
    ] = None
    velocity_head: Annotated[bool | None, YesNo("velocity head counted")] = None
    pumps_counted: Annotated[
        str | None,
        Choice(
            "pumps counted on the gravity drain", choices={"all-started": "all that start", "one": "one pump"}
        ),
    ] = None
    sewage_flow: Annotated[
        str | None,
        Choice(
            "flow from fixture units",
            choices={
                "half-gpm-per-unit": "half a gpm for each unit",
                "hunter-flush-tank": "Hunter's curve for flush tanks",
                "hunter-flush-valve": "Hunter's curve for flush valves",
            },
        ),
    ] = None


DEFAULT_METHOD = {
    "friction": "hazen-williams",
    "bore": "actual",
    "fitting_losses": "k-factors",
    "static_head_from": "pump-off",
    "velocity_head": False,
    "pumps_counted": "all-started",
    "sewage_flow": "half-gpm-per-unit",
}
