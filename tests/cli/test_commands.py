import configparser
import json
import re
import shlex
import subprocess
import sys
from itertools import product

import pytest
from support import ROOT, SAMPLE

import lexgen
from lexgen.extras import install_command


def test_phonetize_writes_a_line_for_each_line(run, write):
    text = "مِنْ السَّمَاءِ\r\n\n...\nقَالَ"
    expected = "m i n a | s s a m aː ʔ\n\n\nq aː l\n"
    assert run("phonetize", stdin=text.encode()) == (0, expected, "")
    assert run("phonetize", "-i", write("in.txt", "\ufeff" + text)) == (0, expected, "")
    assert run("phonetize", "مِنْ السَّمَاءِ", "", "...", "قَالَ") == (0, expected, "")


def test_an_unreadable_word_warns_and_fails_only_when_strict(run):
    outcome = run("phonetize", "--latin", "reject", "قَالَ", "قَالَ word")
    assert (outcome.status, outcome.out) == (0, "q aː l\nq aː l a | <unk>\n")
    assert ':2: warning: "word" cannot be read: Latin letters' in outcome.err
    assert run("phonetize", "--strict", "قَالَ да").status == 1


def test_a_guess_warns_but_passes_when_strict(run):
    outcome = run("phonetize", "--strict", "من بَيْتِهِ")
    assert (outcome.status, outcome.out) == (0, "m i n | b a j t i h\n")
    assert '"من" is a guess' in outcome.err


def test_a_file_given_as_text_earns_a_hint(run, write):
    assert "to read that file, use -i" in run("phonetize", str(write("in.txt", "قَالَ\n"))).err
    assert run("phonetize", "قَالَ.").err == ""


@pytest.mark.parametrize("command", ["analyze", "units", "phonetize"])
def test_warnings_stop_at_a_hundred_words(run, command):
    words = ["".join(letters) for letters in product("бвгдж", repeat=3)]
    outcome = run(command, "--strict", *words, *words)
    *warnings, rest = outcome.err.splitlines()
    assert (outcome.status, len(warnings)) == (1, 100)
    assert "and 25 more words" in rest


@pytest.mark.parametrize(("command", "default"), [("stats", "ipa"), ("build", "arpabet")])
def test_help_names_the_default_alphabet(run, command, default):
    assert f"the names of the phones ({default})" in " ".join(run(command, "--help").out.split())


def test_json(run):
    line = json.loads(run("phonetize", "--format", "json", "--latin", "reject", "فِي الدَّارِ x").out)
    first, _, last = line["words"]
    assert (line["text"], first["text"], first["phones"]) == ("فِي الدَّارِ x", "فِي", ["f", "i"])
    assert first["rules"][-1] == "shortening"
    assert (last["phones"], last["reason"]) == (["<unk>"], "Latin letters")


def test_explain_shows_rules_with_before_and_after(run):
    assert re.search(r"helping-a: .*\n +m i n -> m i n a\n", run("explain", "مِنْ السَّمَاءِ").out)


def test_build_sums_up_and_check_agrees(run, write, tmp_path):
    outcome = run(
        "build", write("in.txt", "قَالَ word قَالَ"), "--latin", "reject", "-o", tmp_path / "out"
    )
    assert outcome.status == 0
    assert "Read 3 tokens in 1 utterance: 1 word, 2 entries." in outcome.out
    assert "1 Latin letters" in outcome.out
    assert run("check", tmp_path / "out").status == 0
    (tmp_path / "out/kaldi/dict/silence_phones.txt").write_text("")
    outcome = run("check", tmp_path / "out")
    assert outcome.status == 1
    assert "silence_phones.txt" in outcome.out


@pytest.mark.parametrize("command", ["build", "phonetize"])
@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (None, "no such file"),
        (b"", "empty"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "binary"),
        (b"only English here, 42\n", "no Arabic"),
    ],
)
def test_a_bad_file_is_named_with_the_cause(run, write, tmp_path, command, content, cause):
    source = tmp_path / "bad.txt" if content is None else write("bad.txt", content)
    arguments = [SAMPLE, source, "-o", tmp_path / "out"] if command == "build" else ["-i", source]
    outcome = run(command, *arguments)
    assert outcome.status == 1
    assert re.search(f"bad.txt.*{cause}", outcome.err)
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize(
    "arguments",
    [
        [],
        ["build", "x"],
        ["phonetize", "--alphabet", "runes"],
        ["build", "x", "-o", "y", "--max-variants", "0"],
    ],
)
def test_wrong_usage_exits_with_2(run, arguments):
    assert run(*arguments).status == 2


@pytest.mark.parametrize(
    ("arguments", "answer", "unneeded"),
    [
        (["build", "-h"], "--headwords", "lexgen.loader"),
        (["phonetize", "الْكِتَابُ"], "ʔ a l k i t aː b", "lexgen.arabic.morphology"),
    ],
)
def test_a_quick_answer_loads_nothing_slow(arguments, answer, unneeded):
    code = "import sys, lexgen.cli\ntry: lexgen.cli.main()\nfinally: print(*sys.modules)"
    done = subprocess.run([sys.executable, "-c", code, *arguments], capture_output=True)
    output = done.stdout.decode()
    assert answer in output
    assert not {"regex", "tqdm", "numpy", "pyarabic", unneeded} & set(output.split())


def test_a_closed_pipe_is_no_error(write):
    source = write("in.txt", "قَالَ لَهُ\n" * 20_000)
    command = (
        f"{shlex.join([sys.executable, '-m', 'lexgen', 'phonetize', '-i', str(source)])} | head -1"
    )
    result = subprocess.run(command, shell=True, capture_output=True)
    assert (result.stdout.decode(), result.stderr) == ("q aː l a | l a h\n", b"")


def test_every_public_name_exists():
    assert all(getattr(lexgen, name).__name__ == name for name in lexgen.__all__)


def test_the_advised_packages_are_those_of_the_extras():
    settings = configparser.ConfigParser()
    settings.read(ROOT / "setup.cfg")
    declared = {name: text.strip() for name, text in settings["options.extras_require"].items()}
    del declared["dev"]
    for name, requirement in declared.items():
        assert shlex.split(install_command(name)) == [
            sys.executable,
            "-m",
            "pip",
            "install",
            requirement,
        ]
