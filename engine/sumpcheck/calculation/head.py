"""The head that the line needs at a flow."""

from sumpcheck.calculation import design_inflow, lift, line, pipe
from sumpcheck.calculation.case import CONTINUITY, DRAINAGE_MANUAL, Case, figure, known
from sumpcheck.calculation.declaration import Topic, value
from sumpcheck.calculation.line import Built, Way
from sumpcheck.calculation.working import Part, Term
from sumpcheck.files.entries import Amount
from sumpcheck.hydraulics import friction
from sumpcheck.hydraulics.pipeline import Darcy, HazenWilliams, Manning, Pipeline
from sumpcheck.units import kinds
from sumpcheck.unknown import Unknown, joined, least_of

_MINOR_LOSSES = "EPANET manual, minor losses"
_TOTAL_HEAD = f"{DRAINAGE_MANUAL} 12.6.2, step 8"


@value(Amount("total dynamic head at the inflow", kind=kinds.LENGTH), Topic.HEAD, published=True)
@figure
def required_head(case: Case) -> float | Unknown:
    flow, static, built = design_inflow.inflow(case), lift.static_head(case), line.built(case, Way.LEAST)
    if isinstance(flow, Unknown) or isinstance(static, Unknown) or isinstance(built, Unknown):
        return joined(flow, static, built).at_least(least_of(lift.head_to_reach(case)))
    if case.system.discharge.separate_lines or built.line.branch:
        case.write("The head at the inflow is that of the whole inflow through one pump's discharge pipe.")
    return total_head(case, built, static, flow, "at the inflow")


@figure
def velocity(case: Case, flow: float, bore: float, at: str) -> float:
    speed = friction.velocity(flow, bore)
    return case.step(
        f"Velocity {at}", "v = 0.4085 × Q / d²", (speed, "ft/s"), CONTINUITY, Q=(flow, "gpm"), d=(bore, "in")
    )


def run_velocity(case: Case, flow: float, run: int, at: str) -> float:
    return known(velocity(case, flow, known(pipe.bore(case, run)), _in(pipe.runs(case)[run].of, at)))


def _in(of: str, at: str) -> str:
    return f"in{of.removeprefix(' of')} {at}" if of else at


def total_head(
    case: Case, built: Built, static: float, flow: float, at: str, each: float | None = None
) -> float:
    """`each` is the flow in one pump's branch, where that is not the whole flow."""
    reach = max(built.line.reaches, key=lambda it: it.loss(flow))
    parts = [Part("static", static)]
    if reach is not built.line.reaches[0]:
        case.write("The high point governs the head. No siphon is taken to prime beyond it.")
        parts.append(Part("up to the high point", reach.rise))
    elif reach.rise:
        held = "pressure at the outlet" if reach.rise == lift.pressure(case) else "downstream water"
        case.write(f"The pumps work against the {held}.")
        parts.append(Part(held, reach.rise))
    for pipes, carried in ((built.line.branch, flow if each is None else each), (reach.pipes, flow)):
        for run in pipes:
            parts += _losses(case, run, carried, built.names[id(run)], at)
    return case.total(f"Total dynamic head {at}", "Static head and losses, summed", parts, "ft", _TOTAL_HEAD)


def _losses(case: Case, run: Pipeline, flow: float, of: str, at: str) -> list[Part]:
    at = _in(of, at)
    speed = (known(velocity(case, flow, run.bore, at)), "ft/s")
    parts = [Part(f"friction{of}", _friction_loss(case, run, flow, speed, at))] if run.length else []
    if run.k:
        loss = (run.fitting_loss(flow), "ft")
        case.step(
            f"Loss in the fittings {at}", "Hp = K × v² / 64.35", loss, _MINOR_LOSSES, K=(run.k, ""), v=speed
        )
        parts.append(Part(f"fittings{of}", loss[0]))
    if run.counts_velocity_head:
        held = (run.velocity_head(flow), "ft")
        parts.append(
            Part(
                "velocity head",
                case.step(f"Velocity head {at}", "Hv = v² / 64.35", held, _TOTAL_HEAD, v=speed),
            )
        )
    return parts


def _friction_loss(case: Case, run: Pipeline, flow: float, speed: Term, at: str) -> float:
    loss = run.friction_loss(flow)
    if flow == 0:
        return loss
    terms = {"L": (run.length, "ft"), "d": (run.bore, "in"), "Q": (flow, "gpm"), "v": speed}
    match run.friction:
        case HazenWilliams(c):
            formula, source = "Hf = 10.465 × L × (Q / C)^1.852 / d^4.871", "Hazen-Williams formula"
            terms["C"] = (c, "")
        case Manning(n):
            formula, source = "Hf = L × (n × v / 1.486)² / (d / 48)^(4/3)", "Manning's formula"
            terms["n"] = (n, "")
        case Darcy(roughness):
            formula, source = "Hf = f × (12 × L / d) × v² / 64.35", "Darcy-Weisbach formula"
            terms["f"] = (_darcy_factor(case, run.bore, roughness, flow, speed, at), "")
        case _:
            formula, source = "Hf = L × r / 100", case.source("plastic-friction")
            terms["r"] = (100 * loss / run.length, "")
    return case.step(f"Friction {at}", formula, (loss, "ft"), source, **terms)


def _darcy_factor(case: Case, bore: float, roughness: float, flow: float, speed: Term, at: str) -> float:
    reynolds = (friction.reynolds_number(flow, bore), "")
    formula, source = "Re = v × (d / 12) / 0.00001208", "Its definition, for water at 60 F"
    case.step(f"Reynolds number {at}", formula, reynolds, source, v=speed, d=(bore, "in"))
    terms = {"Reynolds number": reynolds, "roughness over bore": (roughness / bore, "")}
    factor = (friction.darcy_factor(flow, bore, roughness), "")
    return case.step(f"Friction factor {at}", "From the Moody chart", factor, "Colebrook's equation", **terms)
