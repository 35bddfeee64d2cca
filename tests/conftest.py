import uuid

import pytest

from sumpcheck.report import pdf


@pytest.fixture
def no_pango(monkeypatch):
    """Letters are then HTML, which is also much the quicker to make."""

    def refuse(html):
        raise pdf.NoPango

    monkeypatch.setattr(pdf, "to_pdf", refuse)


@pytest.fixture(autouse=True)
def own_settings(monkeypatch, tmp_path_factory):
    """No test reads or writes the name of the person who runs it."""
    monkeypatch.setenv("XDG_CONFIG_HOME", str(tmp_path_factory.getbasetemp() / uuid.uuid4().hex))
