"""Training the guesser."""
