"""Words in Latin letters: English, French, acronyms, and any other by rule."""
