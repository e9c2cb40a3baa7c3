"""Why a word is pronounced as it is."""

from typing import Unpack

from lexgen.api.keywords import SpeechOptions, g2p_options
from lexgen.g2p.explanation import Explanation, explanations_of
from lexgen.g2p.load import load_g2p


def explain(text: str, **options: Unpack[SpeechOptions]) -> list[Explanation]:
    """Run the very rules that `build` runs, and keep what each of them changed."""
    return explanations_of(load_g2p(g2p_options(options), trace=True), text)
