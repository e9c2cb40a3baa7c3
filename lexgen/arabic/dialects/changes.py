"""The ordered rewrites of changes.tsv. One that has a share below 1 gives both forms."""

import re
from collections.abc import Iterable
from math import log
from typing import NamedTuple

from lexgen.arabic.dialects.notation import CONSONANTS, LONG, SHORT
from lexgen.arabic.dialects.weights import Features, FeatureWeights
from lexgen.arabic.morphology.tables import Cells

STAGES = ("standard", "loan", "word")
_CLASSES = {"C": f"[{CONSONANTS}P]", "W": f"[{SHORT}{LONG}N]", "L": f"[{LONG}]"}
_SHAPE = str.maketrans(dict.fromkeys(CONSONANTS, "C") | {"w": "w", "y": "y"})
_MOST_FORMS, _DEPTH = 6, log(40)


class Changed(NamedTuple):
    score: float
    said: str
    features: Features


def expression(cell: str) -> re.Pattern[str]:
    return re.compile(
        re.sub("[CWL]", lambda name: _CLASSES[name[0]], cell)
        .replace("[^-", "[^\\-")
        .replace("[^", "[^\n"),
        re.MULTILINE,
    )


def shape_of(said: str) -> str:
    return said.translate(_SHAPE)


class Changes:
    def __init__(self, rows: Iterable[Cells], stage: str, weights: FeatureWeights) -> None:
        self._weights = weights
        self._rules = [
            (row["name"], expression(row["from"]), row["to"], float(row["share"] or 1))
            for row in rows
            if row["stage"] == stage
        ]

    def forms(self, said: str) -> list[Changed]:
        """The likeliest first."""
        forms = [Changed(0.0, said, ())]
        for name, old, new, share in self._rules:
            if not old.search(said):  # it holds every form, a line each
                continue
            done = []
            for form in forms:
                changed = old.sub(new, form.said) if (found := old.search(form.said)) else form.said
                if found and share < 1 and changed != form.said:
                    done += self._both(name, share, found, form, changed)
                else:
                    done.append(Changed(form.score, changed, form.features))
            done.sort(reverse=True)
            forms = [form for form in done[:_MOST_FORMS] if form.score > done[0].score - _DEPTH]
            said = "\n".join([form.said for form in forms])
        return forms

    def _both(
        self, name: str, share: float, found: re.Match[str], form: Changed, changed: str
    ) -> list[Changed]:
        said, start = found.string, found.start()
        own = (
            f"change {name}",
            f"change {name} shape {shape_of(said)}",
            f"change {name} of {found[0]}",
            f"change {name} after {said[:start].rstrip('+-')[-1:]}",
        )
        made, kept = log(share) + self._weights.total(own), log(1 - share)
        return [
            Changed(form.score + made, changed, form.features + own),
            Changed(form.score + kept, said, form.features),
        ]
