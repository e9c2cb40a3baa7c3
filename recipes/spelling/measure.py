"""How well `spell` finds words again. Usage: measure.py DATA {words,pausal,phrases} PART [COUNT]

PART is `tuning` or `held-out`: a checksum of its letters puts each word or line in one of the two.
"""

import csv
import gc
import random
import sys
import time
import zlib
from collections import Counter
from pathlib import Path

import lexgen
from lexgen.text.letters import bare


def sample(data: Path, kind: str, part: str, count: int | None) -> list[tuple[list[str], str]]:
    """The words of each line, with its phones."""
    if kind == "phrases":
        texts = (data / "news-catt.txt").read_text("utf-8").splitlines()
        given = {}
    else:
        with (data / "words-padt.tsv").open(encoding="utf-8") as table:
            given = {row["text"]: row["phonemes"] for row in csv.DictReader(table, delimiter="\t")}
        texts = list(given)
    half = ("tuning", "held-out").index(part)
    texts = [text for text in texts if text.strip() and zlib.crc32(bare(text).encode()) % 2 == half]
    texts = random.Random(0).sample(texts, min(count or len(texts), len(texts)))
    if kind == "words":
        return [([text], given[text]) for text in texts]
    return [([w.text for w in line.words], str(line)) for line in lexgen.phonetize_lines(texts)]


def main(data: str, kind: str, part: str, count: str = "0") -> None:
    rows = sample(Path(data), kind, part, int(count))
    pause = kind != "words"
    gc.set_threshold(1_000_000)  # the command line collects seldom too
    started = time.process_time()
    lines = list(lexgen.spell_lines([phones for _, phones in rows], pause=pause))
    seconds = time.process_time() - started
    again = lexgen.phonetize_lines(map(str, lines), pause=pause)
    counts: Counter[str] = Counter()
    for (texts, _), line, said in zip(rows, lines, again, strict=True):
        for text, word, heard in zip(texts, line.words, said.words, strict=True):
            if word.phones == ("<unk>",) or not bare(text).isalpha():
                continue
            letters = [bare(spelling) for spelling in word.spellings[:5]]
            counts["words"] += 1
            counts["sounds the same"] += heard.phones == word.phones
            counts["own letters first"] += bare(text) in letters[:1]
            counts["own letters in five"] += bare(text) in letters
            if bare(text) not in letters or heard.phones != word.phones:
                print(text, " ".join(word.phones), *word.spellings[:5], sep="\t", file=sys.stderr)
    words = counts.pop("words")
    print(f"{kind}, {part}: {words} words, {words / seconds:.0f} a CPU second")
    for name, right in counts.items():
        print(f"  {name}: {right / words:.2%}")


if __name__ == "__main__":
    main(*sys.argv[1:])
