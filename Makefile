PYTHON ?= python3
JOBS ?= 1
BIN := .venv/bin

.PHONY: demo install test lint schema bench literature

demo: install
	$(BIN)/msrel evaluate examples/cooling-loop.yaml

install: .venv/installed

test: lint
	$(BIN)/pytest -q

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

schema: install
	$(BIN)/msrel schema > schemas/model.schema.json.new
	mv schemas/model.schema.json.new schemas/model.schema.json

bench: install
	$(BIN)/python -m benchmarks $(SUITES)

literature: install
	$(BIN)/python -m benchmarks.literature --jobs $(JOBS) $(EXAMPLES)

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install -q -e .
	touch $@

.venv/installed-dev: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install -q -e ".[dev]"
	touch $@ .venv/installed
