"""Running the examples that stand beside each rule."""

from collections.abc import Iterator
from typing import Annotated, Any, NamedTuple, get_args

from sumpcheck.errors import InputError, Problem, did_you_mean
from sumpcheck.files.document import Document, Location, plain_key
from sumpcheck.files.entries import Choice, Several, Text
from sumpcheck.files.forms import Form, read_form
from sumpcheck.result import Finding, Status
from sumpcheck.rulebook import Pack, Rule, assess, evaluate, packs_for
from sumpcheck.submission.loading import read_submission
from sumpcheck.submission.local_reading import undeclared_remarks
from sumpcheck.submission.model import Submission

_STATUS = Choice(choices={it: it for it in get_args(Status) if it != "waived"})


class Example(Form):
    name: Annotated[str, Text()]
    like: Annotated[str | None, Text()] = None
    given: dict[str, Any] = {}  # noqa: RUF012
    expect: Any
    says: Annotated[tuple[str, ...] | None, Several(each=Text())] = None


class _Expected(Form):
    status: Annotated[str, _STATUS] = "missing"
    missing: Annotated[tuple[str, ...] | None, Several(each=Text())] = None


class Trial(NamedTuple):
    """One example as it ran. It holds when there are no `problems`."""

    name: str
    finding: Finding | None
    problems: tuple[Problem, ...]


def try_examples(pack: Pack, rule: Rule) -> Iterator[Trial]:
    givens: dict[str, dict[str, Any]] = {}
    for index, typed in enumerate(rule.file.examples):
        where: Location = ("examples", index)
        name = f"example {index + 1}"
        try:
            example = read_form(_part(rule.document, where, typed), Example)
            name = example.name
            if example.like and example.like not in givens:
                cause = f"No example above this one has that name.{did_you_mean(example.like, givens)}"
                raise InputError(rule.document.problem((*where, "like"), cause, example.like))
            givens[name] = _merged(givens.get(example.like or "", {}), example.given)
            finding = _finding(pack, rule, _part(rule.document, (*where, "given"), givens[name]))
            typed = example.expect if isinstance(example.expect, dict) else {"status": example.expect}
            expected = read_form(_part(rule.document, (*where, "expect"), typed), _Expected)
        except InputError as faults:
            yield Trial(name, None, faults.problems)
            continue
        causes = _surprises(example, expected, finding)
        yield Trial(name, finding, tuple(rule.document.problem((*where, "expect"), it) for it in causes))


def _part(document: Document, where: Location, data: Any) -> Document:
    places = {key[len(where) :]: line for key, line in document.places.items() if key[: len(where)] == where}
    return Document(document.file, data, places or {(): document.places.get(where[:-1], 1)})


def _merged(under: dict[str, Any], over: dict[str, Any]) -> dict[str, Any]:
    """Groups merge key by key. A list or a value replaces, so a blank takes a fact away."""
    merged = dict(under)
    for key, value in over.items():
        earlier = merged.get(key)
        both_groups = isinstance(value, dict) and value and isinstance(earlier, dict)
        merged[key] = _merged(merged[key], value) if both_groups else value
    return merged


def _finding(pack: Pack, rule: Rule, given: Document) -> Finding:
    """An example gives one system's fields and the filing's own side by side."""
    own = {"local"} if rule.file.scope == "system" else set()
    filing = {
        key: it for key, it in given.data.items() if plain_key(key) in Submission.model_fields.keys() - own
    }
    system = {key: it for key, it in given.data.items() if key not in filing}
    if system or rule.file.scope == "system":
        filing.setdefault("systems", [system])
    places = given.places | {("systems", 0, *key): line for key, line in given.places.items()}
    document = Document(given.file, filing, places)
    submission = read_submission(document)
    named = packs_for(submission, document, None) if submission.rules else ()
    assessment = assess(submission, [pack, *(it for it in named if it.name != pack.name)], document)
    systems = assessment.submission.systems or ()
    if remark := next(undeclared_remarks(assessment.submission), None):
        raise InputError(given.problem(("local",), remark))
    if rule.file.scope == "system" and not systems:
        raise InputError(given.problem((), "This rule needs a system to check"))
    checks = assessment.checks(systems[-1] if rule.file.scope == "system" else None)
    return next(evaluate(pack.name, rule, scope) for _, each, scope in checks if each is rule)


def _surprises(example: Example, expected: _Expected, finding: Finding) -> Iterator[str]:
    asked = f" ({', '.join(finding.missing)})" if finding.missing else ""
    if finding.status != expected.status:
        yield f"Expected {expected.status}, but the rule gives {finding.status}{asked}: {finding.message}"
    elif expected.missing and set(expected.missing) != set(finding.missing):
        yield f"Expected a request for {', '.join(expected.missing)}, but the rule asks otherwise{asked}"
    for phrase in example.says or ():
        if phrase not in finding.message:
            yield f"Expected the words “{phrase}” in: {finding.message}"
