"""A rewrite run in the plainest way: one expression, over whole phrases."""

import regex

from lexgen.rules.expressions import expression
from lexgen.rules.patterns import Edge
from lexgen.rules.running import PAUSE
from lexgen.rules.symbols import END, START


def context(outward, edge, crossing):
    """A context's parts from the target outwards, as they stand in a whole phrase."""
    parts = []
    for index, item in enumerate(outward):
        if not isinstance(item, Edge):
            parts.append(expression(item, edge))
        else:
            parts.append(edge)
            if item.pause or index + 1 < len(outward):
                parts.append(PAUSE if item.pause else crossing)
    return parts


def around(environment):
    left = "".join(reversed(context(environment.left[::-1], START, END)))
    return left, "".join(context(environment.right, END, START))


def rewrite_phrase(rewrite, phrase):
    items = [f"(?P<item{n}>{expression(item, None)})" for n, item in enumerate(rewrite.target, 1)]
    left, right = around(rewrite.environment)
    vetoes = "".join(f"(?!(?<={a}(?P=all)){b})" for a, b in map(around, rewrite.unless))

    def output(match):
        if isinstance(rewrite.output, str):
            return rewrite.output
        return "".join(piece(match.groups()[1:]) for piece in rewrite.output)

    return regex.sub(f"(?<={left})(?P<all>{''.join(items)})(?={right}){vetoes}", output, phrase)
