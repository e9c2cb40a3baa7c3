"""The fast path, which sees words through their edges, equals rewriting whole phrases."""

from itertools import accumulate, count

import pytest
import regex
from hypothesis import given, settings
from hypothesis import strategies as st
from whole_phrases import rewrite_phrase

from lexgen.g2p.phonetizer import Phonetizer
from lexgen.g2p.transcriber import Transcriber
from lexgen.loader.load import load_pack
from lexgen.loader.pack import SYLLABLES
from lexgen.phonology.phones import without_stress
from lexgen.rules.running import BREAKS, PAUSE
from lexgen.rules.symbols import END, START


def with_dots(text, syllabifier):
    """A dot before each syllable, found by cutting each whole phrase."""
    phrases = []
    for phrase in text.split(PAUSE):
        words = regex.findall(f"{START}(.*?){END}", phrase)
        starts = {0, *accumulate(len(s.codes) for s in syllabifier.phrase(words))}
        places = count()
        dotted = ("".join("." * (next(places) in starts) + c for c in word) for word in words)
        phrases.append("".join(f"{START}{word}{END}" for word in dotted))
    return PAUSE.join(phrases)


@pytest.mark.parametrize("name", ["msa", "hafs"])
def test_edges_are_enough(name):
    pack = load_pack(name)
    level = list(pack.levels)[-1]
    transcriber = Transcriber(Phonetizer(pack, level))
    written = sorted({word for _, _, example in pack.examples for word in example.text.split()})
    forms = {word: transcriber.transcribe([word]).forms[0] for word in written}
    words = [word for word, form in forms.items() if form not in BREAKS]
    syllabifier = pack.syllabifier()

    @settings(max_examples=60)
    @given(
        st.lists(st.lists(st.sampled_from(words), min_size=1, max_size=6), min_size=4, max_size=8)
    )
    def check(phrases):
        tokens, _, said = transcriber.transcribe(map(" ".join, phrases))
        text = PAUSE + "".join(
            f"{START}{transcriber.word(token).spelling}{END}" if token.word else PAUSE
            for token in tokens
        )
        for stage in pack.levels[level]:
            if stage is SYLLABLES:
                text = with_dots(text, syllabifier)
            for rule in stage.rules:
                for rewrite in rule.rewrites:
                    text = rewrite_phrase(rewrite, text)
        text = without_stress(text).replace(".", "")
        assert regex.findall(f"{START}(.*?){END}", text) == [s for s in said if s not in BREAKS]

    check()
