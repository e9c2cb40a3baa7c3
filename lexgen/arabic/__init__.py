"""The Arabic that is code: morphology, guessed vowels, numbers, and the Qur'an's text."""
