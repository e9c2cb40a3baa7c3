"""The short cut that `phonetize` takes for a long text, against the plain way."""

import pytest
from support import ROOT, SAMPLE, rows_of

from lexgen.cli import phonetize

ODD = ["", "hello", "[noise]", "فِي [noise] الْبَيْتِ hello الْكَبِيرِ", "عِنْدَهُ 25 كِتَابًا ﷺ", "، ،"]
ODD += ["ذهبالولد إلى المدرسةالكبيرة اليوم", "فِي الشَّمْسِ، بْ الْبَيْتِ لِ بْ"]


@pytest.mark.parametrize(
    "flags",
    [
        "--syllables",
        "--guess none --strict --no-pause",
        "--guess none --syllables --level allophone --stress --alphabet arpabet",
        "--guess none --syllables --geminates single --diphthongs merged --no-pause",
    ],
)
def test_a_long_text_is_written_as_a_short_one(run, write, monkeypatch, flags):
    phrases = [row["text"] for row in rows_of(ROOT / "tests/data/phonemes.tsv")]
    path = write("text.txt", "\n".join([*ODD, *phrases, SAMPLE.read_text("utf-8"), *ODD]))
    monkeypatch.setattr(phonetize, "_BATCH", 100)
    results = []
    for length in 10**9, 0:
        monkeypatch.setattr(phonetize, "_LONG", length)
        results.append(run("phonetize", "-i", path, *flags.split()))
    assert results[0].out.count("|") > 100
    assert results[1] == results[0]
