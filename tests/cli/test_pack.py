import re
import shlex

import pytest
from support import ROOT, lines_of, said


@pytest.fixture
def folder(run, tmp_path):
    assert run("pack", "new", tmp_path / "mine").status == 0
    return tmp_path / "mine"


def append(path, text):
    path.write_text(path.read_text("utf-8") + text, "utf-8")


def test_list(run):
    names = {line.split()[0] for line in run("pack", "list").out.splitlines()}
    assert names >= {"msa", "hafs", "spanish", "egyptian", "levantine", "gulf", "maghrebi"}


def test_a_new_pack_works_and_is_never_written_over(run, folder):
    assert run("pack", "test", folder) == (0, "3 examples, 0 failed.\n", "")
    assert "not empty" in run("pack", "new", folder).err
    assert "a shipped pack has this name" in run("pack", "new", "msa").err


@pytest.mark.parametrize(("parent", "text"), [("hafs", "ٱلْحَمْدُ"), (None, "sushi")])
def test_a_new_pack_says_what_its_parent_says(run, folder, parent, text):
    child = folder.with_name("child")
    assert run("pack", "new", child, "--extends", parent or folder).status == 0
    assert said([text], pack=child) == said([text], pack=parent or folder)


def test_a_wrong_example_fails_the_test(run, folder):
    append(folder / "sounds.rules", "rule r\nt -> k\nexample ta = t a\n")
    status, out, _ = run("pack", "test", "--pack", folder)
    assert status == 1
    assert re.search(r'sounds.rules:\d+: rule "r": ta gives k a, not t a', out)


@pytest.mark.parametrize(
    ("rules", "warning"),
    [
        ("c -> k", r'never fire: rule "letters" \(.*:\d+\) has rewritten every "c"'),
        ("a -> e / _ q", r'never fire: "q" is not in \[alphabet\]'),
        ("t s -> ʃ\nt s a -> k", "never fire: .* has rewritten all that it looks for"),
        ("t -> s / _ i\nt -> ʃ / _ i", "never fire: .* has rewritten all that it looks for"),
        ("t -> s / _ i\nunless _ i", 'never fire: its "unless"'),
        ("t -> s\nexample pa = p a", "changes none of its examples"),
        ("t s -> ʃ\ne -> 0 / t _\nt s -> k", "^$"),
        ("[both] = a i\nt -> s / _ [both]\n[either] = a | i\nt -> k / _ [either]", "^$"),
        ("optional\nt -> s\nrule s\nt -> k", "^$"),
    ],
)
def test_warnings(run, folder, rules, warning):
    append(folder / "sounds.rules", f"rule r\n{rules}\n")
    assert re.search(warning, run("pack", "test", folder).err)


def test_unused_files_and_letters_are_warned_of(run, folder):
    (folder / "sounds.rules").write_text("[alphabet] = a | q")
    (folder / "more.rules").write_text("rule r\nq -> k")
    err = run("pack", "test", folder).err
    assert 'add "more" under [stages]' in err and "no rule reads U+0071" in err


def test_the_commonest_difference_comes_first(run, folder, write):
    rows = "sha\tʃ a\ntoe\tt o\nna\tn e ~ n a\nanka\ta ŋ k a\nink\ti ŋ k\nza\tz a\n"
    assert run("pack", "test", folder, write("words.tsv", rows)).out.splitlines()[1:] == [
        "2 of 6 rows right (33.33%).",
        "rows\ttable\tpack\tsuch as",
        "2\tŋ\tn\tanka, ink",
        "1\t0\te\ttoe",
        "1\t0\trejected: unknown character U+007A LATIN SMALL LETTER Z\tza",
    ]


def test_a_faulty_table_is_refused(run, folder, write):
    assert (
        "words.tsv:2: the row lacks"
        in run("pack", "test", folder, write("words.tsv", "a\ta\nb")).err
    )
    assert "no such file" in run("pack", "test", folder, "missing.tsv").err


def test_the_tutorial(run, write, tmp_path, monkeypatch):
    """A block after a file's name is that file; a console block is run, and must print as shown."""
    monkeypatch.chdir(tmp_path)
    page = (ROOT / "docs/packs/tutorial.md").read_text("utf-8")
    for verb, name, kind, block in re.findall(
        r"(?:(Write|Add this to) `(\S+)`[^`]*)?```(\w+)\n(.*?)```", page, re.DOTALL
    ):
        if kind != "console":
            write(name, block) if verb == "Write" else append(tmp_path / name, block)
            continue
        for command, shown in re.findall(r"\$ lexgen (.*)\n([^$]*)", block):
            _, out, err = run(*shlex.split(command))
            assert re.fullmatch(re.escape(shown).replace(r"\.\.\.", ".*"), err + out, re.S), command
    entries = lines_of(tmp_path / "out/kaldi/dict/lexicon.txt")
    assert {"kenkä K E NG K AE", "hyvää H Y V AEAE"} <= set(entries)
