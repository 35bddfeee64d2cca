import pytest

from web_support import serving


@pytest.fixture
def app(tmp_path):
    (tmp_path / "desk").mkdir()
    with serving(tmp_path / "desk") as app:
        yield app


@pytest.fixture(scope="module")
def browser():
    from browser_support import chromium

    with chromium() as browser:
        yield browser


@pytest.fixture
def new_tab(browser, app):
    from browser_support import tabs

    with tabs(browser, app) as new_tab:
        yield new_tab
