"""The files that one run writes: protected, tried before the work, and then written all or none."""

from collections.abc import Callable, Iterable, Mapping
from pathlib import Path

from sumpcheck.checking.protection import protect
from sumpcheck.cli.console import tell
from sumpcheck.errors import Problem, attempt
from sumpcheck.files.writing import guard_outputs, try_targets, write_files
from sumpcheck.report.outputs import Files


def refuse_losses(targets: Iterable[tuple[Path, str]], inputs: Iterable[Path]) -> None:
    """Each target comes with the suffix of its kind."""
    targets = list(targets)
    guard_outputs((path for path, _ in targets), inputs)
    for path, suffix in targets:
        protect(path, suffix)


def write_targets(
    paths: Mapping[str, Path], make: Callable[[], Files], inputs: Iterable[Path]
) -> list[Problem]:
    """Gives what kept them from being written, which is told after the verdict."""

    def write() -> None:
        try_targets(paths.values())
        files = make()
        guard_outputs(files.contents, inputs)
        write_files(files.contents)
        for line in filter(None, [files.lack, *(f"Wrote {path}" for path in files.contents)]):
            tell(line)

    problems: list[Problem] = []
    attempt(write, problems)
    return problems


def tell_unwritten(problems: list[Problem]) -> None:
    tell("Nothing was written:")
    for problem in problems:
        tell(f"  {problem}")
