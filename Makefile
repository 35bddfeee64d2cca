PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt --editable

.PHONY: demo test lint bench fuzz lowest

# Status 1 means "corrections", which is what a first submittal is there to show.
demo: $(VENV)/.run
	@sh scripts/system-packages pango
	@mkdir -p out
	$(BIN)/sumpcheck check submissions/first-submittal.yaml --pdf out/first-submittal.pdf || [ $$? -eq 1 ]

test: lint
	@sh scripts/system-packages pango poppler chromium
	$(BIN)/pytest --numprocesses auto -rs

lint: $(VENV)/.test
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

bench: $(VENV)/.test
	@sh scripts/system-packages pango
	$(BIN)/python benchmarks/run.py

fuzz: $(VENV)/.test
	$(BIN)/python fuzz/run.py

# The tests of the command, files, reports and app, with every dependency at its lowest version.
lowest:
	$(PYTHON) -m venv --clear .venv-lowest
	$(PYTHON) scripts/lowest-versions > .venv-lowest/lowest.txt
	.venv-lowest/bin/python -m pip install --quiet -c .venv-lowest/lowest.txt -e . pytest httpx hypothesis jsonschema
	.venv-lowest/bin/pytest -q tests/cli tests/files tests/submission tests/report tests/web --ignore-glob '*browser.py'

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "sumpcheck needs Python 3.11 or later. Try: make PYTHON=python3.12")'
	$(PYTHON) -m venv $(VENV) || { rm -f $@; echo "On Debian or Ubuntu: sudo apt install python3-venv"; exit 1; }

$(VENV)/.run: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) .
	@touch $@

$(VENV)/.test: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) '.[test]'
	@touch $@
