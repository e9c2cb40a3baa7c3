# How well review.tsv is ordered. NEWS is that of recipes/morphology.

.PHONY: review
review: $(NEWS) | $(INSTALLED) ## count the wrong guesses in the first rows of the review of your NEWS
	$(BIN)/python -m recipes.review.curve $<
