import sys
from importlib.util import find_spec
from itertools import product
from unicodedata import normalize

import pytest
from support import ROOT, SAMPLE, rows_of

from lexgen import fst
from lexgen.g2p.phonetizer import Phonetizer
from lexgen.loader.load import load_pack
from lexgen.rules.running import GAP, PAUSE

needs_pynini = pytest.mark.skipif(not find_spec("pynini"), reason="the extra fst is not installed")


class Cascade:
    """An archive, read as docs/tasks/fst.md says."""

    def __init__(self, summary):
        import pynini

        self.pynini = pynini
        self.machines = [machine for _, machine in pynini.Far(str(summary.archive))]
        self.letters = pynini.SymbolTable.read_text(str(summary.letters))
        self.phones = pynini.SymbolTable.read_text(str(summary.phones))

    def say(self, word):
        lattice = self.pynini.accep(" ".join(normalize("NFC", word)), token_type=self.letters)
        for machine in self.machines:
            lattice = (lattice @ machine).project("output").rmepsilon()
        if not lattice.num_states():
            return {"<unk>"}
        return set(lattice.paths(output_token_type=self.phones).ostrings())

    def spelt_among(self, phones, words):
        lattice = self.pynini.accep(phones, token_type=self.phones)
        for machine in reversed(self.machines):
            lattice = (machine @ lattice).project("input").optimize()
        typed = (self.pynini.accep(" ".join(word), token_type=self.letters) for word in words)
        return [
            word for word, one in zip(words, typed, strict=True) if (one @ lattice).num_states()
        ]


def assert_equal_to_the_engine(cascade, words, pack="msa", pause=True):
    """The engine proper: no numbers or abbreviations are read, and no vowels are guessed."""
    engine = Phonetizer(load_pack(pack))
    engine.learn(words)
    forms = [engine.words[word].form for word in words]
    for word, codes in zip(
        words, engine.between(PAUSE, forms, PAUSE if pause else GAP), strict=True
    ):
        is_rejected = engine.words[word].reason or engine.fault(codes)
        phones = "<unk>" if is_rejected else " ".join(engine.pack.phones[c].ipa for c in codes)
        assert cascade.say(word) == {phones}, word


@pytest.fixture(scope="module", params=[True, False], ids=["pause", "no-pause"])
def msa(request, tmp_path_factory):
    output = tmp_path_factory.mktemp("fst") / "msa.far"
    return Cascade(fst(output, pause=request.param)), request.param


@needs_pynini
def test_msa_equals_the_engine_on_hard_words(msa):
    cascade, pause = msa
    texts = [row["text"] for row in rows_of(ROOT / "tests/data/phonemes.tsv")]
    words = {word for text in [*texts, SAMPLE.read_text("utf-8")] for word in text.split()}
    words = sorted(word for word in words if all(map(cascade.letters.member, word)))
    assert len(words) > 200
    assert_equal_to_the_engine(cascade, [*words, "كَُتَبَ", "يكتبُ"], pause=pause)


@needs_pynini
def test_msa_equals_the_engine_on_real_words(msa, data):
    cascade, pause = msa
    tables = ("words-padt.tsv", 40), ("words-wiktionary.tsv", 200)
    words = [row["text"] for name, step in tables for row in rows_of(data / name)[::step]]
    assert_equal_to_the_engine(cascade, words, pause=pause)


@needs_pynini
def test_msa_runs_backwards(msa):
    words = ["عَلَى", "عَلَا", "عَلِيٌّ", "إِلَى"]
    assert msa[0].spelt_among("ʕ a l aː", words) == words[:2]


@needs_pynini
@pytest.mark.parametrize(
    "rewrite",
    [
        "a a -> o",
        "a -> b / a _",
        "(a | a b) -> o",
        "(a | a [b]+ n?) -> o / _ n",
        "a? (a b)? n? -> o / b _",
        "a? -> o / b _",
        "0 -> e / b _ (b | n)",
        "[b]+ -> m / _ ##",
        "(a | b) $1 -> $1",
        "(a | b) -> s / _ n $1",
        "(a | b) n* (a | b) -> $3 $2 $1",
        "? ? -> $2 $1 / # _",
        "(a | b) -> (e | m) / [^n] _ * n\n  unless # ? _\n  unless _ $1",
        "n -> (e | m) / _ (a | b)",
        "n -> m / _ # b",
        "n -> reject / b _\n  reason no bn",
        "[v] -> 0",
    ],
)
def test_each_kind_of_rewrite_equals_the_engine(toy, tmp_path, rewrite):
    pack = toy(f"rule one: a rewrite\n  {rewrite}\n")
    words = ["".join(word) for length in range(1, 5) for word in product("abn", repeat=length)]
    assert_equal_to_the_engine(Cascade(fst(tmp_path / "toy.far", pack=pack)), words, pack=pack)


@needs_pynini
def test_a_small_pack_is_one_transducer(run, latin, tmp_path):
    for _ in "first", "again":
        status, out, _ = run("fst", "--pack", latin, "-o", tmp_path / "out/toy.far")
        assert status == 0
        assert "1 transducer." in out
    names = sorted(path.name for path in (tmp_path / "out").iterdir())
    assert names == ["toy.far", "toy.letters.syms", "toy.phones.syms"]


@needs_pynini
def test_a_rule_that_no_transducer_can_do_is_named(run, toy, tmp_path):
    pack = toy("rule twice: a run is said twice\n  [b]+ -> $1 $1\n")
    status, _, err = run("fst", "--pack", pack, "-o", tmp_path / "toy.far")
    assert status == 1
    assert 'rule "twice" cannot be exported' in err
    assert not (tmp_path / "toy.far").exists()


@needs_pynini
@pytest.mark.parametrize("name", ["notes.txt", "notes.far"])
def test_another_file_is_not_replaced(run, write, name):
    path = write(name, "mine")
    status, _, err = run("fst", "-o", path)
    assert (status, path.read_text()) == (1, "mine")
    assert name in err


def test_the_missing_extra_is_named(run, monkeypatch, tmp_path):
    monkeypatch.setitem(sys.modules, "pynini", None)
    status, _, err = run("fst", "-o", tmp_path / "msa.far")
    assert status == 1
    assert "pip install 'pynini" in err
