"""Say what a trainer would refuse in a folder, ours or anyone's."""

from lexgen.checker.faults import CheckResult, Fault
from lexgen.checker.folder import check_folder

__all__ = ["CheckResult", "Fault", "check_folder"]
