"""Reading a document into a pydantic model, with every fault placed and explained."""

from collections.abc import Iterator, Sequence
from typing import Any, ClassVar, TypeVar, get_args

from pydantic import BaseModel, ConfigDict, ValidationError, model_validator
from pydantic_core import ErrorDetails

from sumpcheck.errors import InputError, Problem, Unreadable, did_you_mean
from sumpcheck.files import limits
from sumpcheck.files.document import Document, Location, plain_key
from sumpcheck.files.entries import is_blank, says_none

_SHAPES = {
    "missing": "This is required",
    "model_type": "A group of keys and values belongs here",
    "dict_type": "A group of keys and values belongs here",
    "tuple_type": "A list belongs here",
    "list_type": "A list belongs here",
    "string_type": "Text belongs here",
}


class Form(BaseModel):
    """Keys in any case or with spaces; a blank value is left out; an unknown key is an error."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True, protected_namespaces=())
    # The yes-or-no fields that "none" answers with no, when it stands for the whole form.
    denied_by_none: ClassVar[tuple[str, ...]] = ()

    @classmethod
    def spelt_out(cls, typed: Any) -> Any:
        return dict.fromkeys(cls.denied_by_none, "no") if cls.denied_by_none and says_none(typed) else typed

    @model_validator(mode="before")
    @classmethod
    def _plain_keys(cls, typed: Any) -> Any:
        if not isinstance(typed, dict):
            return {} if is_blank(typed) else cls.spelt_out(typed)
        known = cls.__pydantic_fields__
        plain = {}
        for key, value in typed.items():
            name = key if key in known else plain_key(str(key))
            if name not in known:
                plain[key] = value
            elif not is_blank(value):
                plain[name] = value
        return plain


FormT = TypeVar("FormT", bound=BaseModel)


def read_form(document: Document, model: type[FormT], earlier: Sequence[Problem] = ()) -> FormT:
    """`earlier` are problems already found, to be listed with the form's own."""
    faults = []
    try:
        form = model.model_validate(document.data)
        if not earlier:
            return form
    except ValidationError as invalid:
        faults = invalid.errors(include_url=False)
    # In a format that we do not know, every other complaint is noise.
    if unknown_format := [fault for fault in faults if fault["loc"] == ("format",)]:
        faults, earlier = unknown_format, ()
    problems = [_problem(document, model, fault) for fault in faults[: limits.PROBLEMS]]
    problems += earlier[: limits.PROBLEMS - len(problems)]
    problems.sort(key=lambda problem: (problem.file != document.file, problem.file, problem.line or 0))
    if more := len(faults) + len(earlier) - len(problems):
        problems.append(Problem(f"There are {more:,} more problems", document.file))
    raise InputError(*problems)


def forms_in(annotation: Any) -> Iterator[type[BaseModel]]:
    """The models that a field's type is made of."""
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in get_args(annotation):
        yield from forms_in(argument)


def _problem(document: Document, model: type[BaseModel], fault: ErrorDetails) -> Problem:
    location = tuple(step for step in fault["loc"] if step != "[key]")
    found = str(fault["input"]) if isinstance(fault["input"], str | int | float) else None
    error = fault.get("ctx", {}).get("error")
    if isinstance(error, Unreadable):
        return document.problem((*location, *error.within), error.cause, found, error.accepted)
    if fault["type"] == "extra_forbidden":
        key, keys = str(location[-1]), _keys_at(model, location[:-1])
        advice = did_you_mean(plain_key(key), keys)
        if found == "" and ":" in key:
            advice = " Put a space after the colon."
        elif found == "" and (not advice or " " in key):
            advice += " Inside braces, put straight quotes round text that holds a comma."
        return document.problem(location, f"This key is not known here.{advice}", key, ", ".join(keys))
    accepted = ", ".join(_keys_at(model, location)) or None
    return document.problem(location, _SHAPES.get(fault["type"], fault["msg"]), found, accepted)


def _keys_at(model: type[BaseModel], location: Location) -> list[str]:
    for step in location:
        if isinstance(step, str):
            field = model.model_fields.get(step)
            inner = next(forms_in(field.annotation), None) if field else None
            if inner is None:
                return []
            model = inner
    return list(model.model_fields)
