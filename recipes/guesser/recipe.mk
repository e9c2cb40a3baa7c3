# The guesser's counted words and weights. The texts may not be shipped, so it says what to put where.

TEXTS ?= corpora/guesser

.PHONY: guesser
guesser: $(TEXTS) corpora/hadith.txt | $(INSTALLED) ## retrain the guesser on your TEXTS (twenty minutes or so)
	$(BIN)/pip install --quiet -e '.[neural]'
	TT_ORT_THREADS=1 $(BIN)/python -m recipes.guesser.train $(TEXTS) corpora/hadith.txt corpora/guesser-labels

.PHONY: trigrams
trigrams: $(TEXTS) | $(INSTALLED) ## count anew the letter trigrams of spell, from your TEXTS
	$(BIN)/python -m recipes.guesser.trigrams $(TEXTS)

$(TEXTS):
	@echo "$@ is missing. Put the sources there, or name their folder with TEXTS=FOLDER." \
	  "docs/packs/morphology.md lists each file, with where it comes from." >&2; exit 1
