"""Measure `analyze` and `diacritize` against a treebank's roots and a vowelled news text.

Each file is cut in two. The weights were tuned while looking at the first half only, so the second
half is the one to quote. `--errors` lists the mistakes.
"""

import argparse
import csv
import re
import tempfile
from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TypeVar

import lexgen
from lexgen import analyze_lines, diacritize_lines
from lexgen.api.keywords import GuessOptions
from lexgen.arabic.guessers.load import load_guesser
from lexgen.arabic.written_words import repaired
from lexgen.loader.folders import default_lineage
from lexgen.text.language import GuesserOptions
from lexgen.text.letters import bare

Row = TypeVar("Row")
FEATURES = ("pos", "Number", "Gender", "Person", "Aspect", "Voice", "Mood", "Case", "Definite")
MOST_VARIANTS = 8


def halves(rows: Sequence[Row]) -> dict[str, Sequence[Row]]:
    return {"tuning": rows[: len(rows) // 2], "held-out": rows[len(rows) // 2 :]}


def report(name: str, hits: Iterable[bool]) -> None:
    counts = Counter(hits)
    print(f"{name}\t{counts[True] / counts.total():.1%}\tof {counts.total()}")


def report_errors(errors: Iterable[str]) -> None:
    print(*(f"{count} {error}" for error, count in Counter(errors).most_common()), sep="; ")


def measure_roots(rows: Sequence[dict[str, str]], errors: bool) -> None:
    found = [words[0].analyses for words in analyze_lines(row["bare"] for row in rows)]
    pairs = list(zip(rows, found, strict=True))
    report("first root", (bool(a) and a[0].root == row["root"] for row, a in pairs))
    report("root among the analyses", (row["root"] in {x.root for x in a} for row, a in pairs))
    vowelled = [words[0].analyses for words in analyze_lines(row["vowelled"] for row in rows)]
    for kind, analyses in ("bare", found), ("vowelled", vowelled):
        hits: dict[str, list[bool]] = {name: [] for name in FEATURES}
        for row, own in zip(rows, analyses, strict=True):
            # The treebank has the older name of the construct state, and tags names as nouns.
            tags = f"pos={row['pos']}|{row['tag']}".replace("=Red", "=Cons").split("|")
            first = dict(own[0].features) if own else {}
            for name, _, value in (tag.partition("=") for tag in tags):
                if name in hits:
                    hits[name].append(first.get(name, "").replace("PROPN", "NOUN") == value)
        for name in FEATURES:
            report(f"{name}, from the {kind} word", hits[name])
    if errors:
        firsts = ((row["bare"], row["root"], a[0].root if a else "-") for row, a in pairs)
        report_errors(f"{word} {root} {first}" for word, root, first in firsts if first != root)


def measure_as_the_paper(rows: Sequence[dict[str, str]]) -> None:
    """The treebank's words have no clitic but the article, so the root alone must give them."""
    generated = {root: _generated(root) for root in {row["root"] for row in rows}}
    report("generated from its root", (row["bare"] in generated[row["root"]] for row in rows))
    found = [words[0].analyses for words in analyze_lines(row["bare"] for row in rows)]
    texts = list({a.vowelled for own in found for a in own} | {row["vowelled"] for row in rows})
    said = dict(
        zip(texts, map(str, lexgen.phonetize_lines(texts, pause=False, guess="none")), strict=True)
    )
    hits = [
        [said[a.vowelled] == said[row["vowelled"]] for a in own]
        for row, own in zip(rows, found, strict=True)
    ]
    report("whole diacritization among the analyses", map(any, hits))
    report("whole diacritization first", (any(own[:1]) for own in hits))


def _generated(root: str) -> set[str]:
    try:
        kinds = [lexgen.generate(root, features={"pos": pos}) for pos in ("NOUN", "ADJ", "VERB")]
    except lexgen.LexgenError:
        return set()
    return {bare(word.vowelled) for words in kinds for word in words}


def measure_coverage(text: str) -> None:
    words = sorted(set(re.findall("[ء-ي]+", bare(text))))
    found = [own[0].analyses for own in analyze_lines(words)]
    report("distinct words analysed", map(bool, found))
    report("the same, with a listed stem", (any(a.listed for a in own) for own in found))


def pausal(words: Iterable[str]) -> dict[str, str]:
    """Each word's phones when it is said alone. The guesser must not complete its own reference."""
    distinct = list(set(words))
    said = zip(distinct, lexgen.phonetize_lines(distinct, guess="none"), strict=True)
    return {word: str(line) for word, line in said if "<unk>" not in str(line)}


def measure_vowels(name: str, lines: Sequence[str], options: GuessOptions, errors: bool) -> None:
    stripped = [bare(line) for line in lines]
    guessed = [line.text for line in diacritize_lines(stripped, **options)]
    report(f"{name}: lines with no letter changed", map(str.__eq__, map(bare, guessed), stripped))
    pairs = list(zip(" ".join(lines).split(), " ".join(guessed).split(), strict=True))
    said = pausal(word for pair in pairs for word in pair)
    known = [(meant, guess) for meant, guess in pairs if meant in said]
    report(f"{name}: right pausal form", (said[m] == said.get(g) for m, g in known))
    report(f"{name}: the same, of all words", (said.get(m, "?") == said.get(g) for m, g in pairs))
    report(f"{name}: guesses that can be read", (guess in said for _, guess in pairs))
    if errors:
        report_errors(f"{m} {g}" for m, g in known if said[m] != said.get(g))


def measure_variants(lines: Sequence[str]) -> None:
    """Is the pausal form meant among the first distinct forms, pausal and joined, of a word?"""
    guesser = load_guesser(default_lineage(), GuesserOptions())
    tokens = " ".join(lines).split()
    readings = {w: [r.text for r in guesser.readings(repaired(w))] for w in set(map(bare, tokens))}
    texts = list({text for own in readings.values() for text in own})
    said = pausal([*tokens, *texts])
    said_on = lexgen.phonetize_lines(texts, pause=False, guess="none")
    joined = dict(zip(texts, map(str, said_on), strict=True))
    variants = {}
    for word, own in readings.items():
        forms = (form for text in own if text in said for form in (said[text], joined[text]))
        variants[word] = list(dict.fromkeys(forms))[:MOST_VARIANTS]
    hits = (said[token] in variants[bare(token)] for token in tokens if token in said)
    report(f"pausal form among {MOST_VARIANTS} variants", hits)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--roots", type=Path, help="a table: bare, vowelled, root, pos, tag")
    parser.add_argument("--news", type=Path, help="vowelled text with no punctuation")
    parser.add_argument("--corpus", type=Path, help="any text, for the analyser's coverage")
    parser.add_argument("--half", choices=("tuning", "held-out"), default="held-out")
    parser.add_argument("--neural", action="store_true", help="measure --guess neural too")
    parser.add_argument("--learn-from", action="append", default=[], help="measure with this too")
    parser.add_argument("--errors", action="store_true")
    options = parser.parse_args()
    if options.roots:
        with options.roots.open(encoding="utf-8") as stream:
            rows = list(csv.DictReader(stream, delimiter="\t"))
        measure_roots(halves(rows)[options.half], options.errors)
        measure_as_the_paper(halves(rows)[options.half])
    if options.corpus:
        measure_coverage(options.corpus.read_text("utf-8"))
    if options.news:
        parts = halves(options.news.read_text("utf-8").splitlines())
        lines = parts.pop(options.half)
        measure_vowels("morphology", lines, {}, options.errors)
        measure_variants(lines)
        if options.half == "held-out":
            with tempfile.TemporaryDirectory() as folder:
                other = Path(folder, "tuning.txt")
                other.write_text("\n".join(parts["tuning"]), "utf-8")
                measure_vowels("learnt from the other half", lines, {"learn_from": other}, False)
        for source in options.learn_from:
            measure_vowels(f"learnt from {source}", lines, {"learn_from": source}, False)
        if options.neural:
            measure_vowels("neural", lines, {"guess": "neural"}, False)


if __name__ == "__main__":
    main()
