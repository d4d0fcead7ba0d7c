PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test check bench

demo: .venv/ready-web
	@$(BIN)/exgen demo

test: .venv/ready-dev
	$(BIN)/python -m pytest -n auto

check: .venv/ready-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/exgen lint --strict

bench: .venv/ready-bench
	$(BIN)/python -m benchmarks

# One marker for each extra of pyproject.toml, so that the demo need not wait for the test tools.
.venv/ready-%: pyproject.toml
	@$(PYTHON) -c "import sys; sys.exit(sys.version_info < (3, 11) and 'exgen needs Python 3.11 or later: make PYTHON=python3.12')"
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --editable ".[$*]"
	@touch $@
