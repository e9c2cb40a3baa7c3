# lexgen against its peers. `make bench BENCH_FLAGS=--help` lists the cases and options.

PEERS := corpora/peers
# Whole, the peers take hours. SAMPLE=0 runs them on every token.
SAMPLE ?= 20000
BENCH_TEXT ?= corpora/hadith.txt

.PHONY: bench
bench: $(BENCH_TEXT) $(PEERS)/installed $(INSTALLED) ## time lexgen and its peers; CASES=... picks
	@bash recipes/sphinx/install.sh espeak-ng
	@$(BIN)/python -m recipes.bench --text $< --peers $(PEERS) --sample $(SAMPLE) \
	  $(BENCH_FLAGS) $(CASES)

.PHONY: bench-formats
bench-formats: $(BENCH_TEXT) $(INSTALLED) ## time builds of STM and TextGrids against plain text
	@$(BIN)/python -m recipes.bench.formats $<

# An environment of their own keeps the peers, and what they need, out of lexgen's.
$(PEERS)/installed: recipes/bench/peers.txt
	$(PYTHON) -m venv --clear $(@D)
	$(@D)/bin/pip install --quiet --requirement $<
	touch $@
