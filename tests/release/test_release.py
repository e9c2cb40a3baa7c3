"""What worked with release ab4f084 still works. `record.py` and that release made the pins."""

import json
import pkgutil
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from release.interface import describe
from release.outputs import COMMANDS, STORED, digests
from support import files_of, lines_of

import lexgen


def pinned(name):
    return json.loads(Path(__file__).with_name(f"{name}.json").read_text("utf-8"))


def test_every_name_remains_and_no_package_hides_one():
    assert set(pinned("interface")["names"]) <= set(lexgen.__all__)
    assert {module.name for module in pkgutil.iter_modules(lexgen.__path__)}.isdisjoint(dir(lexgen))
    assert lexgen.__version__


@pytest.mark.parametrize("kind", ["functions", "results", "commands"])
def test_the_interface_only_gains_what_is_optional(kind):
    present = describe()[kind]
    for name, released in pinned("interface")[kind].items():
        for key, shape in released.items():  # one or more may become any number
            assert present[name].get(key) in (shape, shape.replace("Action +", "Action *")), name
        new = [shape for key, shape in present[name].items() if key not in released]
        assert not any("required" in shape for shape in new), name


def test_both_ways_to_start_remain():
    script = Path(sys.executable).with_name("lexgen")
    for command in [script], [sys.executable, "-m", "lexgen"]:
        assert subprocess.check_output([*command, "--version"]).startswith(b"lexgen ")


@pytest.mark.parametrize("command", COMMANDS)
def test_a_command_gives_the_pinned_bytes(command):
    if command.startswith("fst"):
        pytest.importorskip("pynini", reason="needs the extra `fst`")
    assert digests(command) == pinned("outputs")[command]


@pytest.mark.parametrize("pack", ["accent", "reciter", "toy"])
def test_a_stored_pack_opens(pack):
    result = lexgen.check_pack(STORED / pack)
    assert result.examples
    assert result.ok


def test_a_stored_corrections_file_opens():
    found = lexgen.diacritize("في المنطقة ماكرون", corrections=STORED / "corrections.txt")
    assert found == "فِي الْمَنْطِقَةِ مَاكْرُونْ"


def test_a_stored_build_is_checked_read_and_replaced(tmp_path):
    folder = shutil.copytree(STORED / "build", tmp_path / "build")
    assert lexgen.check(folder).ok
    entries = lines_of(folder / "kaldi/dict/lexicon.txt")
    lexgen.build(STORED / "table.csv", tmp_path / "more", dictionary=folder / "lexicon.tsv")
    assert set(entries) <= set(lines_of(tmp_path / "more/kaldi/dict/lexicon.txt"))
    (folder / "notes.txt").write_text("mine")
    lexgen.build(STORED / "table.csv", folder, to=["kaldi"])
    lexgen.build(STORED / "table.csv", tmp_path / "fresh", to=["kaldi"])
    assert files_of(folder) == files_of(tmp_path / "fresh") | {"notes.txt": b"mine"}
