"""`report.html`, as a browser shows it."""

import html
import json
import re
import shutil
import subprocess
from itertools import islice, product

import pytest

import lexgen
from lexgen.export.report import search

MARKUP = "<img/src=x/onerror=document.title=1>"
ADDRESS = "http://a.example/<marquee>x"  # the one kind of token that is not cut at its signs

# Stands in for a user, in a frame as wide as a telephone.
DRIVER = """<!DOCTYPE html><meta charset="utf-8"><pre></pre>
<iframe src="out/report.html" width="340" height="600"></iframe>
<script>onload = async () => {
  const frame = frames[0], page = frame.document, seen = {};
  const all = selector => [...page.querySelectorAll(selector)];
  const find = text => {
    const query = page.getElementById("query");
    query.value = text;
    query.dispatchEvent(new frame.Event("input"));
    return all("#entries .word").map(word => word.textContent);
  };
  all("details").forEach(details => details.open = true);
  seen.found = Object.fromEntries(QUERIES.map(query => [query, find(query)]));
  seen.covers = page.getElementById("covers").textContent;
  const files = new DataTransfer(), whole = page.getElementById("whole");
  files.items.add(new File([LEXICON], "lexicon.tsv"));
  files.files[0].text = async () => LEXICON;  // the page is dumped before a real read would end
  await frame.openWhole({ target: files });
  seen.whole = Object.fromEntries(QUERIES.map(query => [query, find(query)]));
  find("قال");
  const word = frame.getComputedStyle(all("#entries .word")[0]);
  Object.assign(seen, {
    hasChooser: Boolean(whole), title: page.title, text: page.body.innerText,
    headings: all("h3").map(heading => heading.textContent),
    injected: all("img, u, marquee, [src], [href]:not([href^='#'])").length,
    overflow: page.documentElement.scrollWidth - page.documentElement.clientWidth,
    direction: word.direction, size: parseFloat(word.fontSize),
  });
  document.querySelector("pre").textContent = JSON.stringify(seen);
}</script>"""


@pytest.fixture(scope="module")
def seen(tmp_path_factory):
    if not (browser := shutil.which("chromium") or shutil.which("chromium-browser")):
        pytest.skip("Chromium is not installed")
    folder = tmp_path_factory.mktemp("report")
    source = folder / "<u>&amp;.tsv"
    rows = ["id\ttext", f"{MARKUP[:4]}>\tكْرِيم", f"b\tقَالَ قَالَ قَالُوا قَالُوا لِأَبِيهِ فَقَالَ {ADDRESS}"]
    source.write_text("\n".join(rows), "utf-8")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(search, "MOST_WORDS", 3)
        lexgen.build(source, folder / "out", to=["kaldi"])
    lexicon = (folder / "out/lexicon.tsv").read_text("utf-8") + f"{MARKUP}\tX\t1\t1.0\trule\n"
    queries = ["قال", "قَالُوا", "Q AE: L UW", "لابيه", "img", "(["]
    driver = DRIVER.replace("QUERIES", json.dumps(queries)).replace("LEXICON", json.dumps(lexicon))
    (folder / "driver.html").write_text(driver, "utf-8")
    flags = "headless no-sandbox disable-gpu disable-background-networking dump-dom"
    flags += " allow-file-access-from-files"
    command = [browser, *(f"--{flag}" for flag in flags.split()), f"--user-data-dir={folder}/user"]
    done = subprocess.run(
        [*command, (folder / "driver.html").as_uri()], capture_output=True, timeout=120, check=True
    )
    return json.loads(html.unescape(re.search("<pre>(.*?)</pre>", done.stdout.decode(), re.S)[1]))


def test_faults_come_before_charts(seen):
    assert [heading.partition(":")[0] for heading in seen["headings"]] == [
        "Rejected",
        "Guessed",
        "Respelt",
        "Phones too rare to train",
        "Words with foreign syllables",
        "Phones",
        "Syllable types",
        "Variants per word",
        "Growth of the vocabulary",
        "Rules that fired",
    ]


def test_users_text_stays_text(seen):
    assert seen["injected"] == 0
    assert seen["title"].endswith("<u>&amp;.tsv")
    assert "<u>&amp;.tsv:3" in seen["text"]
    assert "<img>" in seen["text"]
    assert ADDRESS in seen["text"]
    assert seen["whole"]["img"] == [MARKUP]


def test_the_search(seen):
    assert seen["found"]["قال"] == ["قَالَ", "قَالُوا"]
    assert seen["found"]["قَالُوا"] == seen["found"]["Q AE: L UW"] == ["قَالُوا"]
    assert seen["found"]["(["] == seen["found"]["لابيه"] == []
    assert "the 3 commonest of 5 words" in seen["covers"]
    assert seen["hasChooser"]
    assert seen["whole"]["قال"] == ["قَالَ", "قَالُوا", "فَقَالَ"]
    assert seen["whole"]["لابيه"] == ["لِأَبِيهِ"]


def test_arabic_is_legible_on_a_narrow_screen(seen):
    assert (seen["direction"], seen["overflow"]) == ("rtl", 0)
    assert seen["size"] >= 24


def test_a_headword_cannot_end_the_script(write, tmp_path):
    # In Buckwalter's letters, إ is < and أ is >.
    lexgen.build(write("a.txt", "إِنَّ أَنَّ"), tmp_path / "out", script="buckwalter")
    page = (tmp_path / "out/report.html").read_text("utf-8")
    data = re.search('id="dictionary">(.*?)</script>', page, re.S)[1]
    assert "<" not in data
    assert "<in" in json.loads(data)


def test_lists_are_capped(write, tmp_path):
    tokens = map("".join, islice(product("abcdefghijklmnop", repeat=3), 3000))
    lexgen.build(write("a.txt", " ".join(["قَالَ", *tokens])), tmp_path / "out", latin="reject")
    page = (tmp_path / "out/report.html").read_text("utf-8")
    assert "And 2,975 more tokens." in page
    assert len(page) < 30_000
