"""What an aligner heard: which pronunciation of each word, and the pauses between them."""
