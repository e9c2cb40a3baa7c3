"""Word errors, and whether they tell the dictionaries apart."""

from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path

from lexgen.g2p.dictionary import distance
from recipes.steps import read_table, run_step

from .files import headword, read_transcription

_LEVEL = 0.05


def chance_of(differences: Iterable[int]) -> float:
    """How often a gap as wide would arise if each speaker's difference had either sign by chance.

    This is the exact, two-sided, paired permutation test. Speakers are its units because one
    speaker's errors are not independent of one another.
    """
    gap, ways = 0, Counter({0: 1})
    for difference in differences:
        gap += difference
        before, ways = ways, Counter()
        for total, count in before.items():
            ways[total + difference] += count
            ways[total - difference] += count
    return sum(count for total, count in ways.items() if abs(total) >= abs(gap)) / ways.total()


def score(folder: Path, names: Sequence[str]) -> None:
    """Print each dictionary's errors, and compare the first with the others."""
    reference = {
        id: [word for word in words if word not in ("<s>", "</s>", "<sil>")]
        for id, words in read_transcription(folder / "test/sphinx").items()
    }
    speakers = {id: " ".join(name) for id, name in read_table(folder / "data/utt2spk").items()}
    known = set(map(headword, read_table(folder / "train/sphinx/lexgen.dic")))
    words = [word for said in reference.values() for word in said]
    errors: dict[str, Counter[str]] = {name: Counter() for name in names}
    for name in names:
        for id, heard in read_table(folder / name / "heard.txt").items():
            errors[name][speakers[id]] += distance(reference.get(id, []), heard)
    ours = errors[names[0]]
    print(f"{len(words):,} test words ({len(set(words)):,} distinct), {len(ours):,} new speakers.")
    if unknown := sum(word not in known for word in words):
        print(f"{unknown:,} are not in the training dictionary, and count against all alike.")
    print(f"\n{'dictionary':<12}{'errors':>7}{'rate':>9}  against {names[0]}")
    for name, theirs in errors.items():
        verdict = ""
        if theirs is not ours:
            chance = chance_of(theirs[speaker] - ours[speaker] for speaker in ours)
            side = "worse" if theirs.total() > ours.total() else "better"
            verdict = f"{side if chance < _LEVEL else 'cannot be told apart'} (p = {chance:.3f})"
        rate = theirs.total() / len(words)
        print(f"{name:<12}{theirs.total():>7,}{rate:>9.2%}  {verdict}".rstrip())
    if 2 / 2 ** len(ours) >= _LEVEL:
        print("\nWith under six test speakers, no gap is wide enough to tell dictionaries apart.")


if __name__ == "__main__":
    run_step(score, folder=Path, names=str)
