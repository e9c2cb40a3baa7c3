"""The weights of the dialects' packs, and their figures."""
