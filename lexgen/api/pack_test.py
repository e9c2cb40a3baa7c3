"""Trying a pack on its own examples, and on a table of words."""

from typing import Unpack

from lexgen.api.keywords import SpeechOptions, g2p_options
from lexgen.files.paths import StrPath
from lexgen.g2p.examples import PackResult, try_pack
from lexgen.g2p.scoring import PackScore, score


def check_pack(pack: StrPath) -> PackResult:
    """Run the examples of a pack's own files, and look for rules that can never fire.

    An inherited example is left out, since it shows what the other pack says.
    """
    return try_pack(pack)


def score_pack(table: StrPath, **options: Unpack[SpeechOptions]) -> PackScore:
    """Compare each row's phones with the pack's. ` ~ ` parts answers that are equally right.

    Tie bars and the boundaries of words and syllables do not count, nor stress unless asked for.
    """
    return score(table, g2p_options(options))
