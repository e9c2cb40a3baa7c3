"""Arrays of words give what regular expressions give, in the shipped packs."""

import random

import pytest

from lexgen.g2p.phonetizer import Phonetizer
from lexgen.lexicon import frames
from lexgen.lexicon.arrays import Numbering
from lexgen.lexicon.counting.joining import JoiningStage
from lexgen.lexicon.pronunciations import Naming, Pronunciations
from lexgen.loader.load import load_pack
from lexgen.phonology.notation import Notation
from lexgen.rules import stage
from lexgen.rules.running import GAP, OPEN, PAUSE

NEVER = 10**9


def typed_words(pack):
    """Those of its examples, and halves of two joined, which have clusters and odd starts."""
    dice = random.Random(1)
    words = sorted({w for _, _, example in pack.examples for w in example.text.split()})
    words = [word for word in words if pack.alphabet.issuperset(word)]
    pairs = (dice.sample(words, 2) for _ in range(400))
    return words + [a[dice.randrange(len(a)) :] + b[dice.randrange(len(b) + 1) :] for a, b in pairs]


def results(pack, level, stress):
    phonetizer = Phonetizer(pack, level, trace=True, stress=stress)
    phonetizer.learn(typed_words(pack))
    forms = sorted({word.form for word in phonetizer.words.values()} - {GAP})
    stream = [*random.Random(2).choices([*forms, *[PAUSE, GAP, OPEN] * 40], k=1500), PAUSE]
    said, codes = phonetizer.join(stream), Numbering()
    numbers = codes.numbers(stream)
    for running in phonetizer.joining:
        numbers = JoiningStage(running.stage, codes).run(numbers)
    assert codes.named(numbers) == said
    forms.append(f"{forms[-1]} {forms[-2]}")
    known, merged = (
        Pronunciations(),
        dict.fromkeys(["single_geminates", "merged_diphthongs"], False),
    )
    naming = Naming(Notation(pack.table, pack.phones, "ipa", **merged, stress=stress), {}, known)
    found = frames.variants_of(phonetizer, forms, frames.frames(phonetizer, "usual"), naming)
    variants = set(zip(found.forms, known.spelt(found.said), found.worths, strict=True))
    return phonetizer.words, said, phonetizer.steps(stream), variants


@pytest.mark.parametrize(
    ("name", "level", "stress"),
    [
        ("msa", "allophone", False),
        ("msa", "allophone", True),
        ("hafs", "allophone", False),
        ("spanish", "phoneme", True),
    ],
)
def test_arrays_say_the_same(monkeypatch, name, level, stress):
    pack, found = load_pack(name, None, level), []
    monkeypatch.setattr(stage, "_BLOCK", 300)
    for many in 1, NEVER:
        monkeypatch.setattr(stage, "MANY", many)
        monkeypatch.setattr(frames, "MANY", many)
        found.append(results(pack, level, stress))
    assert found[0] == found[1]


def test_an_array_takes_more_symbols_than_a_byte_has(pack):
    (rules,) = load_pack(pack("rule r\n[v] -> b / ? _ #\nt -> tʃ")).levels["phoneme"]
    for count in 252, 600:
        heads = [chr(0x4E00 + number % count) for number in range(600)]
        said, _ = rules.apply([f"{head}ta" for head in heads])
        assert said == [head + rules.apply(["tb"])[0][0] for head in heads]


@pytest.mark.parametrize("name", ["msa", "hafs"])
def test_words_that_are_set_aside_are_said_the_same(monkeypatch, name):
    pack, found = load_pack(name, None, "allophone"), []
    monkeypatch.setattr(stage, "_BLOCK", 300)
    monkeypatch.setattr(stage, "_RARE", 10)
    for least in 1, NEVER:
        monkeypatch.setattr(stage, "_SETS_ASIDE", least)
        found.append(results(pack, "allophone", False))
    assert found[0] == found[1]


def test_forms_alone_are_those_of_whole_words():
    pack = load_pack("msa", None, "phoneme")
    phonetizer, words = Phonetizer(pack), typed_words(pack)
    phonetizer.learn(words[::3])
    forms = phonetizer.forms(words)
    assert GAP in forms
    assert forms == [word.form for word in phonetizer.read(words)]
