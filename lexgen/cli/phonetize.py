"""`lexgen phonetize`"""

from __future__ import annotations

import argparse
from collections.abc import Iterator, Sequence
from itertools import chain
from typing import TYPE_CHECKING

import lexgen
from lexgen.cli.inputs import add_input_arguments, input_lines, input_name, is_typed
from lexgen.cli.options import (
    add_dictionary_argument,
    add_guess_arguments,
    add_speech_arguments,
    speech_options,
)
from lexgen.cli.word_warnings import WordWarnings
from lexgen.errors import refusal

if TYPE_CHECKING:
    from lexgen.g2p.pronouncer import Pronouncer

_BATCH = 5000  # lines
_LONG = 50_000  # characters in the first batch, from which on numpy repays its import


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_input_arguments(parser)
    parser.add_argument(
        "--format", choices=("text", "json"), default="text", help="json adds the rules that fired"
    )
    parser.add_argument("--syllables", action="store_true", help="part syllables with a dot")
    parser.add_argument("--strict", action="store_true", help="exit 1 if a word cannot be read")
    add_dictionary_argument(parser)
    add_speech_arguments(parser)
    add_guess_arguments(parser)


def run(options: argparse.Namespace) -> int:
    from lexgen.api.keywords import g2p_options
    from lexgen.g2p.pronouncer import Pronouncer

    as_json = options.format == "json"
    pronouncer = Pronouncer(g2p_options(speech_options(options)), as_json, options.syllables)
    name = input_name(options)
    warnings = WordWarnings(name, "`lexgen build` lists them all")
    for number, (line, words) in enumerate(_written(pronouncer, options), 1):
        print(line)
        for word in words:
            if word.reason:
                warnings.warn(number, word.text, f"cannot be read: {word.reason}")
            elif word.mending == "mark-set-aside":
                warnings.warn(
                    number, word.text, "is a guess; a mark that fits no reading is set aside", False
                )
            elif word.source == "guess":
                warnings.warn(number, word.text, "is a guess", is_fault=False)
    status = warnings.finish(options)
    if options.input and name != "<stdin>" and not pronouncer.has_words:
        language = "readable" if options.pack else "Arabic"
        raise refusal(
            name, None, f"it holds no {language} words", "check the file and its encoding"
        )
    return status


def _written(
    pronouncer: Pronouncer, options: argparse.Namespace
) -> Iterator[tuple[str, Sequence[lexgen.Pronunciation]]]:
    """Each line of output, with the words that may need a warning."""
    from lexgen.g2p.pronouncer import batches

    as_json = options.format == "json"
    rest = batches(input_lines(options), 1 if is_typed(options) else _BATCH)
    for number, batch in enumerate(rest):
        if not (number or as_json) and sum(map(len, batch)) >= _LONG:
            from lexgen.lexicon.long_text import LongText

            if text := LongText.of(pronouncer, options.syllables):
                yield from chain.from_iterable(map(text.written, chain([batch], rest)))
                return
        for line in pronouncer.read(batch, _BATCH):
            yield _json(line, options.syllables) if as_json else str(line), line.words


def _json(line: lexgen.Transcription, with_syllables: bool) -> str:
    import json

    words = [
        {
            "text": word.text,
            "phones": word.phones or [str(word)],
            "rules": word.rules,
            "features": [sorted(features) for features in word.features],
            **({"reason": word.reason} if word.reason else {"source": word.source}),
            **{name: value for name in ("mending", "pause") if (value := getattr(word, name))},
        }
        for word in line.words
    ]
    record: dict[str, object] = {"text": line.text, "words": words}
    if with_syllables:
        record["syllables"] = [
            {key: getattr(s, key) for key in s.__slots__} for s in line.syllables
        ]
    return json.dumps(record, ensure_ascii=False)
