"""Chromium, and the app's controls by label. Every wait is on a condition, and suits a busy machine."""

import os
import shutil
import warnings
from contextlib import contextmanager

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect, sync_playwright

CLEAN = "No corrections; no items for the checker to judge"
PATIENCE = 15_000  # ms
QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]


@contextmanager
def chromium():
    program = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if program is None:
        lack = "THE BROWSER TESTS DID NOT RUN: Chromium is not on PATH. Install it (apt install chromium)."
        if os.environ.get("CI"):
            pytest.fail(lack)
        warnings.warn(lack, stacklevel=1)
        pytest.skip(lack)
    expect.set_options(timeout=PATIENCE)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=QUIET)


@contextmanager
def tabs(browser, app):
    """Opens a page that says yes to every question. No page may raise an error or reach another site."""
    context = browser.new_context(base_url=app.address, viewport={"width": 1366, "height": 768})
    context.set_default_timeout(PATIENCE)
    mishaps = []
    context.on("weberror", lambda it: mishaps.append(it.error))
    context.on("console", lambda it: "Content Security Policy" in it.text and mishaps.append(it.text))
    context.on("request", lambda it: it.url.startswith((app.address, "data:")) or mishaps.append(it.url))

    def open_page(address):
        page = context.new_page()
        page.questions, page.agrees = [], True

        def answer(dialog):
            page.questions.append(dialog.message or dialog.type)
            dialog.accept() if page.agrees else dialog.dismiss()

        page.on("dialog", answer)
        page.goto(address)
        return page

    yield open_page
    context.close()
    assert not mishaps


def box(within, label):
    return within.get_by_label(label, exact=True)


def press(within, name):
    within.get_by_role("button", name=name, exact=True).click()


def group(within, name):
    return within.get_by_role("group", name=name, exact=True)


def fill(within, typed):
    for label, text in typed.items():
        box(within, label).locator("visible=true").fill(text)


def choose(within, chosen):
    for label, words in chosen.items():
        if words in ("Yes", "No"):
            box(group(within, label), words).check()
        else:
            box(within, label).select_option(label=words)


def save(page):
    press(page, "Save")
    expect(page.locator("#saved")).to_have_text("Saved")


def assert_accessible(page):
    violations = Axe().run(page).response["violations"]
    serious = [it for it in violations if it["impact"] in ("serious", "critical")]
    assert not [(it["id"], it["nodes"][0]["html"]) for it in serious], page.url
