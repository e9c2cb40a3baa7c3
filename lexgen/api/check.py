"""What a trainer would refuse."""

from pathlib import Path

from lexgen.checker import CheckResult, check_folder
from lexgen.files.paths import StrPath


def check(folder: StrPath) -> CheckResult:
    """Find every fault in a dictionary folder, whoever made it."""
    return check_folder(Path(folder))
