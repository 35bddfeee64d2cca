"""Reading what a filing gives under `local`, once its packs have said what each fact is."""

from collections.abc import Iterator
from typing import Any

from sumpcheck.errors import InputError, Problem, Unreadable, did_you_mean
from sumpcheck.files.document import Document, Location, plain_key
from sumpcheck.files.entries import is_blank
from sumpcheck.submission.fields import fields_of
from sumpcheck.submission.local import Facts, Local, local_form, undeclared_text
from sumpcheck.submission.model import Submission, System


def with_local_facts(submission: Submission, facts: Facts, document: Document) -> Submission:
    """The filing and each system, with a `local` that has a field for each of the `facts`."""
    if not facts:
        return submission
    form, problems = local_form(facts), list[Problem]()

    def read(local: Local | None, at: Location) -> Local:
        if type(local) is form:
            return local
        values: dict[str, Any] = {}
        for key, typed in local.undeclared.items() if local else ():
            field: Any = fields_of(form).get(plain_key(str(key)))
            try:
                if field and field.key in values:
                    raise Unreadable("This fact is given twice. Keep one")
                if not is_blank(typed):
                    values[field.key if field else key] = field.entry.validate(typed) if field else typed
            except Unreadable as fault:
                found = typed if isinstance(typed, str) else None
                problems.append(document.problem((*at, "local", key), fault.cause, found, fault.accepted))
        return form.model_construct(**values)

    own = read(submission.local, ())
    systems = tuple(
        it.model_copy(update={"local": read(it.local, ("systems", index))})
        for index, it in enumerate(submission.systems or ())
    )
    if problems:
        raise InputError(*problems)
    return submission.model_copy(update={"local": own, "systems": systems or None})


def undeclared_remarks(submission: Submission) -> Iterator[str]:
    forms: list[Submission | System] = [submission, *(submission.systems or ())]
    for form in forms:
        whose = f" for {form.id}" if isinstance(form, System) else ""
        for key, typed in undeclared_text(form.local):
            if not is_blank(typed):
                advice = did_you_mean(plain_key(key), (form.local or Local).__pydantic_fields__)
                yield f"“{key}” is given{whose}, but was not used: no pack in force declares it.{advice}"
