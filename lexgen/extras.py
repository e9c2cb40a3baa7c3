"""The optional packages, and how to install each however lexgen itself was installed."""

import shlex
import sys

# As in setup.cfg.
EXTRAS = {
    "cluster": "dask[distributed]>=2024.1",
    "french": "gruut-lang-fr>=2",
    "fst": "pynini>=2.1.6",
    "hub": "datasets>=4",
    "neural": "text2tashkeel>=0.1",
}


def install_command(extra: str) -> str:
    """It names the package and not lexgen's extra, since pip may not know where lexgen is from."""
    return shlex.join([sys.executable, "-m", "pip", "install", EXTRAS[extra]])
