# The dialects' weights and figures. The tables may not be shipped, so it says what to put where.

TABLES ?= corpora/dialects

.PHONY: dialects dialect-figures
dialects: $(TABLES) | $(INSTALLED) ## learn the dialects' weights from your TABLES (2 minutes)
	$(BIN)/python -m recipes.dialects.train $(TABLES)

dialect-figures: $(TABLES) | $(INSTALLED) ## cross-validate the dialects' packs on your TABLES (8 minutes)
	$(BIN)/python -m recipes.dialects.measure $(TABLES)

$(TABLES):
	@echo "$@ is missing. Put the tables there, or name their folder with TABLES=FOLDER." \
	  "docs/packs/dialects.md lists each file, with where it comes from." >&2; exit 1
