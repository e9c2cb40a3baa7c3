"""What is allowed in a pack but is surely not meant. Only its own files are judged."""

from collections.abc import Iterator, Sequence

from lexgen.loader.pack import LEVELS, PROSODIC_MARKS, Pack, RuleSet
from lexgen.rules.flow import Flow, unread_letters
from lexgen.rules.symbols import character_name
from lexgen.rules.syntax import Place

_PATHS = (("spelling", *LEVELS), ("spelling", "vowelled"), ("spelling", "bare"))


def warnings_of(pack: Pack) -> list[str]:
    grammar = filter(None, [pack.grammar.warning])
    return [*grammar, *_dead_lines(pack), *_unused_files(pack), *_silent_letters(pack)]


def _dead_lines(pack: Pack) -> Iterator[str]:
    """One written line may run in several places; it is dead if it is so in all."""
    dead: dict[Place, str] = {}
    for kinds in _PATHS:
        flow = Flow(pack.alphabet, pack.symbols)
        for file in _in_order(pack, kinds):
            flow.start_file(PROSODIC_MARKS if file.name.startswith("@") else "")
            for line in file.lines:
                cause = flow.follow(line)
                if not cause or line.place not in dead:
                    dead[line.place] = cause and f"{line.heading}: this can never fire: {cause}"
    return (warning for place, warning in dead.items() if warning and pack.owns(place))


def _unused_files(pack: Pack) -> Iterator[str]:
    for file in _in_order(pack, [""]):
        if own := [rule for rule in file.rules if pack.owns(rule.place)]:
            remedy = f'add "{file.name}" under [stages] in pack.toml'
            yield f"{own[0].place}: the rules of this file can never fire; {remedy}"


def _silent_letters(pack: Pack) -> Iterator[str]:
    lines = [line for file in _in_order(pack, ("spelling", LEVELS[0])) for line in file.lines]
    for letter in unread_letters(lines, pack.alphabet, pack.symbols):
        cause = f"no rule reads {character_name(letter)}, so a word that has it is rejected"
        yield f"{pack.folder}: {cause}; add a rule, or take it out of [alphabet]"


def _in_order(pack: Pack, kinds: Sequence[str]) -> list[RuleSet]:
    return [file for kind in kinds for file in pack.files if file.kind == kind]
