"""Vowels for words that lack them."""
