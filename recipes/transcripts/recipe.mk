# The main job: unvowelled transcripts to a dictionary. With no SOURCE of the user's, real text
# stands in: the first thousand hadith of al-Bukhari, without their marks.

include recipes/source.mk

.PHONY: transcripts

transcripts: outputs/transcripts/manifest.json ## build outputs/transcripts from SOURCE=your transcripts

corpora/bare-hadith.txt: corpora/hadith.txt recipes/transcripts/strip.py
	$(BIN)/python recipes/transcripts/strip.py $< 1000 $@

outputs/transcripts/manifest.json: $(if $(SOURCE),,corpora/bare-hadith.txt) \
		$(call new_source,transcripts) recipes/transcripts/recipe.mk $(ENGINE)
	$(LEXGEN) build -o $(@D) -- $(if $(SOURCE),$(QUOTED_SOURCE),$<)
	$(note_source)
