"""Whatever a pack holds, it is refused with a place for each fault, or it runs."""

import io
import os
import random
import re
import zipfile

import pytest
from openpyxl import Workbook

import lexgen
from lexgen.loader.lint import warnings_of
from lexgen.loader.load import load_pack

ROUNDS = int(os.environ.get("FUZZ_ROUNDS", "45"))
TEXT = "pata chat, a aaaa nin tpu hux bid dun\n" + "pa" * 100
SOUND = ["a", "i", "p", "t", "n", "aː", "tʃ", "ch", "[v]", "[+vowel]", "(p | t)", "(a | an)", "0"]
WILD = ["?", "*", "[^v]", "[v]*", "[v]+", "a?", "$1", "$2", "(a | 0)", "(a | ?)", "(p | $1)"]
EDGES = ["#", "##", "(# | a)", "[syllable]", "[coda]", "[pretonic]", "[more-sonorous]", "ˈ"]
NOISE = [
    *"()[]|_/$^+-=#?*\"',;\t\n\r\\\0\x02\ue000\u0301\U0001e900",
    *("->", "U+D800", "U+10FFFF", "$0", "[^^v]", "[]", "[+]", "()", "reject", "\nunless ", "{"),
    *("\nrule r2 before x", "\noptional", "\nwhen r0 = ", "\nreason $1", "\n[v] = ", "\ndrop r"),
]


def rule_text(dice):
    def items(kinds, least, most):
        return " ".join(dice.choices(kinds, k=dice.randint(least, most)))

    def context():
        return f"{items(SOUND + WILD[:6] + EDGES, 0, 2)} _ {items(SOUND + WILD + EDGES, 0, 2)}"

    lines = []
    for number in range(dice.randint(1, 2)):
        output = items(["a", "i", "t", "aː", "0", "$1", "$1", "[v]", "[+long]", "ˈ", "."], 1, 2)
        lines += [f"rule r{number}", f"{items(SOUND + WILD, 1, 2)} -> {output}"]
        lines[-1] += f" / {context()}" * (dice.random() < 0.6)
        lines += [f"unless {context()}"] * (dice.random() < 0.2)
    return "\n".join(lines)


def damaged(text, dice):
    for _ in range(dice.randint(1, 3)):
        at = dice.randrange(len(text) + 1)
        text = text[:at] + dice.choice([*NOISE, ""]) + text[at + dice.choice((0, 0, 1, 4)) :]
    return text


def try_pack(folder):
    """Gives what is said, if the pack loads."""
    try:
        pack = load_pack(folder)
    except lexgen.LexgenError as error:
        for fault in str(error).split("\n"):
            assert fault.startswith(str(folder)) and "; " in fault, fault
        return None
    words = lexgen.phonetize(TEXT, pack=folder, syllables=True).words
    names = {phone.ipa for phone in pack.table.phones}
    assert all(
        names >= set(word.phones) and bool(word.phones) != bool(word.reason) for word in words
    )
    # A rule that is said never to fire must not have fired.
    dead = re.findall(r'rule "(r\d)": this can never fire', "\n".join(warnings_of(pack)))
    single = {rule.name for file in pack.files for rule in file.rules if len(rule.rewrites) == 1}
    assert not single & set(dead) & {rule for word in words for rule in word.rules}
    return words


def test_random_rules(pack, write):
    dice = random.Random(1)
    loaded = 0
    for _ in range(ROUNDS * 3):
        text = rule_text(dice)
        folder = pack(damaged(text, dice) if dice.random() < 0.3 else text)
        if dice.random() < 0.3:
            stages = 'stages.phoneme = ["@stress", "main", "@syllables"]'
            write("toy/pack.toml", f'format = 1\nprosody.stress = "initial"\n{stages}')
        loaded += try_pack(folder) is not None
    assert loaded > ROUNDS / 3


FILES = {
    "pack.toml": 'format = 1\nsigns = "-"\noptions.o = ["x", "y"]\n[stages]\nphoneme = ["main"]\n'
    '[prosody]\nstress = "initial"\nonsets = ["p t"]',
    "phones.tsv": "ipa\tsonority\tfeatures\na\t5\tvowel\ni\t\tvowel\np\t0\tstop\nt\na i",
    "diacritics.tsv": "feature\tbearers\tipa\tlevel\nlong\tvowel\t>x\nv=on\tstop\t◌h\tphoneme",
    "more.csv": "Target,Output,Type,Preceding,Following,Optional\n[v][v],[v],Degemination,#?,,\n"
    'x,,Lengthening,p,,yes\n"a*",*i,,,#,\nap,,Metathesis,,,',
    "late.csv": "Trigger;Tier;Position;Process;Result\n"
    "Sonority decrease;;Onset;Vowel epenthesis;a\n"
    "Unstressed vowel;CV;;Vowel reduction;i\n[+vowel][+vowel];;Coda;Vowel epenthesis;i",
    "groups.csv": 'Group,Members\nw,"a,i,[v]"\nc,"p,t"',
    "lists/odd.tsv": "pat\ttap\nata\ta",
}


@pytest.mark.parametrize("name", FILES)
def test_damaged_files(pack, write, name):
    dice = random.Random(name)
    folder = pack("rule r\n[odd] -> [odd.said]\n[+vowel] -> i / _ t")
    write("toy/lists/odd.tsv", FILES["lists/odd.tsv"])
    if name in ("more.csv", "late.csv"):
        write("toy/pack.toml", f'format = 1\nstages.phoneme = ["main", "@stress", "{name[:4]}"]')
    write(f"toy/{name}", FILES[name])
    assert try_pack(folder)
    for _ in range(ROUNDS // 3):
        write(f"toy/{name}", damaged(FILES[name], dice))
        try_pack(folder)


def test_damaged_workbooks(pack, write):
    dice = random.Random(2)
    book = Workbook()
    book.active.append(["Group", "Members"])
    book.active.append(["w", "a,i"])
    folder = pack("rule r\n[w] -> u")
    book.save(folder / "groups.xlsx")
    whole = (folder / "groups.xlsx").read_bytes()
    assert try_pack(folder)
    for round in range(ROUNDS // 3):
        data = io.BytesIO()
        with zipfile.ZipFile(io.BytesIO(whole)) as old, zipfile.ZipFile(data, "w") as new:
            for part in old.namelist():
                text = old.read(part).decode()
                new.writestr(part, damaged(text, dice) if dice.random() < 0.2 else text)
        at = dice.randrange(len(whole))
        flipped = whole[:at] + dice.randbytes(2) + whole[at + 2 :]
        write("toy/groups.xlsx", data.getvalue() if round % 2 else flipped)
        try_pack(folder)
