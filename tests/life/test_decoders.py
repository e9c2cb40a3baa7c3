"""`--to flashlight,vosk,pls`."""

import re
from xml.etree import ElementTree

import numpy as np
import pytest
from support import SAMPLE, lines_of

import lexgen

PLS = "{http://www.w3.org/2005/01/pronunciation-lexicon}"


def test_flashlights_decoder_recognises_each_utterance(here):
    """Set up as torchaudio's `ctc_decoder` does, on a CTC model that makes no mistake."""
    decoding = pytest.importorskip("flashlight.lib.text.decoder", reason="needs flashlight-text")
    reading = pytest.importorskip("flashlight.lib.text.dictionary")
    lexgen.build(SAMPLE, "out", to=["flashlight", "kaldi"], guess="none")
    tokens = reading.Dictionary("out/flashlight/tokens.txt")
    lexicon = reading.load_words("out/flashlight/lexicon.txt")
    words, model = reading.create_word_dict(lexicon), decoding.ZeroLM()
    blank, end = tokens.get_index("-"), tokens.get_index("|")
    trie = decoding.Trie(tokens.index_size(), end)
    for word, spellings in lexicon.items():
        for spelling in spellings:
            trie.insert(list(map(tokens.get_index, spelling)), words.get_index(word), 0)
    trie.smear(decoding.SmearingMode.MAX)
    options = decoding.LexiconDecoderOptions(
        50, tokens.index_size(), 50, 0, 0, -np.inf, 0, False, decoding.CriterionType.CTC
    )
    unknown = words.get_index("<unk>")
    decoder = decoding.LexiconDecoder(options, trie, model, end, blank, unknown, [], False)
    lines = lexgen.phonetize_lines(lines_of(SAMPLE), alphabet="arpabet", guess="none")
    for line, transcript in zip(lines, lines_of(here / "out/kaldi/text"), strict=True):
        said = [token for word in line.words for token in [*str(word).split(), "|"]]
        frames = [index for token in said for index in (tokens.get_index(token), blank)]
        scores = (np.eye(tokens.index_size(), dtype=np.float32)[frames] - 1) * 20
        best = decoder.decode(scores.ctypes.data, *scores.shape)[0]
        assert [words.get_entry(n) for n in best.words if n >= 0] == transcript.split()[1:]


def test_vosk_gets_the_words_that_its_model_lacks(write, here):
    model = write("ar.dic", "باب b aː b\nدار d aː r\nكتب k a t a b a\n")
    text, words = write("text.txt", "بَابْ بَاتْ"), write("list", "دار\nرَكَدْ\n")
    options = {"alphabet": "ipa", "headwords": "bare", "variants": "seen", "max_variants": 1}
    lexgen.build(text, "out", dictionary=model, vocabulary=words, to=["vosk"], **options)
    assert lines_of(here / "out/vosk/extra.dic") == ["بات b aː t", "رَكَدْ r a k a d"]
    assert lines_of(here / "out/vosk/extra.txt") == ["باب بات", "رَكَدْ"]
    with pytest.raises(lexgen.LexgenError, match="q"):
        lexgen.build(write("b.txt", "قَدْ"), "out", dictionary=model, to=["vosk"], **options)


def test_the_w3c_lexicon_follows_the_specification(write, here):
    # In Buckwalter's letters, إ is <, أ is > and ؤ is &.
    text = write("text.txt", "إِنَّ الْمُؤْمِنَ أَخٌ [noise]")
    lexgen.build(text, "out", to=["pls"], script="buckwalter", headwords="bare")
    root = ElementTree.parse(here / "out/pls/lexicon.pls").getroot()
    language = "{http://www.w3.org/XML/1998/namespace}lang"
    assert root.tag == f"{PLS}lexicon"
    assert root.attrib == {"version": "1.0", "alphabet": "ipa", language: "ar"}
    found = {}
    for lexeme in root:
        grapheme, *phonemes = lexeme
        assert (lexeme.tag, grapheme.tag) == (f"{PLS}lexeme", f"{PLS}grapheme")
        assert {phoneme.tag for phoneme in phonemes} == {f"{PLS}phoneme"}
        assert [p.attrib for p in phonemes] == [{"prefer": "true"}] + [{}] * (len(phonemes) - 1)
        assert not any(re.search("[A-Z0-9]", phoneme.text) for phoneme in phonemes)
        found[grapheme.text] = phonemes[0].text
    assert found == {"<n": "ʔinna", "Alm&mn": "lmuʔmina", ">x": "ʔax"}


@pytest.mark.parametrize(
    ("name", "old", "new", "cause"),
    [
        ("flashlight/tokens.txt", "\nB\n", "\n", 'the phone "B" is not in tokens.txt'),
        ("vosk/extra.dic", " B AE: B\n", "\n", "no phones"),
        ("pls/lexicon.pls", "</lexeme>", "", "not well-formed"),
        ("pls/lexicon.pls", ' version="1.0" x', " x", "lacks its namespace, version"),
    ],
)
def test_check_finds_a_fault(write, here, name, old, new, cause):
    lexgen.build(write("text.txt", "بَابٌ"), "out", to=["flashlight", "vosk", "pls"])
    path = here / "out" / name
    path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")
    assert cause in " ".join(fault.cause for fault in lexgen.check("out").faults)
