# Needs only Python 3.11 to 3.13, make and a C compiler.
UV := $(shell command -v uv || echo .tools/bin/uv)
BIN := .venv/bin
PYTEST := $(BIN)/pytest --numprocesses 2 --dist loadfile --no-loadscope-reorder
# Spark's tests run with EXTRAS=--all-extras, and skip without.
EXTRAS :=

.PHONY: demo app test test-slow lint lint-python lint-sql install

demo: install
	$(BIN)/averted demo

app: install
	$(BIN)/averted app

test: lint
	$(PYTEST) -m "not slow"

test-slow: install
	$(PYTEST) -m slow

lint: lint-python lint-sql

lint-python: install
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy

lint-sql: install
	AVERTED_WORKSPACE=target/lint $(BIN)/sqlfluff lint --processes 2 models tests/data

install: $(UV)
	$(UV) sync --frozen --inexact --compile-bytecode $(EXTRAS)

.tools/bin/uv:
	python3 -m venv .tools
	.tools/bin/pip install --quiet uv
