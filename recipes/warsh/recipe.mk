# The Qur'an in the reading of Warsh: the King Fahd Complex's text, version 10, from a mirror of it.

include recipes/source.mk

WARSH_URL ?= https://raw.githubusercontent.com/thetruetruth/quran-data-kfgqpc/281dbbe8eed1370daa5a023b6cd81655cbfd6473/warsh/data/warshData_v10.json
WARSH_SHA256 ?= f05d0dc652fd46b38563cacb13242f76f80db4cc64d25873da0bce157253872f

.PHONY: warsh
warsh: outputs/warsh/manifest.json ## fetch the Qur'an of Warsh (or use SOURCE=file), and build outputs/warsh

corpora/warsh.json: | $(INSTALLED)
	$(BIN)/python recipes/fetch.py '$(WARSH_URL)' $@ '$(WARSH_SHA256)'

outputs/warsh/manifest.json: $(if $(SOURCE),,corpora/warsh.json) \
		$(call new_source,warsh) recipes/warsh/recipe.mk $(ENGINE)
	$(LEXGEN) build --pack warsh -o $(@D) -- $(if $(SOURCE),$(QUOTED_SOURCE),$<)
	$(note_source)
