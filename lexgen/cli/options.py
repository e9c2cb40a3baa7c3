"""The flags that say how text is pronounced."""

from __future__ import annotations

import argparse
from typing import TYPE_CHECKING, Any, cast

from lexgen.choices import CHOICES

if TYPE_CHECKING:
    from lexgen.api.keywords import SpeechOptions


def add_choice(
    parser: argparse._ActionsContainer, name: str, about: str, default: str = ""
) -> None:
    values = CHOICES[name]
    parser.add_argument(f"--{name}", choices=values, help=f"{about} ({default or values[0]})")


def add_pack_argument(parser: argparse._ActionsContainer) -> None:
    parser.add_argument("--pack", help="a shipped pack, or the folder of your own (msa)")


def add_pack_arguments(parser: argparse.ArgumentParser) -> argparse._ArgumentGroup:
    """The flags that decide what is said, whatever way it is written."""
    group = parser.add_argument_group("pronunciation (defaults in brackets)")
    add_pack_argument(group)
    group.add_argument(
        "--set",
        dest="pack_options",
        metavar="OPTION=VALUE",
        type=_setting,
        action="append",
        help="choose an option that the pack declares; may be repeated",
    )
    group.add_argument(
        "--no-pause",
        dest="pause",
        action="store_false",
        help="a line's end is no pause, so endings are kept",
    )
    return group


def add_speech_arguments(parser: argparse.ArgumentParser, alphabet: str = "ipa") -> None:
    group = add_pack_arguments(parser)
    add_choice(group, "style", "with every ending, or as people speak")
    add_choice(group, "level", "how much detail the phones show")
    add_choice(group, "alphabet", "the names of the phones", alphabet)
    add_choice(group, "geminates", "a doubled consonant as two phones or as one")
    usual = "merged in arpabet and code"
    add_choice(group, "diphthongs", "a diphthong as two phones or as one", usual)
    group.add_argument("--stress", action="store_true", help="mark stressed vowels (ˈa, AE1)")


def add_guess_arguments(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("words that the rules cannot read")
    add_choice(group, "guess", "what finds the vowels of a bare word")
    add_choice(group, "latin", "the language of words in Latin letters, or reject them")
    add_learning_arguments(group)
    group.add_argument("--abbreviations", metavar="FILE", help="a table of your own to add")
    group.add_argument(
        "--tags", metavar="FILE", help="your transcribers' marks, and their meanings"
    )


def add_dictionary_argument(parser: argparse._ActionsContainer) -> None:
    parser.add_argument("--dictionary", metavar="FILE", help="your own entries, which win")


def add_learning_arguments(parser: argparse._ActionsContainer) -> None:
    parser.add_argument(
        "--learn-from",
        metavar="SOURCE",
        action="append",
        help="count the words and word pairs of your own vowelled text; may be repeated",
    )
    parser.add_argument(
        "--corrections",
        metavar="FILE",
        help="your own vowelled words, one a line, which always win",
    )


def given(options: argparse.Namespace, *names: str) -> dict[str, Any]:
    """The options that the user gave; the library has the defaults of the rest."""
    return {name: value for name in names if (value := getattr(options, name)) is not None}


def speech_options(options: argparse.Namespace) -> SpeechOptions:
    names = ["pack", "style", "level", "alphabet", "geminates", "diphthongs", "pause", "stress"]
    names += ["guess", "latin", "learn_from", "corrections", "abbreviations", "tags", "dictionary"]
    chosen = given(options, *(name for name in names if name in options))
    return cast("SpeechOptions", {**chosen, "pack_options": dict(options.pack_options or ())})


def positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number above 0")
    return int(text)


def _setting(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not equals:
        raise argparse.ArgumentTypeError(f"{text!r} is not OPTION=VALUE")
    return name, value
