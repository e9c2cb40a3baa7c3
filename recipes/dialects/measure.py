"""Score the dialects' packs on the tables in FOLDER, each word with weights that never saw it."""

import argparse
import csv
import shutil
import subprocess
import tempfile
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

import lexgen
from lexgen.arabic.dialects.weights import load_weights
from lexgen.loader.folders import read_lineage
from recipes.dialects.examples import TableExamples, examples_of
from recipes.dialects.fitting import SHARED, fitted
from recipes.dialects.tables import FOLDS, ONLY_SHARED, TABLES, Row, folded, read_rows
from recipes.dialects.train import kept, write_weights

_OF_ESPEAK = {"s̪": "sˤ", "t̪": "tˤ", "d̪": "dˤ", "a.": "a", "i.": "i", "u.": "u", "-": ""}


def held_out_packs(
    tables: Sequence[TableExamples], names: dict[str, int], fold: int, folder: Path
) -> None:
    """Each extends a shipped pack, with weights that undo what that learned from the fold."""
    weights = fitted(tables, len(names), fold)
    for pack in weights.keys() - {SHARED, ONLY_SHARED}:
        own = Counter(kept(weights[SHARED], names))
        own.update(kept(weights[pack], names))
        own.subtract(load_weights(read_lineage(pack)))
        write_weights(own, folder / pack)
        (folder / pack / "pack.toml").write_text(f'format = 1\nextends = "{pack}"\n', "utf-8")


def hits(rows: Sequence[Row], pack: Path, scratch: Path) -> Iterator[tuple[bool, bool]]:
    """Whether `phonetize` says each rightly, and whether one of its first three entries does."""
    words, source, built = [row.word for row in rows], scratch / "words.txt", scratch / "build"
    source.write_text("".join(f"{word}\n" for word in words), "utf-8")
    lexgen.build(source, built, pack=pack, headwords="original", alphabet="ipa", max_variants=3)
    entries: dict[str, list[str]] = {}
    with (built / "lexicon.tsv").open(encoding="utf-8", newline="") as file:
        for entry in csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE):
            entries.setdefault(entry["word"], []).append(folded(entry["phones"]))
    for row, said in zip(rows, lexgen.phonetize_lines(words, pack=pack), strict=True):
        among = entries.get(row.word, [])[:3]
        yield folded(str(said)) in row.answers, not row.answers.isdisjoint(among)


def espeak_share(rows: Sequence[Row]) -> str:
    if not shutil.which("espeak-ng"):
        return "-"
    text = "".join(f"{row.word}.\n" for row in rows)
    command = ["espeak-ng", "-v", "ar", "-q", "--ipa", "--sep= "]
    said = subprocess.run(command, input=text, capture_output=True, text=True, check=True).stdout
    for theirs, ours in _OF_ESPEAK.items():
        said = said.replace(theirs, ours)
    pairs = zip(rows, said.splitlines(), strict=True)
    right = sum(row.uses or 1 for row, own in pairs if folded(own) in row.answers)
    return f"{100 * right / sum(row.uses or 1 for row in rows):.1f}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    folder, names = parser.parse_args().folder, dict[str, int]()
    tables = [examples_of(folder, table, names) for table in TABLES]
    rows = {table: list(read_rows(folder, table)) for table in TABLES if table != ONLY_SHARED}
    right = Counter[tuple[str, int]]()
    with tempfile.TemporaryDirectory() as name:
        for fold in range(FOLDS):
            held_out_packs(tables, names, fold, scratch := Path(name, str(fold)))
            for table, every in rows.items():
                own = [row for row in every if row.fold == fold]
                found = hits(own, scratch / TABLES[table][0], scratch)
                for row, (first, among) in zip(own, found, strict=True):
                    right[table, 1] += first * (row.uses or 1)
                    right[table, 3] += among * (row.uses or 1)
    print("table\twords\ttop-1\ttop-3\tespeak-ng")
    for table, every in rows.items():
        total = sum(row.uses or 1 for row in every)
        shares = (f"{100 * right[table, top] / total:.1f}" for top in (1, 3))
        print(table, len(every), *shares, espeak_share(every), sep="\t")


if __name__ == "__main__":
    main()
