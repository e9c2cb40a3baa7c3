# `make` installs lexgen into .venv and builds a dictionary. `make help` lists the targets.

PYTHON ?= python3
VENV := .venv
BIN := $(VENV)/bin
LEXGEN := $(BIN)/lexgen
INSTALLED := $(VENV)/installed
INSTALL_EXTRAS ?= $(BIN)/pip install --no-compile
# Editing any rule or any line of code rebuilds every dictionary.
ENGINE := $(INSTALLED) $(shell find lexgen -type f ! -name '*.pyc')

# Make cannot depend on a variable, or on a file with a space in its name. It can on a file that
# this writes from a command's output, and that is rewritten only when it would change.
keep-if-same = mkdir -p $(@D) && $(1) > $@.new && { cmp -s $@.new $@ && rm $@.new || mv $@.new $@; }

.DELETE_ON_ERROR:
.PHONY: all quran sample test lint extras packaging lowest help clean

all: transcripts $(if $(SOURCE),,quran)

quran: outputs/quran/manifest.json ## build the Qur'an's dictionary in outputs/quran

outputs/quran/manifest.json: $(ENGINE)
	$(LEXGEN) build quran -o $(@D)

sample: outputs/sample/manifest.json ## build the sample's dictionary in outputs/sample

outputs/sample/manifest.json: corpora/sample.txt $(ENGINE)
	$(LEXGEN) build $< -o $(@D)

test: $(INSTALLED)-dev ## run the tests
	$(BIN)/pytest --numprocesses auto --maxprocesses 4 --dist loadfile

lint: $(INSTALLED)-dev $(INSTALLED)-fst ## run ruff, mypy and import-linter
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

extras: $(INSTALLED)-cluster,french,fst,hub,neural ## install every extra, so that no test is skipped

packaging: ## install a wheel and the last commit afresh, and build with each
	PYTHON=$(PYTHON) bash tests/packaging.sh

lowest: ## test the extra hub with the oldest datasets that it allows
	PYTHON=$(PYTHON) bash tests/lowest.sh

help: ## list the targets
	@sed -n 's/^\([a-z-]*\):.*## \(.*\)/make \1: \2/p' $(MAKEFILE_LIST)

clean: ## remove the builds
	rm -rf outputs/*/

$(INSTALLED): setup.cfg
	$(PYTHON) -m venv $(VENV)
	$(BIN)/pip install --quiet --editable .
	touch $@

# One stamp for each extra of setup.cfg.
$(INSTALLED)-%: $(INSTALLED)
	$(INSTALL_EXTRAS) --quiet --editable '.[$*]'
	touch $@

include $(wildcard recipes/*/recipe.mk)
