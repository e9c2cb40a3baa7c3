# Tashkeela 0.3, by Zerrouki and Balla (GPL 2): a gigabyte of vowelled books and articles.

include recipes/source.mk

TASHKEELA_URL ?= https://sourceforge.net/projects/tashkeela/files/Tashkeela-arabic-diacritized-text-utf8-0.3.zip/download
TASHKEELA_SHA256 ?= bfa2353cabaf4f1e8962f411201e4a4f936a70fa4981758d8994b35d7cf37b33

.PHONY: tashkeela
tashkeela: outputs/tashkeela/manifest.json ## fetch Tashkeela (or use SOURCE=zip or folder), and build outputs/tashkeela

corpora/tashkeela.zip: | $(INSTALLED)
	$(BIN)/python recipes/fetch.py '$(TASHKEELA_URL)' $@ '$(TASHKEELA_SHA256)'

outputs/tashkeela/manifest.json: $(if $(SOURCE),,corpora/tashkeela.zip) \
		$(call new_source,tashkeela) recipes/tashkeela/recipe.mk $(ENGINE)
	$(LEXGEN) build --reader prose --sentences -o $(@D) -- $(if $(SOURCE),$(QUOTED_SOURCE),$<)
	$(note_source)
