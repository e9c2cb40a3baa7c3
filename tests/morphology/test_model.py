"""The trained model: its figures, its arithmetic and its file."""

import json
import subprocess
import sys
from itertools import pairwise, product

import numpy as np
import pytest
from support import lines_of, said

import lexgen
from lexgen.arabic.guessers.model.lattice import PhraseLattice
from lexgen.arabic.guessers.model.weights import FILE, SIZE, save_weights
from lexgen.arabic.guessers.readings import readings_for
from lexgen.arabic.morphology.load import default_analyzer
from lexgen.loader.folders import SHIPPED
from lexgen.text.letters import bare
from recipes.guesser.calibration import trials, within
from recipes.guesser.texts import Source
from recipes.guesser.train import fitted


def scored(data, path):
    command = [sys.executable, data.parent / "tools/score-vowels", path, "--json"]
    done = subprocess.run(
        [*command, "--lexgen", f"{sys.executable} -m lexgen"], capture_output=True, check=True
    )
    return json.loads(done.stdout)


def test_modern_news(data):
    right = scored(data, data / "vowels/dev-news.txt")
    assert right["pause"] >= 0.925
    assert right["endings"] >= 0.853


def test_classical_text_that_it_has_not_seen(data, write):
    unseen = lines_of(data / "tashkeela/cleaned.txt")[2000:]
    right = scored(data, write("unseen.txt", "\n".join(unseen)))
    assert right["pause"] >= 0.934
    assert right["endings"] >= 0.866


def test_the_marginals_are_those_of_every_path():
    dice, phrases = np.random.default_rng(0), [[2, 3, 1, 4], [3, 2, 2], [1, 3, 2], [2, 2]]
    lattice = PhraseLattice(np.array([4, 3, 3, 2]), np.concatenate(phrases))
    own, pairs = dice.normal(size=len(lattice.places)), dice.normal(size=len(lattice.sources))
    tokens = np.repeat(lattice.tokens, lattice.sizes)
    targets = lattice.of_targets(np.arange(len(own)))
    edges = {pair: n for n, pair in enumerate(zip(lattice.sources, targets, strict=True))}
    nodes, links, first = np.zeros(len(own)), np.zeros(len(pairs)), 0
    for sizes in phrases:
        paths = list(product(*(np.flatnonzero(tokens == first + n) for n in range(len(sizes)))))
        steps = [[edges[pair] for pair in pairwise(path)] for path in paths]
        shares = np.exp(own[np.array(paths)].sum(1) + pairs[np.array(steps)].sum(1))
        for path, its_steps, share in zip(paths, steps, shares / shares.sum(), strict=True):
            nodes[list(path)] += share
            links[its_steps] += share
        first += len(sizes)
    found = lattice.marginals(own, pairs, of_edges=True)
    assert np.allclose(found[0], nodes)
    assert np.allclose(found[1], links)


def test_a_line_is_read_alike_in_any_company(data):
    lines = list(map(bare, lines_of(data / "news-catt.txt")[400:460]))
    together = said([*lines, *lines[::-1]])
    assert together[:60] == together[:59:-1]


def test_a_case_follows_from_a_word_further_off():
    assert lexgen.diacritize("نعيش في هذا البلد الجميل").endswith("الْبَلَدِ الْجَمِيلِ")


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda path, whole: path.write_bytes(whole[:5000]), "are damaged"),
        (
            lambda path, whole: path.write_bytes(whole[:9000] + bytes(9000) + whole[18000:]),
            "damaged",
        ),
        (lambda path, _: path.write_bytes(b""), "are damaged"),
        (lambda path, _: np.savez(path, format=1, steps=np.array([print]), factors=[1]), "damaged"),
        (
            lambda path, _: np.savez(path, format=1, steps=np.zeros(9, np.int8), factors=[1]),
            "damaged",
        ),
        (
            lambda path, _: np.savez(path, format=2, steps=np.zeros(SIZE, np.int8), factors=[1]),
            "upgrade lexgen",
        ),
    ],
)
def test_bad_weights_are_named(damage, message, extending):
    pack = extending("msa", files={"morphology/notes.txt": ""})
    damage(pack / FILE, (SHIPPED / "msa" / FILE).read_bytes())
    with pytest.raises(lexgen.LexgenError, match=f"weights.npz: .*{message}"):
        said(["كتب"], pack=pack)


def test_missing_weights_are_named(monkeypatch):
    monkeypatch.setattr("lexgen.arabic.guessers.model.weights.FILE", "morphology/gone.npz")
    with pytest.raises(lexgen.LexgenError, match=r"gone\.npz: the guesser's weights are missing"):
        said(["كتب"])


def test_a_probability_says_how_often_a_reading_is_right(data):
    for found in trials(lines_of(data / "vowels/dev-news.txt")).values():
        for least, most in (0.5, 0.7), (0.85, 0.95):
            size, probability, right = within(found, least, most)
            assert size > 400
            assert abs(right - probability) < 0.04


def test_training_teaches_a_reading_and_its_neighbour(extending):
    lines = ["هَذَا عَلَمٌ كَبِيرٌ", "وَقَدْ عُلِّمَ الْوَلَدُ"] * 40
    texts = [bare(line) for line in lines[:2]]
    candidates = {
        w: readings_for(default_analyzer()).candidates(w) for w in " ".join(texts).split()
    }
    pack = extending("msa", files={"morphology/notes.txt": ""})
    save_weights(fitted([Source(False, 20, lines)], candidates), pack / FILE)
    assert said(texts) != said(lines[:2])
    assert said(texts, pack=pack) == said(lines[:2])
