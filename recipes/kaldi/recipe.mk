# Train Kaldi on lexgen's files with several dictionaries, and compare their word errors.
# See docs/build/kaldi.md.

KALDI_WORK ?= outputs/kaldi
KALDI_DICTIONARIES ?= graphemes spoken spoken-refined
KALDI_FLAGS_graphemes ?= --pack graphemes
KALDI_FLAGS_spoken ?= --style spoken
KALDI_FLAGS_split ?= --style spoken --diphthongs split
KALDI_FLAGS_stress ?= --style spoken --stress
KALDI_FLAGS_allophone ?= --style spoken --level allophone
KALDI_LM ?= --lm 2
KALDI_JOBS ?= 1
KALDI_SIZE ?= 1000 6000
KALDI_SEARCH ?= --beam=13 --max-active=1000 --acoustic-scale=0.0714
export SPEECH TEST READ_FLAGS KALDI_ROOT KALDI_JOBS

KALDI := bash recipes/kaldi/run.sh $(KALDI_WORK)
KALDI_REFINED := $(filter %-refined,$(KALDI_DICTIONARIES))
KALDI_TRAINED := $(sort $(KALDI_DICTIONARIES:%-refined=%))
kaldi-each = $(patsubst %,$(KALDI_WORK)/%/$(2),$(1))

.PHONY: kaldi kaldi-tools
kaldi: $(KALDI_WORK)/errors.txt ## compare dictionaries with Kaldi on SPEECH=CORPUS
	@cat $<

kaldi-tools:
	@test -e "$$SPEECH" || { echo "SPEECH=$$SPEECH is no corpus of recordings;" \
	  "run make kaldi SPEECH=PATH (see docs/build/kaldi.md)" >&2; exit 1; }
	@$(KALDI) tools

$(KALDI_WORK)/speech.list: kaldi-tools
	@$(call keep-if-same,{ printf '%s\n' "$$READ_FLAGS" "$$TEST"; \
	  find -L "$$(realpath -- "$$SPEECH")" $${TEST:+"$$(realpath -- "$$TEST")"} \
	    -type f -printf '%p %s %T@\n' | sort; })

$(KALDI_WORK)/size: kaldi-tools
	@$(call keep-if-same,echo $(KALDI_SIZE))

$(call kaldi-each,$(KALDI_TRAINED),flags): $(KALDI_WORK)/%/flags: kaldi-tools
	@$(call keep-if-same,printf '%s\n' $(KALDI_LM) $(BUILD_FLAGS) $(KALDI_FLAGS_$*))

$(KALDI_WORK)/splits/about.txt: $(KALDI_WORK)/speech.list recipes/kaldi/splits.py | $(INSTALLED)
	$(BIN)/python -m recipes.kaldi.splits $(READ_FLAGS) -o $(@D) -- "$$SPEECH" $${TEST:+"$$TEST"}

# With the user's own tokens as headwords, all dictionaries have the same words.
$(call kaldi-each,$(KALDI_TRAINED),build/manifest.json): $(KALDI_WORK)/%/build/manifest.json: \
    $(KALDI_WORK)/%/flags $(KALDI_WORK)/splits/about.txt $(ENGINE)
	$(LEXGEN) build $(foreach s,train test,--split $(s)=$(KALDI_WORK)/splits/$(s)/text) \
	  --reader kaldi --headwords original --to kaldi -o $(@D) \
	  $(KALDI_LM) $(BUILD_FLAGS) $(KALDI_FLAGS_$*)

$(call kaldi-each,$(KALDI_REFINED),build/manifest.json): \
    $(KALDI_WORK)/%-refined/build/manifest.json: \
    $(KALDI_WORK)/%/build/manifest.json $(KALDI_WORK)/%/model/done
	$(LEXGEN) refine $(<D) $(KALDI_WORK)/$*/model -o $(@D)

# These change only with the files that they sum, so that an edit which changes no entry trains
# nothing again, and another language model is only decoded with.
$(KALDI_WORK)/%/training.sum: $(KALDI_WORK)/%/build/manifest.json
	@$(call keep-if-same,cat $(<D)/kaldi/dict/* $(<D)/kaldi/data/train/* | cksum)

$(KALDI_WORK)/%/decoding.sum: $(KALDI_WORK)/%/build/manifest.json kaldi-tools
	@$(call keep-if-same,echo $(KALDI_SEARCH) | cat - $(<D)/kaldi/dict/* $(<D)/lm/*.arpa | cksum)

$(KALDI_WORK)/features/done: $(KALDI_WORK)/splits/about.txt \
    | $(call kaldi-each,$(firstword $(KALDI_TRAINED)),build/manifest.json)
	$(KALDI) features $(firstword $(KALDI_TRAINED))

$(call kaldi-each,$(KALDI_TRAINED),model/done): $(KALDI_WORK)/%/model/done: \
    $(KALDI_WORK)/%/training.sum $(KALDI_WORK)/features/done $(KALDI_WORK)/size
	$(KALDI) train $* $(KALDI_SIZE)

$(call kaldi-each,$(KALDI_TRAINED),heard.txt): $(KALDI_WORK)/%/heard.txt: \
    $(KALDI_WORK)/%/decoding.sum $(KALDI_WORK)/%/model/done
	$(KALDI) decode $* $* $(KALDI_SEARCH)

$(call kaldi-each,$(KALDI_REFINED),heard.txt): $(KALDI_WORK)/%-refined/heard.txt: \
    $(KALDI_WORK)/%-refined/decoding.sum $(KALDI_WORK)/%/model/done
	$(KALDI) decode $*-refined $* $(KALDI_SEARCH)

$(KALDI_WORK)/errors.txt: $(call kaldi-each,$(KALDI_DICTIONARIES),heard.txt) kaldi-tools
	@$(BIN)/python -m recipes.kaldi.score $(@D) $(KALDI_DICTIONARIES) > $@
