"""How many times as many words a CPU second `analyze` does as farahidi.

Each runs in a fresh process, start-up included, over the same distinct words, so that neither
gains from a repeated word. The words are the first column of a table, or those of a text.
A busy machine stretches CPU time too, so the two run side by side: lexgen is started afresh until
farahidi has finished, and its mean is taken.
"""

import argparse
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from importlib.util import find_spec
from pathlib import Path
from statistics import fmean

PROGRAMS = {
    "lexgen": "from lexgen import analyze_lines\n"
    "print(sum(bool(words[0].analyses) for words in analyze_lines(sys.stdin)))",
    "farahidi": "import farahidi\n"
    "print(sum(bool(farahidi.analyze(line.strip())) for line in sys.stdin))",
}


def bare_words(path: Path) -> list[str]:
    lines = path.read_text("utf-8").splitlines()
    text = re.sub("[\u064b-\u0652\u0670]", "", " ".join(line.split("\t")[0] for line in lines))
    return list(dict.fromkeys(re.findall("[\u0621-\u063a\u0641-\u064a]+", text)))


def cpu_seconds(name: str, words: list[str]) -> float:
    program = f"import sys, time\n{PROGRAMS[name]}\nprint(time.process_time())"
    done = subprocess.run(
        [sys.executable, "-X", "utf8", "-c", program],
        input="\n".join(words),
        stdout=subprocess.PIPE,
        encoding="utf-8",
        check=True,
    )
    analysed, seconds = done.stdout.split()
    if int(analysed) < len(words) / 2:
        sys.exit(f"{name} analysed only {analysed} of {len(words)} words, so its time means little")
    return float(seconds)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("words", type=Path)
    path = parser.parse_args().words
    if find_spec("farahidi") is None:
        sys.exit("the benchmark needs its peer; run `pip install farahidi`")
    if not path.is_file() or not (words := bare_words(path)):
        sys.exit(f"{path}: no Arabic words; name a text file in UTF-8")
    with ThreadPoolExecutor(1) as pool:
        peer = pool.submit(cpu_seconds, "farahidi", words)
        runs = [cpu_seconds("lexgen", words)]
        while not peer.done():
            runs.append(cpu_seconds("lexgen", words))
    seconds = {"lexgen": fmean(runs), "farahidi": peer.result()}
    print(f"words\t{len(words)}")
    for name, spent in seconds.items():
        print(f"{name}\t{spent:.2f} s\t{len(words) / spent:,.0f} words/s")
    print(f"ratio\t{seconds['farahidi'] / seconds['lexgen']:.1f}")


if __name__ == "__main__":
    main()
