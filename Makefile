PYTHON ?= python3
BIN := .venv/bin
LOWEST := .venv/lowest
PINNED := --constraint constraints.txt
WITH_TOOLS := PATH="$(CURDIR)/$(BIN):$$PATH"

.PHONY: runtime site serve demo test lint format bench lowest pins

site: runtime
	$(BIN)/cenostrop build --runtime _runtime

serve: runtime
	$(BIN)/cenostrop serve --runtime _runtime

# The browser's Python and PDF reader. Nothing is fetched while the folder is up to date.
runtime: .venv/.product
	$(BIN)/cenostrop runtime --out _runtime

# A fictional catalogue that is in force today, and shows what the real one cannot yet.
demo: runtime
	$(BIN)/python -m tests.invented.demo _demo
	$(BIN)/cenostrop serve --catalogue _demo --runtime _runtime

test: .venv/.development runtime
	$(BIN)/python -m tests.system_tools
	$(BIN)/pytest --numprocesses auto --dist worksteal

lint: .venv/.development node_modules/.package-lock.json
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(WITH_TOOLS) node_modules/.bin/biome ci --error-on-warnings
	$(WITH_TOOLS) node_modules/.bin/tsc
	$(BIN)/zizmor --offline .github
	$(BIN)/check-jsonschema --check-metaschema schema/*.json
	$(BIN)/check-jsonschema --builtin-schema github-workflows .github/workflows/*.yml
	$(BIN)/check-jsonschema --builtin-schema github-actions .github/actions/*/action.yml
	$(BIN)/check-jsonschema --builtin-schema github-issue-forms .github/ISSUE_TEMPLATE/*.yml
	$(BIN)/check-jsonschema --builtin-schema dependabot .github/dependabot.yml
	$(BIN)/check-jsonschema --builtin-schema gitlab-ci docs/examples/gitlab-ci.yml

format: .venv/.development node_modules/.package-lock.json
	$(BIN)/ruff check --fix-only
	$(BIN)/ruff format
	$(WITH_TOOLS) node_modules/.bin/biome check --write

bench: .venv/.development runtime
	$(BIN)/pip install --quiet $(PINNED) --editable '.[bench]'
	$(BIN)/python -m tests.system_tools
	$(BIN)/python -m tests.benchmarks $(ONLY)

# Tests the product with each of its dependencies at the lowest version that pyproject.toml allows.
lowest:
	$(PYTHON) -m venv --clear $(LOWEST)
	$(PYTHON) -m tests.lowest_versions > $(LOWEST)/constraints.txt
	$(LOWEST)/bin/pip install --quiet --constraint $(LOWEST)/constraints.txt hatchling editables
	$(LOWEST)/bin/pip install --quiet --constraint $(LOWEST)/constraints.txt --no-build-isolation --editable '.[dev]'
	$(LOWEST)/bin/cenostrop runtime --out _runtime
	$(LOWEST)/bin/python -m tests.system_tools
	$(LOWEST)/bin/pytest --numprocesses auto --dist worksteal $(or $(ONLY),--ignore tests/project/test_installed.py)

# Moves every Python dependency to its newest release.
pins:
	rm -rf .venv
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --editable '.[dev,bench]'
	$(BIN)/pip freeze --exclude-editable > constraints.txt

.venv/.product: pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet $(PINNED) --editable .
	touch $@

.venv/.development: .venv/.product
	$(BIN)/pip install --quiet $(PINNED) --editable '.[dev]'
	touch $@

# Node comes from PyPI with the development tools.
node_modules/.package-lock.json: package-lock.json .venv/.development
	$(WITH_TOOLS) npm ci --no-audit --no-fund
