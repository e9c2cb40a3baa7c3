"""Find what a folder holds, and hand it to each trainer's check."""

from collections.abc import Callable, Mapping
from pathlib import Path

from lexgen.checker import decoders, htk, k2, kaldi, mfa, sphinx
from lexgen.checker.faults import CheckResult, FaultLog
from lexgen.errors import refusal

# Takes a folder, whether lexgen wrote it (so that no file is optional) and the log.
# Returns a name for each thing that it checked: none if the folder is not this trainer's.
Check = Callable[[Path, bool, FaultLog], list[str]]

# Keyed by the name of the trainer's folder in a build.
TRAINERS: Mapping[str, Check] = {
    "kaldi": kaldi.check,
    "sphinx": sphinx.check,
    "mfa": mfa.check,
    "htk": htk.check,
    "k2": k2.check,
    "flashlight": decoders.check_flashlight,
    "vosk": decoders.check_vosk,
    "pls": decoders.check_pls,
}


def check_folder(folder: Path) -> CheckResult:
    """List every fault in the trainers' files that `folder` holds.

    Raises `LexgenError` if the folder is missing or holds none.
    """
    log = FaultLog()
    checked: list[str] = []
    try:
        if not folder.is_dir():
            cause = "this is not a folder" if folder.exists() else "there is no such folder"
            raise refusal(folder, None, cause, "name the folder that holds the dictionary")
        for name, check in TRAINERS.items():
            for place in (folder, folder / name):
                if place.is_dir():
                    checked += check(place, _is_built(place, name), log)
    except OSError as error:
        cause = f"the folder cannot be read ({error.strerror})"
        raise refusal(error.filename or folder, None, cause, "check its permissions") from error
    if not checked:
        raise refusal(
            folder,
            None,
            "the folder holds no Kaldi, Sphinx, MFA, HTK or k2 dictionary",
            "name the output of `lexgen build`, or the folder that holds a trainer's dictionary",
        )
    return CheckResult(tuple(checked), log.faults())


def _is_built(place: Path, trainer: str) -> bool:
    place = place.absolute()
    return place.name == trainer and (place.parent / "manifest.json").is_file()
