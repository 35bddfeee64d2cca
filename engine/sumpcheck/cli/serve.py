"""`sumpcheck serve [FOLDER]`."""

from contextlib import suppress
from pathlib import Path
from typing import Annotated

import typer

from sumpcheck.cli.console import OfficeOption, RulesOption, console
from sumpcheck.errors import InputError, Problem

_USUAL_PORT = 8710


def serve(
    folder: Annotated[Path, typer.Argument(metavar="[FOLDER]", help="Where the filings are kept.")] = Path(),
    port: Annotated[
        int, typer.Option(min=0, max=65535, metavar="N", help="0 picks a free one.")
    ] = _USUAL_PORT,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Only print the address.")] = False,
    office: OfficeOption = None,
    rules: RulesOption = None,
    shortcut: Annotated[
        bool,
        typer.Option("--shortcut", help="Put a shortcut on the desktop that opens the app on this folder."),
    ] = False,
) -> None:
    """Enter, check and review a folder's filings in the browser."""
    import threading

    from sumpcheck.report.office import read_office
    from sumpcheck.rulebook import load_packs
    from sumpcheck.web.server import Server, running_on
    from sumpcheck.web.store import Store

    if not folder.is_dir():
        raise InputError(
            Problem("There is no such folder. Give the folder that holds the filings", str(folder))
        )
    # A slip in an option is told here, and not on every page.
    load_packs(rules or [])
    if office:
        read_office(office)
    out = console()
    if shortcut:
        from sumpcheck.cli.shortcut import make_shortcut

        made = make_shortcut(folder, None if port == _USUAL_PORT else port, office, rules or [])
        out.print(f"Wrote {made}. Double-click it to open the app.", soft_wrap=True)
        return
    try:
        server = Server(Store(folder, rules, office), port)
    except InputError:
        if (address := running_on(folder, port)) is None:
            raise
        out.print(f"sumpcheck is already at {address}", soft_wrap=True)
        if not no_browser:
            _open_browser(address)
        return
    out.print(f"sumpcheck is at {server.address}", soft_wrap=True)
    out.print(f"Folder: {folder.resolve()}\nKeep this window open. Press Ctrl+C to stop.", soft_wrap=True)
    if not no_browser:
        threading.Thread(target=_open_browser, args=(server.address,), daemon=True).start()
    with suppress(KeyboardInterrupt):
        server.listen()


def _open_browser(address: str) -> None:
    """The address is printed, so a machine with no browser loses nothing."""
    import webbrowser

    with suppress(Exception):
        webbrowser.open(address)
