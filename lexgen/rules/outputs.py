"""What a rewrite puts in the place of its target."""

from collections.abc import Callable, Sequence

from lexgen.rules.patterns import Choice, Copy, Features, Literal, OneOf, Pattern, members
from lexgen.rules.symbols import Symbols
from lexgen.rules.syntax import RuleFault

Piece = Callable[[Sequence[str]], str]
"""Gives a part of the output from what each item of the target matched."""


def compile_output(
    target: tuple[Pattern, ...], output: tuple[Pattern, ...], symbols: Symbols
) -> str | list[Piece]:
    """A fixed string, or its pieces where the output depends on the match.

    A group or a change of features pairs with the target's next group that is not copied.
    """
    fixed = [members(item) if not isinstance(item, Features) else None for item in output]
    if all(strings and len(strings) == 1 for strings in fixed):
        return "".join(strings[0] for strings in fixed if strings)
    copied = {item.number - 1 for item in output if isinstance(item, Copy)}
    free = [index for index in range(len(target)) if index not in copied]
    groups = [index for index in free if len(members(target[index]) or ()) > 1]
    partners = iter(groups or free)
    pieces: list[Piece] = []
    for item, strings in zip(output, fixed, strict=True):
        if strings and len(strings) == 1:
            pieces.append(_fixed(strings[0]))
        elif isinstance(item, Copy):
            pieces.append(_copied(item.number, len(target)))
        elif isinstance(item, Features | Choice | OneOf | Literal):
            index = next(partners, None)
            if index is None:
                raise RuleFault(
                    "a group of the output pairs with none of the target", "name one phone"
                )
            pieces.append(_mapped(index, target[index], item, symbols))
        else:
            raise RuleFault("an output cannot hold wildcards or edges", "use symbols, groups or $1")
    return pieces


def _fixed(codes: str) -> Piece:
    return lambda _: codes


def _copied(number: int, items: int) -> Piece:
    if not 1 <= number <= items:
        raise RuleFault(f"the target has no item ${number}", f"count its items from $1 to ${items}")
    return lambda matched: matched[number - 1]


def _mapped(index: int, source: Pattern, result: Pattern, symbols: Symbols) -> Piece:
    sources = members(source)
    if isinstance(result, Features) and sources is not None:
        results: list[str] | None = [
            "".join(symbols.changed(code, result.plus, result.minus) for code in member)
            for member in sources
        ]
        if results == sources:
            raise RuleFault("no phone differs from the target by these features", "add one")
    else:
        results = members(result)
    # Reversed, so that the first of two equal members decides.
    table = dict(reversed(paired(sources, results)))
    return lambda matched: table[matched[index]]


def paired(sources: list[str] | None, results: list[str] | None) -> list[tuple[str, str]]:
    if sources is None or results is None:
        raise RuleFault("only plain groups map member to member", "list the members, parted by |")
    if len(sources) != len(results):
        raise RuleFault(
            f"a group of {len(sources)} members maps to one of {len(results)}",
            "make them equally long",
        )
    return list(zip(sources, results, strict=True))
