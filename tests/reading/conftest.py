import shutil

import pytest

from sumpcheck._resources import SAMPLES
from support import run


@pytest.fixture
def plans(tmp_path):
    return shutil.copy(SAMPLES / "sample-plans.pdf", tmp_path / "plans.pdf")


@pytest.fixture
def filing(plans, tmp_path):
    """Read from the sample plans, and not yet confirmed."""
    assert run("read", plans, "--out", tmp_path / "job.yaml", "--rules", "los-angeles-2011").exit_code == 0
    return tmp_path / "job.yaml"
