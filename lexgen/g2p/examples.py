"""Trying a pack on its own examples."""

import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from lexgen.files.paths import StrPath
from lexgen.g2p.languages import language_of
from lexgen.g2p.load import load_g2p
from lexgen.g2p.options import G2POptions
from lexgen.g2p.pronouncer import Pronouncer
from lexgen.loader.folders import read_lineage
from lexgen.loader.lint import warnings_of
from lexgen.loader.load import load_pack
from lexgen.loader.pack import LEVELS, SPOKEN, Pack
from lexgen.loader.stages import HEADWORDS
from lexgen.loader.style import changes_style
from lexgen.phonology.phones import STRESS_MARKS
from lexgen.rules.syntax import OFF, ON, Example, Rule


@dataclass(frozen=True, kw_only=True)
class ExampleResult:
    place: str  # file:line
    rule: str
    text: str
    expected: str
    found: str
    reason: str  # why a word of it was rejected, or nothing

    @property
    def ok(self) -> bool:
        return _plain(self.found) == _plain(self.expected)


@dataclass(frozen=True, kw_only=True)
class PackResult:
    examples: tuple[ExampleResult, ...]
    warnings: tuple[str, ...]

    @property
    def ok(self) -> bool:
        return all(example.ok for example in self.examples)


class _Setting(NamedTuple):
    """Examples that share one are run together."""

    kind: str
    options: tuple[tuple[str, str], ...]
    stress: bool
    syllables: bool


class _Outcome(NamedTuple):
    found: str
    reason: str
    fired: set[str] | None  # None where that cannot be seen


def try_pack(pack: StrPath) -> PackResult:
    loaded = load_pack(pack, distrust=True)
    if changes_style(read_lineage(pack)):
        loaded = load_pack(pack, distrust=True, spoken=True)
    language_of(loaded).check_tables()
    results = []
    fires: dict[str, bool] = {}
    for setting, cases in _cases(loaded).items():
        outcomes = _run(pack, setting, [example.text for _, example in cases])
        for (rule, example), (found, reason, fired) in zip(cases, outcomes, strict=True):
            result = ExampleResult(
                place=str(example.place),
                rule=rule.name,
                text=example.text,
                expected=example.result,
                found=found,
                reason=reason,
            )
            results.append(result)
            idle = f'{rule.place}: rule "{rule.name}" changes none of its examples'
            fires[idle] = fires.get(idle) or fired is None or rule.name in fired
    warnings = [*warnings_of(loaded), *(idle for idle, does in fires.items() if not does)]
    return PackResult(examples=tuple(results), warnings=tuple(warnings))


def _cases(pack: Pack) -> dict[_Setting, list[tuple[Rule, Example]]]:
    """A rule's examples are run with the options that turn it on, and at its own level."""
    cases: dict[_Setting, list[tuple[Rule, Example]]] = {}
    first_uses = {file.name: file for file in reversed(pack.files) if file.kind}
    for file in filter(lambda file: first_uses.get(file.name) is file, pack.files):
        kind = LEVELS[0] if file.kind == "spelling" else file.kind
        for rule in filter(lambda rule: pack.owns(rule.place), file.rules):
            options = tuple((o, v[0]) for o, v in rule.when.items() if pack.options[o] not in v)
            if pack.style and kind == SPOKEN:  # alone, so that no share changes its result
                varying = [own.name for own in pack.style.rules if own.share < 1]
                options += tuple((name, ON if name == rule.name else OFF) for name in varying)
            for example in rule.examples:
                stress = pack.has_stress and not set(example.result).isdisjoint(STRESS_MARKS)
                setting = _Setting(kind, options, stress, " . " in example.result)
                cases.setdefault(setting, []).append((rule, example))
    return cases


def _run(pack: StrPath, setting: _Setting, texts: list[str]) -> Iterator[_Outcome]:
    options = G2POptions(pack, dict(setting.options), guess="none")
    if setting.kind in HEADWORDS:
        transcriber = load_g2p(options).transcriber
        for text in texts:
            tokens = [token for token in transcriber.transcribe([text]).tokens if token.word]
            spellings = [transcriber.word(token).spelling for token in tokens if not token.reason]
            found = transcriber.phonetizer.headwords(spellings, setting.kind) if spellings else []
            yield _Outcome(" ".join(found), "", None)
        return
    level, style = (None, SPOKEN) if setting.kind == SPOKEN else (setting.kind, None)
    options = options._replace(level=level, style=style, stress=setting.stress)
    pronouncer = Pronouncer(options, details=True, syllables=setting.syllables)
    pronouncer.checks_text = False
    for line in pronouncer.read(texts):
        reason = next((word.reason for word in line.words if word.reason), "")
        fired = {rule for word in line.words for rule in word.rules}
        yield _Outcome(str(line), reason, None if reason else fired)


def _plain(text: str) -> list[str]:
    return unicodedata.normalize("NFC", text).split()
