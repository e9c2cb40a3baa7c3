"""How much of what is wrong a reviewer meets in the first rows of `review.tsv`."""
