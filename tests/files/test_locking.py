import subprocess
import sys

import pytest

from sumpcheck.errors import InputError
from sumpcheck.files import locking
from sumpcheck.files.locking import FolderLock

START = """
import sys, time
from pathlib import Path
from sumpcheck.files.locking import FolderLock
folder = Path(sys.argv[1])
"""
COUNT = """
for _ in range(25):
    with FolderLock(folder):
        count = int((folder / "count").read_text())
        time.sleep(0.002)
        (folder / "count").write_text(str(count + 1))
"""
HOLD = """
with FolderLock(folder):
    print("held", flush=True)
    sys.stdin.read()
"""


def program(text, folder):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    return subprocess.Popen([sys.executable, "-c", START + text, str(folder)], **pipes)


def test_programs_that_share_a_folder_take_turns(tmp_path):
    (tmp_path / "count").write_text("0")
    for it in [program(COUNT, tmp_path) for _ in range(3)]:
        it.communicate()
    assert (tmp_path / "count").read_text() == "75"


def test_a_holder_is_waited_for_and_a_killed_one_is_not(tmp_path, monkeypatch):
    lock = FolderLock(tmp_path)
    with program(HOLD, tmp_path) as holder, monkeypatch.context() as patch:
        assert holder.stdout.readline().strip() == b"held"
        patch.setattr(locking, "_TIMEOUT", 0.1)
        with pytest.raises(InputError, match="still saving"), lock:
            pass
        holder.kill()
    with lock, lock:
        pass
    assert list(tmp_path.iterdir()) == []
