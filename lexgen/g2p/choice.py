"""The pack for a corpus, where the user names none."""

from lexgen.corpus.corpus import Corpus
from lexgen.corpus.verses import is_uthmani
from lexgen.g2p.options import G2POptions


def choose_pack(corpus: Corpus, options: G2POptions) -> G2POptions:
    if options.pack is not None:
        return options
    if not (is_uthmani(corpus.sample()) or corpus.has_verses):
        return options
    corpus.note("the text is the Qur'an's, so the pack is hafs; --pack chooses another")
    return options._replace(pack="hafs")
