"""Work for the queue's workers. They import it by name, which they cannot do with a test's own module."""

import os
import time
from unittest import mock

from sumpcheck.queue import one_filing


def squared(number):
    """The first task is slow, so that later ones overtake it. A negative one takes its process down."""
    if number < 0:
        os._exit(9)
    time.sleep(0.3 if number == 0 else 0)
    return number * number


def marked(path):
    """The first task outlasts all that may be started meanwhile, and tells how many that was."""
    path.touch()
    if path.name == "0":
        time.sleep(1.5)
    return len(list(path.parent.iterdir()))


def fragile(order, filing):
    """The real check, but for a filing that kills its worker and one on which the engine raises."""
    if filing.path.stem == "b-kills":
        os._exit(9)
    if filing.path.stem == "c-raises":
        with mock.patch.object(one_filing, "check_file", side_effect=ZeroDivisionError):
            return one_filing.outcome_of(order, filing)
    return one_filing.outcome_of(order, filing)


def hiding_pango(tmp_path):
    """A folder for the module path, whose WeasyPrint fails as the real one does without Pango."""
    (folder := tmp_path / "no-pango").mkdir()
    (folder / "weasyprint.py").write_text("raise OSError('cannot load library libgobject-2.0-0')")
    return str(folder)
