"""Reading what a filing gives under `local`, once its packs have said what each fact is."""

from collections.abc import Iterator
from typing import Any

from sumpcheck.digests import fingerprint
from sumpcheck.errors import InputError, Problem, Unreadable, did_you_mean
from sumpcheck.files.document import Document, Location, plain_key
from sumpcheck.files.entries import is_blank
from sumpcheck.submission.fields import fields_of
from sumpcheck.submission.local import Facts, Local, local_form, undeclared_text
from sumpcheck.submission.model import Submission, System


def with_local_facts(submission: Submission, facts: Facts, document: Document) -> Submission:
    """The filing and each system, with a `local` that has a field for each of the `facts`."""
    form, problems = local_form(facts), list[Problem]()
    if not facts or type(submission.local) is form:
        return submission

    own: dict[str, Any] = {}

    def read(local: Local | None, at: Location) -> dict[str, Any]:
        """A fact of the whole filing goes to `own`, wherever it is typed."""
        values: dict[str, Any] = {} if at else own
        given: set[str] = set()
        for key, typed in local.undeclared.items() if local else ():
            field: Any = fields_of(form).get(plain_key(str(key)))
            try:
                if is_blank(typed):
                    continue
                if field is None:
                    values[key] = typed
                elif field.key in given:
                    raise Unreadable("This fact is given twice. Keep one")
                elif (value := field.entry.validate(typed)) is not None:
                    given.add(field.key)
                    home = own if facts[field.key].scope == "filing" else values
                    if fingerprint(home.setdefault(field.key, value)) != fingerprint(value):
                        other = field.entry.show(own[field.key])
                        raise Unreadable(
                            f"This holds for the whole filing, which also gives it as {other}. Keep one"
                        )
            except Unreadable as fault:
                found = typed if isinstance(typed, str) else None
                problems.append(document.problem((*at, "local", key), fault.cause, found, fault.accepted))
        return values

    read(submission.local, ())
    systems = tuple(
        it.model_copy(update={"local": form.model_construct(**read(it.local, ("systems", index)))})
        for index, it in enumerate(submission.systems or ())
    )
    if problems:
        raise InputError(*problems)
    return submission.model_copy(update={"local": form.model_construct(**own), "systems": systems or None})


def undeclared_remarks(submission: Submission) -> Iterator[str]:
    forms: list[Submission | System] = [submission, *(submission.systems or ())]
    for form in forms:
        whose = f" for {form.id}" if isinstance(form, System) else ""
        for key, typed in undeclared_text(form.local):
            if not is_blank(typed):
                advice = did_you_mean(plain_key(key), (form.local or Local).__pydantic_fields__)
                yield f"“{key}” is given{whose}, but was not used: no pack in force declares it.{advice}"
