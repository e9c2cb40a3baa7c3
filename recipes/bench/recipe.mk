# lexgen against its peers. `make bench BENCH_FLAGS=--help` lists the cases and options.

PEERS := corpora/peers
# Whole, the peers take hours. SAMPLE=0 runs them on every token.
SAMPLE ?= 20000
BENCH_TEXT ?= corpora/hadith.txt
# The commit against which `spell` is timed.
EARLIER ?= ab4f084

.PHONY: bench
bench: $(BENCH_TEXT) $(if $(filter warsh,$(CASES)),corpora/warsh.json) $(PEERS)/installed corpora/lexgen-$(EARLIER) $(INSTALLED) ## time lexgen and its peers; CASES=... picks
	@bash recipes/sphinx/install.sh espeak-ng
	@$(BIN)/python -m recipes.bench --text $< --peers $(PEERS) --sample $(SAMPLE) \
	  --earlier corpora/lexgen-$(EARLIER) $(BENCH_FLAGS) $(CASES)

.PHONY: bench-formats
bench-formats: $(BENCH_TEXT) $(INSTALLED) ## time builds of STM and TextGrids against plain text
	@$(BIN)/python -m recipes.bench.formats $<

.PHONY: bench-vocabulary
bench-vocabulary: $(BENCH_TEXT) $(PEERS)/installed $(INSTALLED) ## build an ARPA model's 500,000 words
	@bash recipes/sphinx/install.sh espeak-ng
	@$(BIN)/python -m recipes.bench.vocabulary $< --peers $(PEERS) $(BENCH_FLAGS)

# An environment of their own keeps the peers, and what they need, out of lexgen's.
$(PEERS)/installed: recipes/bench/peers.txt
	$(PYTHON) -m venv --clear $(@D)
	$(@D)/bin/pip install --quiet --requirement $<
	touch $@

# Without the history, only the case `spell` fails.
corpora/lexgen-%:
	-git archive --prefix=$@/ $* lexgen | tar -x
