"""The manual is true of the product."""

import re
import shlex

import pytest
from release.interface import describe
from support import ROOT, SAMPLE, rows_of

import lexgen
from lexgen.cli import COMMANDS

PAGES = {
    path.relative_to(ROOT).as_posix(): path.read_text("utf-8")
    for path in [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
}
# The tutorial's examples depend on each other, and have a test of their own.
EXAMPLES = [
    example
    for name, text in PAGES.items()
    for example in re.findall(r"^\$ lexgen ((?:(?! \| [cx]).)*)\n((?:[^$`\n].*\n)+)", text, re.M)
    if name != "docs/packs/tutorial.md"
]


@pytest.mark.parametrize(("command", "output"), EXAMPLES, ids=range(len(EXAMPLES)))
def test_an_example_shows_real_output(run, monkeypatch, tmp_path, command, output):
    (tmp_path / "corpora").symlink_to(SAMPLE.parent)
    monkeypatch.chdir(tmp_path)
    assert run(*shlex.split(command)).out == output


@pytest.mark.parametrize("name", PAGES)
def test_every_link_leads_somewhere(name):
    for file, anchor in re.findall(r"\]\(([\w./-]*)(?:#([\w-]+))?\)", PAGES[name]):
        target = (ROOT / name).parent / file if file else ROOT / name
        assert target.exists(), file
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]


def test_the_index_names_every_page():
    pages = {name.removeprefix("docs/") for name in PAGES} - {"README.md"}
    assert pages == set(re.findall(r"\]\((.*?)\)", PAGES["docs/README.md"]))


def test_the_reference_names_all_that_is_public():
    page = PAGES["docs/reference/python.md"]
    assert set(lexgen.__all__) <= set(re.findall(r"`(\w+)[`(]", page))
    for name, fields in describe()["results"].items():
        (row,) = re.findall(rf"^\| [`*]{name}[`*] \| (.*) \|", page, re.M)
        assert re.findall(r"\w+", row) == list(fields)
    assert set(COMMANDS) == set(re.findall(r"\[`(\w+)`\]", PAGES["docs/reference/commands.md"]))


def test_the_table_of_phones_is_the_packs():
    for row in rows_of(ROOT / "lexgen/packs/msa/phones.tsv"):
        cells = " | ".join(f"`{cell}`" for cell in list(row.values())[:5])
        assert f"| {cells} |" in PAGES["docs/reference/phones.md"]
