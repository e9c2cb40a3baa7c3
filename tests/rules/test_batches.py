"""A short batch is screened and a long one is an array, and neither changes what a rewrite does."""

import itertools
import random
import re

import pytest
from whole_phrases import rewrite_phrase

import lexgen
from lexgen.loader.load import load_pack
from lexgen.rules.running import PAUSE, RunningStage
from lexgen.rules.stage import MANY
from lexgen.rules.symbols import END, START

LIST = "a at ata atat an ani pa pat pi pin t ta tan tat nn ap api "
LIST += " ".join(map("".join, itertools.product("apt", "in", "apt", "in")))
SOUND = ["a", "i", "p", "t", "n", "a t", "[v]", "(a | an)", "[list]", "0", "(0 | a ?)"]
WILD = ["?", "*", "[^v]", "[v]+", "a?", "t?", "[list]?", "(a | ?)"]
EDGES = ["#", "#", "##", "(# | a)", "(# t? | a)"]


def random_rule(dice):
    def items(kinds, least, most):
        return " ".join(dice.choices(kinds, k=dice.randint(least, most)))

    def context():
        return f"{items(SOUND + WILD + EDGES, 0, 2)} _ {items(SOUND + WILD + EDGES, 0, 2)}"

    target = f"{items(SOUND[:9], 1, 1)} {items([*SOUND, *WILD, '$1'], 0, 1)}"
    target = f"{items(WILD[4:], 0, 1)} {target}"
    lines = ["rule r", f"{target} -> {items(['u', 'b', '0', '$1'], 1, 2)} / {context()}"]
    return "\n".join(lines + [f"unless {context()}"] * (dice.random() < 0.4))


@pytest.mark.parametrize("padding", [0, MANY], ids=["short", "long"])
def test_a_batch_of_any_length_is_rewritten_alike(pack, padding):
    dice = random.Random(3)
    fillers = [f"{number:011b}".replace("0", "d").replace("1", "u") for number in range(padding)]
    changed = 0
    for _ in range(120):
        try:
            (stage,) = load_pack(pack(random_rule(dice), list_txt=LIST)).levels["phoneme"]
        except lexgen.LexgenError:
            continue
        words = ["".join(dice.choices("aaipttn", k=dice.randint(1, 6))) for _ in range(40)]
        stream = [*words[:20], PAUSE, *words[20:], PAUSE]
        text = PAUSE + "".join(w if w == PAUSE else f"{START}{w}{END}" for w in stream)
        for rewrite in stage.rules[0].rewrites:
            text = rewrite_phrase(rewrite, text)
        expected = re.findall(f"{START}(.*?){END}", text)
        said = RunningStage(stage).run([*fillers, PAUSE, *stream])[-len(stream) :]
        assert [word for word in said if word != PAUSE] == expected
        changed += expected != words
    assert changed > 25
