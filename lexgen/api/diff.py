"""Two dictionaries in, what differs out."""

from pathlib import Path

from lexgen.checker.compared import compared
from lexgen.checker.comparison import DictionaryDiff, comparison
from lexgen.files.paths import StrPath


def diff(old: StrPath, new: StrPath) -> DictionaryDiff:
    """Each is a build's folder, a Kaldi dictionary folder, or a file that `dictionary=` takes."""
    return comparison(compared(Path(old)), compared(Path(new)))
