"""The lexicon and tokens of Flashlight's CTC decoder, which torchaudio's `ctc_decoder` wraps."""

from collections import Counter

import numpy as np

from lexgen.export.columns import lines_of
from lexgen.export.exporter import Export
from lexgen.export.files import SILENCE_PHONE, Encoded, Files
from lexgen.export.segments import some_of
from lexgen.lexicon.arrays import picked

BLANK, WORD_END = "-", "|"  # the defaults of `ctc_decoder`
MOST_HOMOPHONES = 6  # kTrieMaxLabel


def render(export: Export) -> Files:
    lexicon = export.lexicon
    # The end of a word stands for silence too.
    columns = lexicon.columns.where(lexicon.columns.spelt != SILENCE_PHONE.encode())
    fillers = sorted({filler.spelt for filler in lexicon.fillers} - {SILENCE_PHONE})
    crowded = {spelt for spelt, words in Counter(columns.spelt).items() if words > MOST_HOMOPHONES}
    if crowded:
        rows = np.fromiter(map(crowded.__contains__, columns.spelt), bool)
        words = picked(lexicon.headwords, np.unique(columns.words[rows]))
        export.warnings.append(
            f"Flashlight keeps {MOST_HOMOPHONES} words for each pronunciation, and more share one: "
            f"{some_of(words)}; use --headwords bare or --max-variants"
        )
    lines = lines_of(lexicon.encoded_headwords[columns.words], columns.spelt, separator=b"\t")
    ended = (block.replace(b"\n", f" {WORD_END}\n".encode()) for block in lines)
    return {
        "flashlight/lexicon.txt": Encoded(ended),
        "flashlight/tokens.txt": [BLANK, WORD_END, *lexicon.phones, *fillers],
    }
