# The morphology against a treebank's roots and a vowelled news text, and against its peer.
# Neither file may be shipped, so each recipe says what to put where.

ROOTS ?= corpora/roots.tsv
NEWS ?= corpora/news.txt

.PHONY: morphology bench-morphology

morphology: $(ROOTS) $(NEWS) | $(INSTALLED) ## measure analyze and diacritize on your ROOTS and NEWS
	$(BIN)/pip install --quiet -e '.[neural]'
	$(BIN)/python recipes/morphology/measure.py --roots $(ROOTS) --news $(NEWS) --neural \
	  $(if $(CORPUS),--corpus $(CORPUS))

bench-morphology: $(ROOTS) | $(INSTALLED) ## time analyze against farahidi on the words of your ROOTS
	$(BIN)/pip install --quiet farahidi==0.4.0
	$(BIN)/python recipes/bench/morphology.py $(ROOTS)

$(ROOTS):
	@echo "$@ is missing. Put a table there, or name one with ROOTS=FILE: a header, then a word" \
	  "a row, with tabs between the columns bare, vowelled, root, pos and tag (the last two as in" \
	  "Universal Dependencies). Ours is from the development set of UD_Arabic-PADT." >&2; exit 1

$(NEWS):
	@echo "$@ is missing. Put vowelled text with no punctuation there, a sentence a line, or name" \
	  "it with NEWS=FILE. Ours is the benchmark of the repository abjadai/catt." >&2; exit 1
