"""A dictionary fitted to what an aligner heard."""
