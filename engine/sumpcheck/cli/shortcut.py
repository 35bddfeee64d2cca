"""A file on the desktop that opens the app on one folder. Making it needs no admin rights."""

import os
import re
import shlex
import sys
import zlib
from itertools import count
from pathlib import Path

from sumpcheck.files.writing import write_files

_MARK = "Written by sumpcheck"
# Each folder has a port of its own, at which a second click finds it.
_PORTS = range(8711, 9000)


def make_shortcut(folder: Path, port: int | None, office: Path | None, rules: list[str]) -> Path:
    folder = folder.resolve()
    port = port or _PORTS[zlib.crc32(os.fsencode(folder)) % len(_PORTS)]
    serving = [sys.executable, "-m", "sumpcheck", "serve", str(folder)]
    options = ["--port", str(port), *(["--office", str(office.resolve())] if office else [])]
    for name in rules:
        options += ["--rules", str(Path(name).resolve()) if Path(name).is_dir() else name]
    title = " ".join(filter(None, ["sumpcheck", re.sub(r"[^\w ()-]", "", folder.name)]))
    suffix, text = _launcher([*serving, *options], title)
    own = f"{_MARK} for {zlib.crc32(os.fsencode(folder)):08x}"
    names = (_desktop() / f"{title}{f' {number}' * (number > 1)}{suffix}" for number in count(1))
    path = next(it for it in names if not it.exists() or own.encode() in it.read_bytes())
    write_files({path: text.replace(_MARK, own).encode()})
    path.chmod(0o755)
    return path


def _launcher(command: list[str], title: str) -> tuple[str, str]:
    if sys.platform == "win32":
        # A backslash before a closing quote, as in "D:\", would escape it.
        words = " ".join('"' + re.sub(r"\\$", r"\\.", it).replace("%", "%%") + '"' for it in command)
        lines = [
            "@echo off",
            f"rem {_MARK}",
            "chcp 65001 >nul",
            f"title {title}",
            words,
            "if errorlevel 1 pause",
        ]
        return ".cmd", "\r\n".join([*lines, ""])
    if sys.platform == "darwin":
        return ".command", f"#!/bin/sh\n# {_MARK}\nexec {shlex.join(command)}\n"
    quoted = (re.sub(r'(["`$\\])', r"\\\1", it).replace("\\", "\\\\").replace("%", "%%") for it in command)
    words = " ".join(f'"{it}"' for it in quoted)
    entry = [
        "[Desktop Entry]",
        f"# {_MARK}",
        "Type=Application",
        f"Name={title}",
        f"Exec={words}",
        "Terminal=true",
    ]
    return ".desktop", "\n".join([*entry, ""])


def _desktop() -> Path:
    desktop = Path.home() / "Desktop"
    if sys.platform == "win32":
        import winreg
        from contextlib import suppress

        # OneDrive and roaming profiles move it.
        place = r"Software\Microsoft\Windows\CurrentVersion\Explorer\User Shell Folders"
        with suppress(OSError), winreg.OpenKey(winreg.HKEY_CURRENT_USER, place) as key:
            desktop = Path(os.path.expandvars(winreg.QueryValueEx(key, "Desktop")[0]))
    desktop.mkdir(parents=True, exist_ok=True)
    return desktop
