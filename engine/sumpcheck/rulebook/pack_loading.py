"""Finding and loading packs. A pack is compiled again whenever one byte of its files has changed."""

import os
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from functools import lru_cache, partial
from operator import attrgetter
from pathlib import Path
from typing import NamedTuple, TypeVar

from sumpcheck._resources import COMMON_TABLES, RULES, STORMS
from sumpcheck.digests import digest
from sumpcheck.errors import InputError, Problem, attempt, did_you_mean
from sumpcheck.files.document import Document
from sumpcheck.files.forms import read_form
from sumpcheck.files.stamps import Stamp, stamp_of
from sumpcheck.files.text import decode, read_bytes, refusal
from sumpcheck.files.yaml_reader import decode_yaml
from sumpcheck.rulebook.pack import Layer, Pack, PackFile, assemble, facts_of
from sumpcheck.tables import Table, read_table

ALWAYS = "consistency"
OFFICE_PACKS = "SUMPCHECK_PACKS"
_ALWAYS_FOLDER = RULES / ALWAYS
# Every check names the same few folders, and a new Path is slow to make, print and hash.
_path = lru_cache(maxsize=256)(Path)

T = TypeVar("T")
# Each YAML file of a folder, by path, with its content.
_Contents = tuple[tuple[str, bytes], ...]


class _Folder(NamedTuple):
    path: Path
    files: _Contents
    tables: _Contents


class _CommonTables(Mapping[str, Table]):
    """A check uses few of them, so each is read when it is first looked up."""

    def __init__(self, files: _Contents) -> None:
        self._files, self._read = {Path(it[0]).stem: it for it in files}, dict[str, Table]()

    def __getitem__(self, name: str) -> Table:
        if name not in self._read:
            self._read[name] = read_table(_document(*self._files[name]))
        return self._read[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._files)

    def __len__(self) -> int:
        return len(self._files)


def pack_folders() -> dict[str, Path]:
    """The packs that can be had by name: those that come with sumpcheck, then the office's."""
    parents = [RULES, *(Path(it) for it in os.environ.get(OFFICE_PACKS, "").split(os.pathsep) if it)]
    folders: dict[str, Path] = {}
    for parent in parents:
        for entry in _entries(parent):
            if entry.is_dir() and not entry.name.startswith("_"):
                taken = parent is not RULES and next(
                    (name for name in folders if name.lower() == entry.name.lower()), None
                )
                if taken and _gives_way(folders[taken]):
                    del folders[taken]
                folders.setdefault(entry.name, _path(entry.path))
    return folders


def _gives_way(folder: Path) -> bool:
    """An office may have used the name before a pack of ours took it."""
    return folder.parent == RULES and _pack_file(folder, _contents(folder))[0].gives_way


def own_pack_remarks(packs: Iterable[Pack]) -> Iterator[str]:
    for pack in packs:
        if (
            pack.folder.parent != RULES
            and pack.name.isascii()
            and (RULES / pack.name.lower() / "pack.yaml").is_file()
        ):
            yield f"The rules “{pack.name}” are this office's own, and not those that come with sumpcheck."


def load_packs(names_or_folders: Iterable[str | os.PathLike[str]], lazy: bool = False) -> tuple[Pack, ...]:
    """The packs in the order named, then the one that always runs.

    `lazy` is for checking a filing. The rules that come with sumpcheck, which its tests load in full, then
    have no examples, and each formula is compiled when it is needed. An office's are always loaded in full.
    """
    common = _common()
    problems: list[Problem] = []
    loaded = _each(
        lambda it: _load(_folder_of(it), common, lazy), [*names_or_folders, _ALWAYS_FOLDER], problems
    )
    packs: dict[str, Pack] = {}
    for pack in loaded:
        if packs.setdefault(pack.name, pack).digest != pack.digest:
            problems.append(Problem(f"Two packs have the name “{pack.name}”. Give one another in pack.yaml"))
    attempt(lambda: facts_of(packs.values()), problems)
    if problems:
        raise InputError(*dict.fromkeys(problems))
    return tuple(sorted(packs.values(), key=lambda pack: pack.name == ALWAYS))


def load_pack(name_or_folder: str | os.PathLike[str]) -> Pack:
    return _load(_folder_of(name_or_folder), _common())


def _common() -> _Contents:
    """What every pack's verdicts rest on besides its own files: the common tables, and last the storms."""
    return (*_contents(COMMON_TABLES), (str(STORMS), read_bytes(STORMS)))


def _folder_of(name: str | os.PathLike[str], beside: Path = Path()) -> Path:
    if isinstance(name, Path) and name.is_absolute() and os.path.isdir(name):  # noqa: PTH112 - as below
        return name
    is_folder = bool(os.fspath(name)) and os.path.isdir(beside / name)  # noqa: PTH112 - Path.is_dir raises on a long name
    if is_folder and not isinstance(name, str):
        return beside / name
    folders = pack_folders()
    named = {key.lower(): it for key, it in folders.items()}.get(os.fspath(name).lower())
    if named and named == beside and (RULES / name).is_dir():
        return RULES / name  # An office's pack extends ours of the same name.
    if named and isinstance(name, str) and not (is_folder and _gives_way(named) and _contents(beside / name)):
        return named
    if is_folder:
        return Path(os.path.normpath(beside / name)) if beside.parent == RULES else beside / name
    cause = f"There is no rule pack or folder of this name.{did_you_mean(os.fspath(name), folders)}"
    raise InputError(Problem(cause, found=os.fspath(name), accepted=", ".join([*folders, "or a folder"])))


def _load(folder: Path, common: _Contents, lazy: bool = False) -> Pack:
    chain: list[_Folder] = []
    while True:
        chain.insert(0, _Folder(folder, _contents(folder), _contents(_path(f"{folder}/tables"))))
        file, document = _pack_file(folder, chain[0].files)
        if not file.extends:
            return _compiled(tuple(chain), common, _path(os.getcwd()), lazy)  # noqa: PTH109
        try:
            folder = _folder_of(file.extends, beside=folder)
        except InputError as unfound:
            fault = unfound.problems[0]
            raise InputError(
                document.problem(("extends",), fault.cause, fault.found, fault.accepted)
            ) from None
        if any(folder.samefile(it.path) for it in chain):
            raise InputError(document.problem(("extends",), "A pack cannot extend itself", file.extends))


def _entries(folder: Path) -> list[os.DirEntry[str]]:
    try:
        with os.scandir(folder) as entries:
            return sorted([it for it in entries if it.name[0] not in ".~"], key=attrgetter("name"))
    except (FileNotFoundError, NotADirectoryError):
        return []
    except OSError as fault:
        raise refusal(str(folder), f"The folder cannot be read: {fault.strerror}") from None


def _contents(folder: Path) -> _Contents:
    files = [it for it in _entries(folder) if it.name.lower().endswith((".yaml", ".yml"))]
    # An office's packs may be on a share that is slow to tell of a change. Windows keeps no time of change
    # that a program cannot put back.
    if os.name != "nt" and str(folder).startswith(str(RULES)):
        with suppress(OSError):
            stamps = tuple([(it.path, stamp_of(it.stat())) for it in files])
            if all(stamp for _, stamp in stamps):
                return _kept_contents(stamps)
    return tuple([(it.path, read_bytes(it)) for it in files])


@lru_cache(maxsize=64)
def _kept_contents(stamps: tuple[tuple[str, Stamp | None], ...]) -> _Contents:
    return tuple((path, read_bytes(path)) for path, _ in stamps)


def _document(path: str, content: bytes) -> Document:
    return decode_yaml(content, path)


def _without_examples(content: bytes) -> bytes:
    rule, _, examples = content.partition(b"\nexamples:\n")
    return content if re.search(rb"^[^\s#-]", examples, re.MULTILINE) else rule + b"\n"


def _is_pack_file(path: str) -> bool:
    return Path(path).stem.lower() == "pack"


@lru_cache(maxsize=32)
def _pack_file(folder: Path, files: _Contents) -> tuple[PackFile, Document]:
    document = next((_document(*it) for it in files if _is_pack_file(it[0])), Document(str(folder), {}))
    return read_form(document, PackFile), document


@lru_cache(maxsize=32)
def _tables(files: _Contents) -> Mapping[str, Table]:
    if all(Path(path).parent == COMMON_TABLES for path, _ in files):
        return _CommonTables(files)
    problems: list[Problem] = []
    tables = dict(_each(lambda it: (Path(it[0]).stem, read_table(_document(*it))), files, problems))
    if problems:
        raise InputError(*problems)
    return tables


@lru_cache(maxsize=32)
def _compiled(chain: tuple[_Folder, ...], common: _Contents, within: Path, lazy: bool) -> Pack:
    """`within` is part of the cache's key, since a folder may be named by a relative path."""
    layers = []
    problems: list[Problem] = []
    for folder in chain:
        rule_files = [it for it in folder.files if not _is_pack_file(it[0])]
        if is_lazy := lazy and folder.path.parent == RULES:
            rule_files = [(path, _without_examples(content)) for path, content in rule_files]
        rules = dict(_each(lambda it: (Path(it[0]).name, _document(*it)), rule_files, problems))
        layers.append(
            Layer(folder.path, *_pack_file(folder.path, folder.files), rules, _tables(folder.tables), is_lazy)
        )
    files = [*common, *(it for folder in chain for it in (*folder.files, *folder.tables))]
    summed = digest(
        "\0".join(f"{Path(path).name}\0{decode(content, path)}" for path, content in files if not problems)
    )
    try:
        pack = assemble(layers, _tables(common[:-1]), summed, tuple(within / path for path, _ in files))
    except InputError as faults:
        raise InputError(*problems, *(it for it in faults.problems if it.line or not problems)) from None
    if problems:
        raise InputError(*problems)
    return pack


def _each(read: Callable[..., T], sources: Iterable[object], problems: list[Problem]) -> list[T]:
    """What can be read of `sources`. The faults of the rest join `problems`, to be told all at once."""
    results = (attempt(partial(read, source), problems) for source in sources)
    return [it for it in results if it is not None]
