"""The letter dictionary that others are measured against."""

import re

from support import ROOT, assert_promises, lines_of, rows_of

import lexgen


def test_a_word_has_one_entry_which_is_its_letters(write, tmp_path):
    """However it is marked or misspelt: plain typing sends msa's words to the guesser."""
    texts = ["انا ذاهب الى المدرسه فى الصباح", "ذَهَبَ ذَهَبٌ ذهب إِلَى الْمَدْرَسَةِ", "هى التى اتت"] * 30
    out = tmp_path / "out"
    lexgen.build(write("in.txt", "\n".join(texts)), out, pack="graphemes", alphabet="ipa")
    words = sorted(set(re.sub("[\u064b-\u0652]", "", " ".join(texts)).split()))
    found = [(row["word"], row["phones"]) for row in rows_of(out / "lexicon.tsv")]
    assert found == [(word, " ".join(word)) for word in words]


def test_its_transcripts_and_files_are_those_of_msa(write, tmp_path):
    texts = [
        line.split(" ", 1)[1]
        for line in lines_of(ROOT / "corpora/transcripts.txt")
        if "[" not in line
    ]
    texts.append("اشترى «iPad» بسعر 21 دولارا، ثم قال ﷺ")
    source, options = write("in.txt", "\n".join(texts)), {"to": "kaldi,sphinx,mfa,htk,k2"}
    for pack in "msa", "graphemes":
        lexgen.build(source, tmp_path / pack, pack=pack, **options)
    ours, theirs = tmp_path / "graphemes", tmp_path / "msa"
    assert lines_of(ours / "kaldi/text") == lines_of(theirs / "kaldi/text")
    assert assert_promises(ours, texts, pack="graphemes")["rejected"] == 0
    assert lexgen.check(ours).faults == ()
