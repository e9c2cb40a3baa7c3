"""`lexgen analyze`"""

from __future__ import annotations

import argparse
from typing import TYPE_CHECKING

from lexgen.cli.inputs import add_input_arguments, input_lines, input_name
from lexgen.cli.options import add_pack_argument, positive
from lexgen.cli.word_warnings import WordWarnings

if TYPE_CHECKING:
    from lexgen.arabic.analyses import Analysis, AnalyzedWord


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_input_arguments(parser)
    add_pack_argument(parser)
    parser.add_argument(
        "--format", choices=("text", "json"), default="text", help="json adds the affixes"
    )
    parser.add_argument(
        "--max-analyses",
        type=positive,
        metavar="N",
        help="for each word (1 in text, the likely ones in json)",
    )
    parser.add_argument("--strict", action="store_true", help="exit 1 if a word has no analysis")


def run(options: argparse.Namespace) -> int:
    import json
    from functools import lru_cache
    from itertools import tee

    from lexgen.api.analyze import analyze_lines

    as_json = options.format == "json"
    most = options.max_analyses or (None if as_json else 1)
    encode = json.JSONEncoder(ensure_ascii=False, check_circular=False).encode
    texts, lines = tee(input_lines(options))
    warnings = WordWarnings(input_name(options))
    current: dict[str, AnalyzedWord] = {}

    @lru_cache(1 << 15)  # by its text, since an analysis cannot be hashed
    def shown(text: str) -> str:
        return encode(_record(current[text])) if as_json else _text(current[text])

    analyzed = analyze_lines(lines, max_analyses=most, pack=options.pack)
    for number, (text, words) in enumerate(zip(texts, analyzed, strict=True), 1):
        current = {word.text: word for word in words}
        pieces = [shown(word.text) for word in words]
        if as_json:
            print(f'{{"text": {encode(text)}, "words": [{", ".join(pieces)}]}}')
        else:
            print(" | ".join(pieces))
        warnings.saw(text)
        for word in words:
            if word.reason:
                warnings.warn(number, word.text, f"has no analysis: {word.reason}")
    return warnings.finish(options)


def record(analysis: Analysis) -> dict[str, object]:
    return {
        "root": analysis.root,
        "pattern": analysis.pattern,
        "vowelled": analysis.vowelled,
        "features": analysis.features,
        "prefixes": analysis.prefixes,
        "suffixes": analysis.suffixes,
        "listed": analysis.listed,
    }


def features_text(analysis: Analysis) -> str:
    return ",".join(f"{name}={value}" for name, value in analysis.features.items())


def _record(word: AnalyzedWord) -> dict[str, object]:
    analyses = [record(a) | {"probability": float(f"{a.probability:.3g}")} for a in word.analyses]
    reason = {"reason": word.reason} if word.reason else {}
    return {"text": word.text, "analyses": analyses, **reason}


def _text(word: AnalyzedWord) -> str:
    described = (
        f"{a.vowelled} {a.root or '-'} {a.pattern or '-'} {features_text(a)}" for a in word.analyses
    )
    return " ~ ".join(described) or "<unk>"
