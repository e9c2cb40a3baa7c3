"""Rules over thousands of words at once, as operations on arrays. This bears on speed alone."""
