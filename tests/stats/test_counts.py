"""`stats`, and the tables of a build's stats.json."""

import json
from collections import Counter
from itertools import pairwise

import pytest
from support import SAMPLE, files_of, lines_of

import lexgen
from lexgen.api.select import select
from lexgen.api.stats import measure
from lexgen.api.units import units
from lexgen.lexicon.counting import counts as counting


def counts(source, table, **options):
    return measure(source, tables=[table], **options).tables[table].counts


def built(source, folder, **options):
    lexgen.build(source, folder, **options)
    return json.loads((folder / "stats.json").read_text("utf-8"))


@pytest.fixture
def real(data, write):
    texts = [*lines_of(data / "news-catt.txt")[:12], "...", "كْرِيم x فِي 1995 [noise] وَ الْبَيْتِ"]
    return texts, write("real.txt", "\n".join(texts))


def test_sounds_are_counted_in_context(write):
    # mi.nal.bajt: the helping vowel is said, and the alif is not.
    tables = measure(write("a.txt", "مِنْ الْبَيْتِ"), alphabet="arpabet").tables
    assert tables["phonemes"].counts == dict.fromkeys(
        ["M", "IH", "N", "AE", "L", "B", "AY", "T"], 1
    )
    assert set(tables["syllables"].counts) == {"M IH", "N AE L", "B AY T"}
    assert set(tables["syllable-types"].counts) == {"CV", "CVC", "CD2C"}
    assert set(tables["syllable-types"].missing) == {"CL", "CD2", "CLC", "CVCC", "CLCC"}
    assert (tables["classes"].counts["nasal"], tables["classes"].total) == (2, 8)
    assert {"# M", "AE L", "T #"} < set(tables["diphones"].counts)
    assert {"# M IH", "N AE L", "AY T #"} < set(tables["triphones"].counts)
    assert (tables["diphones"].total, tables["triphones"].total) == (9, 8)


@pytest.mark.parametrize(
    ("text", "options", "expected"),
    [
        ("لَا، مَا", {}, "# l, l aː, aː #, # m, m aː, aː #"),
        ("لَا مَا", {}, "# l, l aː, aː m, m aː, aː #"),
        ("لَا ж مَا", {}, "# l, l aː, m aː, aː #"),
        ("لَا\n...\nمَا", {"pause": False}, "# l, l aː, # m, m aː"),
    ],
)
def test_no_diphone_crosses_a_pause_or_a_rejected_token(write, text, options, expected):
    found = counts(write("a.txt", text), "diphones", alphabet="ipa", **options)
    assert found == Counter(expected.split(", "))


def test_inventories(write):
    tables = measure(write("a.txt", "مِنْ الْبَيْتِ")).tables
    sizes = {name: len(table.counts) + len(table.missing) for name, table in tables.items()}
    consonants, vowels = 28, 8
    assert sizes["phonemes"] == consonants + vowels
    assert sizes["units"] == 310
    assert sizes["syllables"] == consonants * vowels * (1 + consonants)
    # Any two but for two vowels; a consonant after a pause; anything before one.
    assert sizes["diphones"] == 36**2 - vowels**2 + consonants + 36


@pytest.mark.parametrize(
    "options",
    [{}, {"headwords": "original", "geminates": "single", "pause": False}, {"level": "allophone"}],
)
def test_totals_equal_those_of_build(real, tmp_path, options):
    expected = built(real[1], tmp_path / "out", **options)
    table = "allophones" if "level" in options else "phonemes"
    result = measure(
        real[1], tables=[table, "syllables", "syllable-types"], **{"alphabet": "arpabet", **options}
    )
    assert result.totals == expected["totals"]
    assert result.tables[table].counts == {p: n for p, n in expected["phones"].items() if n}
    assert result.tables["syllables"].total == expected["totals"]["syllables"]
    assert result.tables["syllable-types"].counts == expected["syllable_types"]


def test_counts_equal_those_of_each_line_on_its_own(real):
    texts, source = real
    tables = measure(source, alphabet="ipa", guess="none").tables
    syllables = [
        s
        for line in lexgen.phonetize_lines(texts, syllables=True, guess="none")
        for s in line.syllables
    ]
    assert tables["syllables"].counts == Counter(" ".join(s.phones) for s in syllables)
    assert tables["syllable-types"].counts == Counter(s.type for s in syllables)
    segments = [s for line in units(texts, guess="none") for s in line.syllables if s.phones]
    assert tables["units"].counts == Counter(n for s in segments for n in str(s).split())


def test_a_pack_that_cuts_by_sonority(write):
    # trans.por.te, and a.bre
    source = write("a.txt", "transporte\nabre")
    found = counts(source, "syllable-types", pack="spanish", alphabet="ipa")
    assert found == {"CCVCC": 1, "CVC": 1, "CV": 1, "V": 1, "CCV": 1}


def test_a_loanword_keeps_its_phones_and_is_counted(write, tmp_path):
    statistics = built(write("a.txt", "كْرِيم\nقَالَ\nكْرِيم"), tmp_path / "out")
    assert statistics["syllable_types"] == {"CCLC": 2, "CLC": 1}
    assert statistics["totals"]["phones"] == 4 + 3 + 4
    assert statistics["foreign"]["syllables"] == statistics["foreign"]["tokens"] == 2
    assert list(statistics["foreign"]["commonest"].values()) == [2]


def test_growth_and_rules(write, tmp_path):
    statistics = built(write("a.txt", "قَالَ قَالَ ж\nالشَّمْسُ قَالَ"), tmp_path / "out")
    assert statistics["growth"] == {"0": 0, "1": 1, "2": 1, "3": 1, "4": 2, "5": 2}
    assert statistics["rules"]["sampled_tokens"] == 4
    assert statistics["rules"]["tokens"]["sun-letter"] == 1


def test_al_baqarah_has_the_published_size(tmp_path):
    totals = built("quran:2", tmp_path / "out", pack="hafs", variants="seen")["totals"]
    assert totals["phones"] == pytest.approx(38_827, rel=0.01)
    assert totals["syllables"] == pytest.approx(16_710, rel=0.01)


def test_growth_never_falls(tmp_path):
    statistics = built(SAMPLE, tmp_path / "out")
    assert all(a <= b for a, b in pairwise(statistics["growth"].values()))
    totals = statistics["totals"]
    assert statistics["growth"][str(totals["tokens"])] == totals["words"]


def test_batches_do_not_show(monkeypatch, real, tmp_path):
    lexgen.build(real[1], tmp_path / "whole", guess="none")
    selection = select(real[1], guess="none")
    monkeypatch.setattr(counting, "BATCH_CHARACTERS", 1)
    lexgen.build(real[1], tmp_path / "parts", guess="none")
    assert files_of(tmp_path / "whole") == files_of(tmp_path / "parts")
    assert select(real[1], guess="none") == selection


def test_two_corpora_in_each_format(run, write):
    # qaːl, and laː.
    command = "stats", write("a.txt", "قَالَ"), "--tables", "phonemes", "--compare", "-"
    second = "لَا".encode()
    text = run(*command, stdin=second).out
    assert ["q", "1", "33.33%", "0", "0.00%"] in [line.split() for line in text.splitlines()]
    tsv = run(*command, "--format", "tsv", stdin=second).out.splitlines()
    assert "phonemes\tl\t1\t0.33333333\t1\t0.50000000" in tsv
    assert "phonemes\tb\t0\t0.00000000\t0\t0.00000000" in tsv
    record = json.loads(run(*command, "--format", "json", stdin=second).out)
    assert record["totals"]["phones"] == 3
    assert record["compared"]["tables"]["phonemes"]["shares"] == {"aː": 0.5, "l": 0.5}


def test_standard_input_is_heard_at_both_levels(run):
    outcome = run(
        "stats", "-", "--alphabet", "arpabet", "--format", "json", stdin="مَنْ كَانَ".encode()
    )
    tables = json.loads(outcome.out)["tables"]
    assert (tables["phonemes"]["counts"]["N"], tables["allophones"]["counts"]["NG"]) == (2, 1)


def test_bad_requests(run, write):
    assert run("stats", SAMPLE, "--tables", "vowels").status == 2
    assert "no such file" in run("stats", "nowhere.txt").err
    spanish = "stats", write("a.txt", "casa"), "--pack", "spanish", "--alphabet", "ipa"
    assert "the pack has no units" in run(*spanish, "--tables", "units").err
    assert run(*spanish).status == 0
    with pytest.raises(lexgen.LexgenError, match="tables cannot be 'vowels'"):
        measure(SAMPLE, tables=["vowels"])


def test_the_default_is_ipa_with_the_totals_of_a_default_build(write):
    result = measure(write("a.txt", "بَيْتٌ"), tables=["phonemes"])
    assert result.tables["phonemes"].counts == {"b": 1, "aj": 1, "t": 1}
    assert result.totals["phones"] == 3
