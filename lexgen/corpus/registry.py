"""Every reader, by the name of its module in `readers`. Imports nothing slow."""

# The first whose `accepts(document)` is true gives `read(document)`, a stream of `Record`s.
# Binary formats come first, since looking at a document's lines refuses binary data.
READERS = (
    "xlsx",
    "docx",
    "arrow",
    "lab",
    "tanzil",
    "json",
    "sphinx",
    "csv",
    "prose",
    "kaldi",
    "list",
    "text",
)

# Sources that are no file: `NAME` or `NAME:...` is given to the module's `read(source, reading)`.
BUILT_IN = {"hf": "hub", "quran": "quran"}
