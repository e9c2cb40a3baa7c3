"""What a trainer would refuse."""

from pathlib import Path

from lexgen.api.paths import StrPath
from lexgen.export.checker import CheckResult, check_folder

__all__ = ["CheckResult", "check"]


def check(folder: StrPath) -> CheckResult:
    """Find every fault in a dictionary folder, whoever made it."""
    return check_folder(Path(folder))
