"""Sub-syllable units."""

import json
from collections import Counter

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import ROOT, rows_of

import lexgen
from lexgen.api.units import unit_inventory, units

WORDS = sorted(
    {w for row in rows_of(ROOT / "tests/data/phonemes.tsv") for w in row["text"].split()}
)


def test_the_published_inventory():
    inventory = unit_inventory()
    assert len({unit.name for unit in inventory}) == len(inventory) == 310
    assert Counter((unit.kind, unit.heavy) for unit in inventory) == {
        **{(kind, False): 63 for kind in ("cx", "yc", "yc-")},
        **{(kind, True): 27 for kind in ("cx", "yc", "yc-")},
        **{(kind, heavy): 3 for kind in ("y", "z") for heavy in (False, True)},
        ("c", False): 28,
    }


@pytest.mark.parametrize(
    ("extend", "more"), [(["syllables"], 168), (["heavy"], 171), (["heavy", "syllables"], 339)]
)
def test_the_extensions(extend, more):
    assert len({unit.name for unit in unit_inventory(extend=extend)}) == 310 + more


@pytest.mark.parametrize(
    ("text", "extend", "expected"),
    [
        ("كَتَبَ", [], "ka- -a . ta- -ab"),
        ("كَظَمَ", [], "ka- -aˤ . ðˤaˤ- -am"),
        ("صَعِدَ", [], "sˤaˤ- -a . ʕi- -id"),
        ("كَاظِمٌ", [], "ka- -a- -aˤ . ðˤiˤ- -im"),
        ("ضَاعُوا", [], "dˤaˤ- -aˤ- -a . ʕu- -u- -u"),
        ("بَاقٍ", [], "ba- -aˤ- -aˤq"),
        ("قَامَ", [], "qaˤ- -aˤ- -am"),
        ("شَطْرٌ", [], "ʃa- -aˤtˤ- -r"),
        ("جَانٌّ", [], "dʒa- -a- -an- -n"),
        ("بَيْتٌ", [], "ba- -aj- -t"),
        ("رَجُلٌ", [], "raˤ- -a . dʒu- -ul"),
        ("رِيحٌ", [], "ri- -i- -iħ"),
        ("هُوَ اللَّهُ", [], "hu- -u . wa- -aˤl . laˤ- -aˤ- -ah"),
        ("لَهُ قَدَمٌ", [], "la- -a . hu- -uˤ . qaˤ- -a . da- -am"),
        ("كَتَبُوا", ["syllables"], "ka . ta . buː"),
        ("أَصْغَى", ["syllables"], "ʔa- -aˤsˤ . ɣaˤː"),
        ("وَسَطٌ", [], "wa- -a . sa- -aˤtˤ"),
        ("وَسَطٌ", ["heavy"], "waˤ- -aˤ . saˤ- -aˤtˤ"),
    ],
)
def test_cutting(text, extend, expected):
    assert [str(line) for line in units(text, extend=extend)] == [expected]


def sounds_of(syllable):
    """What the units say, read from the units alone."""
    first, *rest = syllable.units
    is_long = first.kind == "cw" or any(unit.kind == "z" for unit in rest)
    assert {unit.vowel for unit in syllable.units} - {""} == {first.vowel}
    closing = [unit.consonant for unit in rest if unit.consonant]
    return (first.consonant, first.vowel + "ː" * is_long, *closing)


@settings(max_examples=10)
@given(
    st.lists(st.lists(st.sampled_from(WORDS), max_size=6).map(" ".join), min_size=10),
    st.sets(st.sampled_from(["syllables", "heavy"])),
    st.booleans(),
)
def test_units_join_back_into_the_phones(lines, extend, pause):
    inventory = set(unit_inventory(extend=extend))
    phonemes = lexgen.phonetize_lines(lines, pause=pause, syllables=True)
    for line, said in zip(units(lines, extend=extend, pause=pause), phonemes, strict=True):
        read = [syllable for syllable in line.syllables if syllable.phones]
        for syllable, own in zip(read, said.syllables, strict=True):
            # Only a closing consonant can have become like the next.
            assert (syllable.phones[1], len(syllable.phones)) == (own.phones[1], len(own.phones))
            if syllable.reason:
                assert own.foreign or {"p", "v", "ɡ", "tʃ", "ʒ"} & set(own.phones)
            else:
                assert inventory.issuperset(syllable.units)
                assert sounds_of(syllable) == syllable.phones


def test_what_cannot_be_said_is_reported(run):
    outcome = run("units", "ڤِيزَا", "", "كْرِيمٌ где")
    assert (outcome.status, outcome.out) == (0, "<unk> . za- -a- -a\n\n<unk> . mu- -un . <unk>\n")
    assert ':1: warning: "ڤِيزَا" cannot be said (v iː): no unit has the phone v' in outcome.err
    assert "(k r iː): no units make a syllable of the type CCL" in outcome.err
    assert ':3: warning: "где" cannot be read: unknown character' in outcome.err
    assert run("units", "--strict", "ڤِيزَا").status == 1
    first, second = json.loads(run("units", "--format", "json", "ڤِيزَا").out)["syllables"]
    assert (first["units"], first["reason"]) == ([], "no unit has the phone v")
    assert second == {"word": "ڤِيزَا", "phones": ["z", "aː"], "units": ["za-", "-a-", "-a"]}


def test_the_inventory_on_the_command_line(run):
    header, *rows = run("units", "--inventory", "--extend", "syllables").out.splitlines()
    assert (header, len(rows)) == ("name\tkind\tconsonant\tvowel\theavy", 478)
    assert "qaˤ-\tcx\tq\ta\tyes" in rows


def test_a_phone_can_borrow_the_units_of_another(write):
    write("mine/phones.tsv", "ipa\tunits\tfeatures\nv\tf\tconsonant fricative")
    folder = write("mine/pack.toml", 'format = 1\nextends = "msa"').parent
    assert len(unit_inventory(pack=folder)) == 310
    assert str(next(units("ڤِي", pack=folder))) == "fi- -i- -i"


def test_a_pack_without_units_says_so(write):
    write("bare/phones.tsv", "ipa\tfeatures\na\tvowel")
    write("bare/main.rules", "[alphabet] = a")
    folder = write("bare/pack.toml", 'format = 1\n[stages]\nphoneme = ["main"]').parent
    with pytest.raises(lexgen.LexgenError, match="no sub-syllable units"):
        units("a", pack=folder)


def test_recitation_keeps_its_ghunna_and_its_lengths():
    hidden, doubled, madd = (
        next(iter(lexgen.units(text, pack="hafs"))) for text in ("مِن شَرِّ", "إِنَّا", "جَآءَ")
    )
    assert str(hidden.syllables[0]) == "mi- -in -ŋ-"
    assert str(doubled) == "ʔi- -in -n- . na- -a- -a"
    assert str(madd) == "dʒa- -a- -a- -a- -aʔ"  # four counts
    inventory = lexgen.unit_inventory(pack="hafs")
    assert {unit for syllable in hidden.syllables for unit in syllable.units} <= set(inventory)
