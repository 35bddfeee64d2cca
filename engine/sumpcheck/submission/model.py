"""A filing. Quantities are SI floats, and None means "not stated": never zero, and never no."""

from functools import lru_cache
from typing import Annotated, Any

from pydantic import AfterValidator, create_model

from sumpcheck.errors import Unreadable
from sumpcheck.files import limits
from sumpcheck.files.entries import Count, FormatNumber, Rows, Section, Several, Text, YesNo
from sumpcheck.files.forms import Form
from sumpcheck.submission.choices import OCCUPANCY, RAINWATER, SERVICE
from sumpcheck.submission.filing_entries import Identifier, Kept, Paper, PaperSize, Reason
from sumpcheck.submission.inflow import Inflow
from sumpcheck.submission.level_entries import Levels
from sumpcheck.submission.local import Declaration, Facts, Local, local_form
from sumpcheck.submission.method import Method
from sumpcheck.submission.paperwork import Approvals, HydrologyReport, Shown, Stated
from sumpcheck.submission.pdfs import Pdfs
from sumpcheck.submission.piping import Discharge, GravityDrain
from sumpcheck.submission.sump import Controls, Pump, Sump


class Applicant(Form):
    name: Annotated[str | None, Text("applicant")] = None
    phone: Annotated[str | None, Text("applicant's phone")] = None
    email: Annotated[str | None, Text("applicant's email")] = None


class Project(Form):
    name: Annotated[str | None, Text("project name")] = None
    address: Annotated[str | None, Identifier("job address")] = None
    plan_check_number: Annotated[str | None, Identifier("plan check number")] = None
    occupancy: Annotated[str | None, OCCUPANCY] = None
    applicant: Annotated[Applicant, Section("applicant")] = Applicant.model_construct()


class Sheet(Form):
    number: Annotated[str | None, Text("sheet number")] = None
    address: Annotated[str | None, Text("address on the sheet")] = None
    license: Annotated[str | None, Identifier("license number on the sheet")] = None
    signed: Annotated[bool | None, YesNo("sheet is signed")] = None


class Plans(Form):
    sheet_size: Annotated[Paper | None, PaperSize("size of the plan sheets")] = None
    sheets: Annotated[tuple[Sheet, ...] | None, Rows("list of plan sheets", each="sheet", most=2_000)] = None


def _not_too_many(pumps: tuple[Pump, ...] | None) -> tuple[Pump, ...] | None:
    if sum(pump.count for pump in pumps or ()) > limits.PUMPS:
        raise Unreadable(f"This sump is over the limit of {limits.PUMPS} pumps")
    return pumps


_LOCAL = Section("other facts that the rules ask for", hint="Each rule pack declares its own")


class System(Form):
    id: Annotated[
        str, Text("system tag", hint="As on the plans, such as SE-1", absent="System 1, System 2 and so on")
    ] = ""
    name: Annotated[str | None, Text("system description")] = None
    service: Annotated[
        tuple[str, ...] | None, Several("what the sump receives", each=SERVICE, separators=r",|;|&|\+| and ")
    ] = None
    reason_for_pumping: Annotated[str | None, Reason("reason why gravity drainage will not serve")] = None
    inflow: Annotated[Inflow, Section("inflow")] = Inflow.model_construct()
    sump: Annotated[Sump, Section("sump")] = Sump.model_construct()
    levels: Annotated[
        Levels, Section("levels", hint="Elevations on one datum, or distances from the bottom, rim or inlet")
    ] = Levels.model_construct()
    pumps: Annotated[
        tuple[Pump, ...] | None, Rows("pumps", each="pump", most=limits.PUMPS), AfterValidator(_not_too_many)
    ] = None
    controls: Annotated[Controls, Section("controls")] = Controls.model_construct()
    discharge: Annotated[Discharge, Section("discharge pipe")] = Discharge.model_construct()
    gravity_drain: Annotated[GravityDrain, Section("gravity drain")] = GravityDrain.model_construct()
    hydrology_report: Annotated[HydrologyReport, Section("hydrology report", services=RAINWATER)] = (
        HydrologyReport.model_construct()
    )
    approvals: Annotated[Approvals, Section("approvals", hint="A reference number, or no")] = (
        Approvals.model_construct()
    )
    shown: Annotated[Shown, Section("where it is shown", hint="The sheet or page, or no")] = (
        Shown.model_construct()
    )
    stated: Annotated[Stated, Section("designer's own figures", hint="Set beside the calculated ones")] = (
        Stated.model_construct()
    )
    local: Annotated[Local | None, _LOCAL] = None


def _tagged(systems: tuple[System, ...] | None) -> tuple[System, ...] | None:
    """Findings and decisions find a system by its tag, so each has one of its own."""
    tagged = [
        system if system.id else system.model_copy(update={"id": f"System {number}"})
        for number, system in enumerate(systems or (), start=1)
    ]
    seen = set()
    for index, system in enumerate(tagged):
        if system.id.casefold() in seen:
            raise Unreadable(
                f"Two systems have the id “{system.id}”. Give each its own", within=(index, "id")
            )
        seen.add(system.id.casefold())
    return tuple(tagged) or None


class Response(Form):
    """The applicant's answer to a correction, found by its number or by its item and system."""

    number: Annotated[int | None, Count("correction number", least=1, hint="On the last letter")] = None
    item: Annotated[str | None, Text("item", hint="In place of the number, such as D14")] = None
    system: Annotated[str | None, Text("system tag")] = None
    pack: Annotated[str | None, Text("rule pack", hint="Only where two packs share the item")] = None
    text: Annotated[str | None, Text("response")] = None
    sheet: Annotated[str | None, Text("sheet that shows the change")] = None


class Submission(Form):
    format: Annotated[int, FormatNumber()] = 1
    rules: Annotated[
        tuple[str, ...] | None, Several("rule packs", each=Text(), separators="[,;]", hint="By name")
    ] = None
    project: Annotated[Project, Section("project")] = Project.model_construct()
    plans: Annotated[Plans, Section("plans")] = Plans.model_construct()
    method: Annotated[Method, Section("method", hint="A pack's own settings win")] = Method.model_construct()
    systems: Annotated[
        tuple[System, ...] | None,
        Rows("sump or ejector systems", each="system", most=limits.SYSTEMS),
        AfterValidator(_tagged),
    ] = None
    local: Annotated[Local | None, _LOCAL] = None
    responses: Annotated[
        tuple[Response, ...], Rows("responses to corrections", each="response", may_be_empty=True)
    ] = ()
    pdfs: Annotated[Pdfs, Kept("PDFs that were read", hint="Written by sumpcheck read")] = (
        Pdfs.model_construct()
    )
    # Doubts about the files that it names. Private, since no one types them.
    _remarks: tuple[str, ...] = ()


def filing_form(facts: Facts) -> type[Submission]:
    """The model with the packs' own facts where each belongs, for all that is generated from it."""
    return _with_facts(tuple(facts.items())) if facts else Submission


@lru_cache(maxsize=32)
def _with_facts(facts: tuple[tuple[str, Declaration], ...]) -> type[Submission]:
    def local(scope: str) -> Any:
        form: Any = local_form({name: it for name, it in facts if it.scope == scope})
        return Annotated[form | None, _LOCAL], None

    system: Any = create_model("System", __base__=System, local=local("system"))
    systems: Any = Annotated[tuple[system, ...] | None, *Submission.model_fields["systems"].metadata], None
    return create_model("Submission", __base__=Submission, local=local("filing"), systems=systems)
