"""Train a recogniser on lexgen's files and on two others. See docs/build/recogniser.md."""
