from lexgen.corpus.utterance import Utterance
from lexgen.g2p.load import load_g2p
from lexgen.g2p.options import G2POptions
from lexgen.lexicon.counting.count import CountOptions, count


def test_times_and_speakers_stay_with_their_utterances():
    utterances = [
        Utterance("a", "قَالَ", "one", 1, "one", "talk", 0.5, 1.25, "ali"),
        Utterance("b", "...", "one", 2, "one", "talk", 2.0, 3.0, "omar"),
        Utterance("c", "ذَهَبَ", "two", 1, "two"),
    ]
    with count(utterances, load_g2p(G2POptions()), CountOptions()) as counts:
        found = dict(row for batch in counts.spool.timings() for row in zip(*batch, strict=True))
    assert found == {"a": ("talk", 0.5, 1.25, "ali", None), "c": ("", None, None, "", None)}
