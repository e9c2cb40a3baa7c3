# Train SphinxTrain on lexgen's files, and decode new speakers. See docs/build/recogniser.md.

RECOGNISER ?= outputs/recogniser
SPHINX_PACKAGES := sphinxtrain sphinxbase-utils pocketsphinx espeak-ng sox
SPHINX := $(BIN)/python -m recipes.sphinx
SPHINX_RIVALS := letters espeak-ng
SPHINX_DICTIONARIES := lexgen $(SPHINX_RIVALS)
sphinx-scripts = recipes/steps.py $(patsubst %,recipes/sphinx/%.py,files $(1))
sphinx-each = $(patsubst %,$(RECOGNISER)/%/$(2),$(1))
# As the variables stand, whatever they hold: the shell gets them from its environment.
export SPEECH BUILD_FLAGS

.PHONY: recogniser sphinx-packages sphinx-always
recogniser: $(RECOGNISER)/errors.txt ## train and test a recogniser on SPEECH=FOLDER or TAR
	@cat $<

sphinx-packages:
	@bash recipes/sphinx/install.sh $(SPHINX_PACKAGES)

$(RECOGNISER)/speech.list: sphinx-always
	@test -e "$$SPEECH" || { echo "SPEECH=$$SPEECH is no folder or tar of recordings;" \
	  "run make recogniser SPEECH=PATH (see docs/build/recogniser.md)" >&2; exit 1; }
	@$(call keep-if-same,find -L "$$(realpath -- "$$SPEECH")" -type f -printf '%p %s %T@\n' | sort)

$(RECOGNISER)/build.flags: sphinx-always
	@$(call keep-if-same,printf '%s\n' "$$BUILD_FLAGS")

$(RECOGNISER)/data/utt2spk: $(RECOGNISER)/speech.list \
    $(call sphinx-scripts,prepare recordings sphinxtrain) | $(INSTALLED) sphinx-packages
	$(SPHINX).prepare -- "$$SPEECH" $(@D)

# With the user's own tokens as headwords, all three dictionaries start from the same spellings.
# The test speakers' build serves only as the reference: their words, cut from their punctuation.
$(RECOGNISER)/train/manifest.json $(RECOGNISER)/test/manifest.json: $(RECOGNISER)/%/manifest.json: \
    $(RECOGNISER)/data/utt2spk $(RECOGNISER)/build.flags $(ENGINE)
	$(LEXGEN) build $(<D)/$*.txt --reader kaldi --headwords original --lm 2 $(BUILD_FLAGS) -o $(@D)

# Copied only where they differ, so that an edit which changes no entry trains nothing again.
$(RECOGNISER)/lexgen/etc/lexgen.dic: $(RECOGNISER)/train/manifest.json
	@diff -rq $(<D)/sphinx $(@D) > /dev/null 2>&1 || { mkdir -p $(@D) && cp -v $(<D)/sphinx/* $(@D); }

$(call sphinx-each,$(SPHINX_RIVALS),etc/lexgen.dic): $(RECOGNISER)/%/etc/lexgen.dic: \
    $(RECOGNISER)/lexgen/etc/lexgen.dic $(call sphinx-scripts,rivals)
	$(SPHINX).rivals $* $(<D) $(@D)

$(RECOGNISER)/bigrams.arpa: $(RECOGNISER)/train/manifest.json
	@$(call keep-if-same,cat $(<D)/lm/lexgen.arpa)

$(call sphinx-each,$(SPHINX_DICTIONARIES),model/means): $(RECOGNISER)/%/model/means: \
    $(RECOGNISER)/%/etc/lexgen.dic $(RECOGNISER)/data/utt2spk $(call sphinx-scripts,train sphinxtrain)
	$(SPHINX).train $(RECOGNISER)/$* $(RECOGNISER)/data

$(call sphinx-each,$(SPHINX_DICTIONARIES),heard.txt): $(RECOGNISER)/%/heard.txt: \
    $(RECOGNISER)/%/model/means $(RECOGNISER)/bigrams.arpa $(call sphinx-scripts,decode)
	$(SPHINX).decode $(@D) $(RECOGNISER)/data $(RECOGNISER)/bigrams.arpa

$(RECOGNISER)/errors.txt: $(call sphinx-each,$(SPHINX_DICTIONARIES),heard.txt) \
    $(RECOGNISER)/test/manifest.json $(call sphinx-scripts,score)
	$(SPHINX).score $(@D) $(SPHINX_DICTIONARIES) > $@
