"""Copy the first lines of a text without their vowel marks. Usage: strip.py SOURCE LINES COPY"""

import sys
from itertools import islice
from pathlib import Path

from lexgen.text.letters import bare

if __name__ == "__main__":
    source, count, copy = sys.argv[1:]
    with Path(source).open(encoding="utf-8") as lines:
        Path(copy).write_text(bare("".join(islice(lines, int(count)))), "utf-8")
