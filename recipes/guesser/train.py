"""Remake the guesser's counted words and weights, in the pack msa.

FOLDER holds the sources that docs/packs/morphology.md names, as recipe.mk lays them out.
"""

import argparse
import gc
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from importlib import import_module
from itertools import chain
from multiprocessing import get_context
from pathlib import Path

import numpy as np

from lexgen.arabic.guessers.candidates import Candidate
from lexgen.arabic.guessers.model.vocabulary import KnownWords
from lexgen.arabic.guessers.model.weights import FACTORS, FILE, SIZE, Weights, save_weights
from lexgen.arabic.guessers.readings import readings_for
from lexgen.arabic.morphology.load import default_analyzer
from lexgen.loader.folders import SHIPPED
from lexgen.text.letters import bare
from recipes.guesser.counting import counted_lemmas, counted_words
from recipes.guesser.examples import Candidates, as_spelt, phrase_batches, word_examples
from recipes.guesser.fitting import AdaGrad, fit_phrases, fit_words
from recipes.guesser.lemmas import counted_headwords
from recipes.guesser.names import counted_names
from recipes.guesser.texts import TASHKEELA_LINES, Source, lines_of, phrases_of

COUNTED = SHIPPED / "msa/morphology/counted-words.tsv"
HEADER = """\
# Words that the other lists lack or underrate, with their uses in a million words. `make guesser`
# counts them from the sources that docs/packs/morphology.md names, some of them model-labelled.
word\tkind\tweight
"""
BY_PEOPLE, BY_A_MODEL, OF_HADITH = 2.0, 0.3, 0.3
# The neural guesser misreads the lines of those who type ي and ى for each other.
CONFUSED_YA = re.compile(r"\bو?(?:فى|التى|الذى|هى|[اإ]لي|حتي|أخري)\b")
# It gives عبدالله and its like the accusative wherever they stand, so they are left unlabelled.
COMPOUND_NAME = re.compile(r"(?<!\S)\S{0,4}عَبْد.ال\S+")
WINDOW = 80  # words that the neural guesser is given at once


def labelled(path: Path, folder: Path) -> list[str]:
    """Bare text with the neural guesser's marks. They take long, so they are kept."""
    kept = folder / path.name.removesuffix(".gz")
    if not kept.exists():
        model, lines = import_module("text2tashkeel").Diacritizer(), []
        for words in (bare(line).replace("ـ", "").split() for line in lines_of(path)):
            pieces = (" ".join(words[n : n + WINDOW]) for n in range(0, len(words), WINDOW))
            lines.append(" ".join(map(model.diacritize, pieces)))
        folder.mkdir(parents=True, exist_ok=True)
        kept.write_text("\n".join(lines), "utf-8")
    lines = [line for line in lines_of(kept) if not CONFUSED_YA.search(bare(line))]
    return [COMPOUND_NAME.sub(lambda name: bare(name[0]), line) for line in lines]


def read_sources(folder: Path, hadith: Path, labels: Path) -> list[Source]:
    vowelled, catt = folder / "vowels/vowelled", lines_of(folder / "news-catt.txt")
    bare_texts = sorted((folder / "vowels/bare").glob("*.txt.gz"))
    modern = [*lines_of(vowelled / "news.txt.gz"), *lines_of(vowelled / "stories.txt.gz")]
    classical = lines_of(folder / "tashkeela/cleaned.txt")[:TASHKEELA_LINES]
    return [
        Source(False, BY_A_MODEL, [line for path in bare_texts for line in labelled(path, labels)]),
        Source(False, BY_PEOPLE, modern + catt[: len(catt) // 2]),
        Source(True, BY_PEOPLE, classical),
        Source(
            True, OF_HADITH, lines_of(vowelled / "hadith-darimi.txt.gz") + lines_of(hadith)[::4]
        ),
    ]


def candidates_of(words: Iterable[str]) -> Candidates:
    """In new processes, so that they read the counted words as these now stand."""
    distinct = sorted(set(words))
    with get_context("spawn").Pool() as pool:
        return dict(zip(distinct, pool.imap(_candidates, distinct, 2000), strict=True))


def _candidates(word: str) -> list[Candidate]:
    return as_spelt(word, readings_for(default_analyzer()).candidates(word))


def count_words(sources: Sequence[Source], uses: Counter[str], lists: Path) -> None:
    def rows(name: str) -> list[list[str]]:
        return [line.split("\t") for line in lines_of(lists / f"{name}.tsv.gz")[1:]]

    lemmas = {(row[0], "name") for row in rows("names")}
    lemmas |= {(row[0], "adjective") for row in rows("lemmas") if row[2].startswith("pos:adj ")}
    met = uses + Counter(word for word, _ in rows("frequencies-subtitles"))
    COUNTED.write_text(HEADER, "utf-8")
    known = candidates_of([*uses, *(bare(lemma).replace("ٱ", "ا") for lemma, _ in lemmas)])
    counted = chain(counted_lemmas(sorted(lemmas), met, known), counted_words(sources, known))
    weights = {(word, kind): weight for word, kind, weight in counted}
    names = {(word, kind): weight for word, kind, weight in counted_names(sources)}
    named = {word for word, _ in names}
    common = counted_headwords(sources, default_analyzer())
    weights |= {(word, kind): weight for word, kind, weight in common}
    weights = {pair: weight for pair, weight in weights.items() if pair[0] not in named} | names
    lines = [f"{word}\t{kind}\t{weights[word, kind]:.2f}\n" for word, kind in sorted(weights)]
    COUNTED.write_text(HEADER + "".join(lines), "utf-8")


def fitted(sources: Sequence[Source], candidates: Candidates) -> Weights:
    weights = Weights(np.zeros(SIZE, np.float32), 1, np.ones(FACTORS, np.float32))
    fit_words(weights, word_examples(sources, candidates), 2, AdaGrad(weights, 0.3, 1, 0.05))
    vocabulary = KnownWords(readings_for(default_analyzer()).context)
    batches = phrase_batches(sources, candidates, weights, vocabulary)
    fit_phrases(weights, vocabulary, batches, 3, AdaGrad(weights, 0.1, 1, 0.02))
    return weights


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("hadith", type=Path, help="vowelled hadith, one to a line")
    parser.add_argument("labels", type=Path, help="a folder for the neural guesser's labels")
    options = parser.parse_args()
    gc.disable()  # millions of small tuples, none of which is garbage
    sources = read_sources(options.folder, options.hadith, options.labels)
    uses = Counter(bare(w) for source in sources for own in phrases_of(source.lines) for w in own)
    count_words(sources, uses, options.folder / "vowels/lists")
    save_weights(fitted(sources, candidates_of(uses)), SHIPPED / "msa" / FILE)


if __name__ == "__main__":
    main()
