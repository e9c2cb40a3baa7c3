"""Pin what the lexgen of this Python does: `record.py interface`, or `record.py outputs [TEXT]`.

The interface is pinned at each release. With TEXT, only the commands that hold it are pinned
anew: do that when a wrong result has been corrected.
"""

import json
import sys
from pathlib import Path

from interface import describe

from outputs import COMMANDS, digests


def record(what, text=""):
    path = Path(__file__).with_name(f"{what}.json")
    if what == "interface":
        pinned = describe()
    else:
        old = json.loads(path.read_text("utf-8")) if text else {}
        pinned = {line: digests(line) if text in line else old[line] for line in COMMANDS}
    path.write_text(json.dumps(pinned, indent=1, ensure_ascii=False) + "\n", "utf-8")


if __name__ == "__main__":
    record(*sys.argv[1:])
