"""Spanish and the accents."""

import pytest
from support import SAMPLE, lines_of, said

import lexgen
from lexgen.api.pack_test import score_pack


def test_spanish_against_wiktionary(data):
    score = score_pack(data / "spanish-wikipron.tsv", pack="spanish")
    assert score.rows == 9837
    assert score.right / score.rows >= 0.989


@pytest.mark.parametrize(
    ("text", "syllables"),
    [
        ("casa", "k ˈa . s a"),
        ("hablan", "ˈa . b l a n"),
        ("ciudad", "s j u . d ˈa d"),
        ("país", "p a . ˈi s"),
        ("aire", "ˈa i . ɾ e"),
        ("estoy", "e s . t ˈo i"),
        ("isla", "ˈi s . l a"),
        ("construir", "k o n s . t ɾ w ˈi ɾ"),
        ("rápidamente", "r ˌa . p i . d a . m ˈe n . t e"),
    ],
)
def test_spanish_syllables_and_stress(text, syllables):
    assert said([text], pack="spanish", stress=True, syllables=True) == [syllables]


@pytest.mark.parametrize("stress", [False, True])
def test_a_spanish_dictionary_passes_the_check(write, tmp_path, stress):
    corpus = write("es.txt", "¿Dónde está el niño?\nHay un pingüino en México, y llueve.\n")
    lexgen.build([corpus], tmp_path / "out", pack="spanish", stress=stress)
    assert lexgen.check(tmp_path / "out").ok
    assert len(lines_of(tmp_path / "out/rejected.tsv")) == 1


@pytest.mark.parametrize(
    ("pack", "changes"),
    [
        ("egyptian", {"dʒ": "ɡ", "θ": "s", "ð": "z", "ðˤ": "zˤ"}),
        ("levantine", {"dʒ": "ʒ", "ðˤ": "zˤ"}),
        ("gulf", {"dˤ": "ðˤ"}),
        ("maghrebi", {"dʒ": "ʒ", "θ": "t", "ð": "d", "ðˤ": "dˤ"}),
    ],
)
def test_an_accent_is_msa_but_for_its_consonants(pack, changes):
    texts = [*lines_of(SAMPLE), "مُذْ الْيَوْمِ ضَجَّ الظَّالِمُ ثَلَاثًا"]
    expected = [" ".join(changes.get(p, p) for p in line.split()) for line in said(texts)]
    assert said(texts, pack=pack) == expected
    assert "<unk>" not in "".join(said(texts, pack=pack, level="allophone", alphabet="code"))


def test_a_users_folder_keeps_its_name_when_a_pack_of_that_name_is_shipped(write, monkeypatch):
    monkeypatch.chdir(write("warsh/pack.toml", 'format = 1\nextends = "egyptian"\n').parents[1])
    write("msa/pack.toml", 'format = 1\nextends = "egyptian"\n')
    assert said(["جَبَلٌ"], pack="warsh") == ["ɡ a b a l"]
    assert said(["جَبَلٌ"], pack="msa") == ["dʒ a b a l"]
