"""The pack for a corpus, where the user names none."""

from lexgen.corpus.corpus import Corpus
from lexgen.corpus.editions import WARSH, reading_of
from lexgen.g2p.load import G2P, load_g2p
from lexgen.g2p.options import G2POptions
from lexgen.g2p.ways import with_all_ways
from lexgen.text.letters import ARABIC


def g2p_for(
    corpus: Corpus,
    options: G2POptions,
    *,
    whole_pack: bool = False,
    alphabet: str = "ipa",
    all_ways: bool = False,
) -> G2P:
    options = _with_pack(corpus, options)
    options = with_all_ways(options) if all_ways else options
    g2p = load_g2p(options, whole_pack=whole_pack, alphabet=alphabet)
    g2p.language.warn_of_misfit(corpus.sample)
    keep_latin_for(g2p, corpus)
    if not g2p.transcriber.guessing or g2p.options.habits is not None:
        return g2p
    g2p.transcriber.guessing.adopt(habits := g2p.language.habits(corpus.sample()))
    if usual := [name for name, how in habits if how == "usual"]:
        corpus.note(f"the guesses allow for what the text shows: {', '.join(usual)}")
    return g2p._replace(options=g2p.options._replace(habits=habits))


def keep_latin_for(g2p: G2P, corpus: Corpus) -> None:
    """Latin letters are no transliteration to a pack that reads them itself."""
    if not any(map(ARABIC.match, g2p.pack.alphabet)) or "b" in g2p.pack.alphabet:
        corpus.keep_latin()


def _with_pack(corpus: Corpus, options: G2POptions) -> G2POptions:
    if options.pack is not None:
        return options
    reading = reading_of(corpus.sample())
    if reading == WARSH:
        corpus.note("the text is the Qur'an's in the reading of Warsh, so the pack is warsh")
        return options._replace(pack=WARSH)
    if not (reading or corpus.has_verses):
        return options
    corpus.note("the text is the Qur'an's, so the pack is hafs; --pack chooses another")
    return options._replace(pack="hafs")
