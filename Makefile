PYTHON ?= python3
BIN := .venv/bin
# An editable install has no bytecode, and start-up is three times slower where Python may not write any.
COMPILE := $(BIN)/python -m compileall -q semantics solver properties reports sumlab

.PHONY: demo test lint docs bench

demo: .venv/.installed
	@for file in examples/judgments/*.rs; do $(BIN)/sumlab prove $$file || exit 1; done
	@mkdir -p out
	@$(BIN)/sumlab prove -d type-set 'for<T, U> T | A == U | A => T == U' --html out/counterexample.html; test $$? = 1

test: .venv/.installed-test
	$(BIN)/pytest -q -n auto --dist worksteal

lint: .venv/.installed-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

docs: .venv/.installed
	$(BIN)/python -m reports.reference.markdown > docs/rules.md

bench: .venv/.installed
	$(BIN)/python -m bench.speed

$(BIN)/pip:
	$(PYTHON) -m venv .venv

.venv/.installed: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check --editable .
	@$(COMPILE)
	@touch $@

.venv/.installed-%: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check --editable '.[$*]'
	@$(COMPILE)
	@touch $@
