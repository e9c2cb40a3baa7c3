import re
import shlex
import shutil

import numpy as np
import pytest
from support import ROOT

import lexgen
from recipes.dialects.examples import examples_of
from recipes.dialects.fitting import SHARED, fitted, probabilities
from recipes.dialects.tables import FOLDS, folded

PAGE = (ROOT / "docs/packs/dialect-tables.md").read_text("utf-8")
WORDS = "word\tsaid\tkind\tweight\ttags\n"


@pytest.fixture
def iraqi(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in re.findall(r"^`(iraqi/\S+)`.*\n\n```\w+\n([^`]*)```", PAGE, re.M):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text, "utf-8")
    return tmp_path / "iraqi"


def test_the_tutorial_adds_a_dialect_in_data_alone(run, iraqi):
    commands, output = re.search(r"```sh\n([^`]*)```\n\n```text\n([^`]*)```", PAGE).groups()
    assert "".join(run(*shlex.split(line)[1:]).out for line in commands.splitlines()) == output


@pytest.mark.parametrize(
    ("name", "text", "fault"),
    [
        ("words.tsv", f"{WORDS}باب\tbAb\tthing\t1\t-", '2: "thing" cannot stand under kind'),
        ("words.tsv", f"{WORDS}باب\tmadrasap\tnoun\t1\t-", '2: "madrasap" is no way to say'),
        ("words.tsv", f"{WORDS}باب\t-\tnoun\t1\t-", '2: "باب" lacks its sounds'),
        ("words.tsv", "word\tweight\nباب\t1", '1: no column "said"'),
        ("sounds.tsv", "name\tsaid\tweight\twhen\nx\tq>G\t1\ttown=a", "2: the pack has no option"),
        ("changes.tsv", "name\tstage\tfrom\tto\tshare\nx\tword\t(a\tb\t1", "2: the rewrite is"),
        ("nouns.tsv", "pattern\tkind\tstandard\tweight\nmakan\tnoun\t-\t1", '2: "makan" cannot'),
        ("weights.tsv", "# lexgen dialect weights 2\n", "1: this lexgen reads version 1"),
        ("weights.tsv", "# lexgen dialect weights 1\nloan 3\tx\n", "2: the line is no feature"),
    ],
)
def test_a_faulty_table_is_refused_with_its_line(run, iraqi, name, text, fault):
    (iraqi / "dialect" / name).write_text(text, "utf-8")
    done = run("pack", "test", "iraqi")
    assert done.status == 1
    assert f"{name}:{fault}" in done.err


def test_the_grammar_needs_the_shared_pack(iraqi):
    shutil.rmtree(iraqi / "dialect")
    (iraqi / "reflexes.rules").unlink()
    (iraqi / "pack.toml").write_text('format = 1\nextends = "msa"\ngrammar = "dialect"\n', "utf-8")
    with pytest.raises(lexgen.LexgenError, match=r'pack.toml:3: .*extends = "dialect"'):
        lexgen.phonetize("باب", pack=iraqi)


def test_the_fold_erases_only_habits_of_transcription():
    assert folded("ʔ e ħ n aː") == folded("ˈi ħ . n a")
    assert folded("s e tː") == folded("s i t t")
    assert len({folded(f"b {vowel} t") for vowel in ("eː", "iː", "i", "a j")}) == 4


def test_words_that_were_not_learned_from(data):
    """The small tables alone; `make dialect-figures` measures them all."""
    floors, names = {"egyptian": 0.77, "gulf": 0.43, "moroccan": 0.67}, {}
    tables = [examples_of(data / "dialects", name, names) for name in floors]
    weights = [fitted(tables, len(names), fold) for fold in range(FOLDS)]
    for table, floor in zip(tables, floors.values(), strict=True):
        shares = [probabilities(table, own[SHARED] + own[table.pack]) for own in weights]
        starts = np.cumsum(table.sizes) - table.sizes
        right = [
            table.rewards[start + shares[row.fold][start : start + size].argmax()] > 0
            for row, start, size in zip(table.rows, starts, table.sizes, strict=True)
        ]
        assert np.mean(right) > floor, table.pack
