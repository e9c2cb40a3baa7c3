"""Every reader, by the name of its module in `readers`. Imports nothing slow."""

# Of formats whose content leaves no doubt, with the suffixes that claim a broken file too.
# Binary ones come first, since looking at a document's lines refuses binary data.
STRICT_READERS = {
    "kfgqpc": "",
    "xlsx": "",
    "docx": "",
    "arrow": "",
    "textgrid": ".textgrid",
    "elan": ".eaf",
    "transcriber": ".trs",
    "mgb": "",
    "vtt": ".vtt",
    "srt": ".srt",
    "mlf": ".mlf",
    "tdf": ".tdf",
    "ctm": ".ctm",
    "stm": ".stm",
    "telephone": "",
    "audacity": "",
    "lhotse": "",
    "whisper": "",
    "pairs": "",
}
# Each of these takes whatever has roughly its shape.
LOOSE_READERS = (
    "lab",
    "tanzil",
    "json",
    "sphinx",
    "fleurs",
    "ljspeech",
    "csv",
    "kaldi",
    "prose",
    "list",
    "text",
)
# The first whose `accepts(document)` is true gives `read(document)`, a stream of `Record`s.
READERS = (*STRICT_READERS, *LOOSE_READERS)

# Sources that are no file: `NAME` or `NAME:...` is given to the module's `read(source, reading)`.
BUILT_IN = {"hf": "hub", "quran": "quran"}
