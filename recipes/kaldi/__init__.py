"""Kaldi, from recordings to word errors. See docs/build/kaldi.md."""
