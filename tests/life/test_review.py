"""`review.tsv`, the same list in `report.html`, and the map of headwords."""

import csv
import io
import shutil

import openpyxl
import pytest
from support import entries_of, files_of, lines_of, rows_of

import lexgen
from lexgen.export.report import faults
from lexgen.export.report import review as review_page
from lexgen.reasons import ReasonCode
from recipes.review import curve

TEXT = "كتب الطالب الدرس\nكتب الرئيس =1+1 <b>رسالة</b>\nزار ماكرون المنطقة\n-- كتب\n"


def table(path):
    return [line.split("\t") for line in path.read_text("utf-8-sig").splitlines()]


def edited(path, word="كتب", reading="كُتُب"):
    return [[*row[:5], reading if row[0] == word else row[5]] for row in table(path)]


def as_text(rows, separator):
    csv.writer(text := io.StringIO(), delimiter=separator).writerows(rows)
    return text.getvalue()


def as_workbook(rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append([int(cell) if cell.isdigit() else cell or None for cell in row])
    book.save(data := io.BytesIO())
    return data.getvalue()


def stems(folder, word):
    return {" ".join(phones.split()[:5]) for phones in entries_of(folder)[word]}


@pytest.fixture
def built(here, write):
    lexgen.build(write("text.txt", TEXT), "out")
    return here / "out"


def test_its_rows(built):
    header, *rows = table(built / "review.tsv")
    assert header == ["word", "count", "guess", "others", "sentence", "correction"]
    word, count, guess, others, sentence, correction = rows[0]
    assert (word, count, correction) == ("كتب", "3", "")
    assert {"كَتَبَ", "كُتِبَ"} <= {guess, *others.split("، ")}
    assert "كتب" in sentence.split()
    assert not any(cell.startswith(tuple('=+-@"')) for row in rows for cell in row)
    assert (built / "review.tsv").read_bytes().startswith(b"\xef\xbb\xbf")  # Excel needs it


@pytest.mark.parametrize(
    ("name", "saved"),
    [
        ("mine.txt", lambda rows: as_text(rows, "\t").encode("utf-16")),
        ("mine.csv", lambda rows: as_text(rows, ",").encode("utf-8-sig")),
        ("mine.csv", lambda rows: as_text(rows, ";").encode("cp1256")),
        ("mine.xlsx", as_workbook),
    ],
)
def test_corrections_reads_it_as_a_spreadsheet_saves_it(built, write, name, saved):
    path = write(name, saved(edited(built / "review.tsv")))
    lexgen.build("text.txt", "out", corrections=path)
    assert stems(built, "كتب") == {"K UH T UH B"}
    assert "كتب" not in [row[0] for row in table(built / "review.tsv")]


def test_a_rebuild_never_overwrites_edits(run, built):
    path = built / "review.tsv"
    path.write_bytes(mine := as_text(edited(path), "\t").encode())
    assert "give it to --corrections" in run("build", "text.txt", "-o", "out").err
    assert "كتب" in [row[0] for row in table(built / "review.new.tsv")]
    for _ in range(2):
        assert run("build", "--config", "out", "--corrections", path, "-o", "out").status == 0
        assert stems(built, "كتب") == {"K UH T UH B"}
    assert run("build", "text.txt", "--extend", "out", "-o", "out").status == 0
    assert path.read_bytes() == mine
    assert {own.name for own in built.glob("review*")} == {"review.tsv", "review.new.tsv"}


def test_an_extension_says_that_it_keeps_old_guesses(run, built, write):
    flags = "text.txt", "--corrections", write("fixes.txt", "كُتُب"), "-o", "more"
    assert "keeps the old guesses of كتب," in run("build", "--extend", "out", *flags).err
    assert run("build", "--like", "out", *flags).status == 0
    assert stems(built.with_name("more"), "كتب") == {"K UH T UH B"}


def test_a_vocabularys_words_follow_once_each_by_their_counts(here, write):
    words = write("list", "كتب 900\nعلم 2\nذهب 500\nملك 2\nمَلك 1\n")
    lexgen.build(write("text.txt", TEXT), "out", vocabulary=words)
    rows = [(word, count) for word, count, *_ in table(here / "out/review.tsv")]
    assert rows[1] == ("كتب", "3")
    assert rows[-3] == ("ذهب", "0")
    assert sorted(rows[-2:]) == [("علم", "0"), ("ملك", "0")]
    assert len(dict(rows)) == len(rows)


def test_a_wrong_correction_names_its_line(run, built, write):
    write("mine.tsv", as_text(edited(built / "review.tsv", reading="قَلَم"), "\t"))
    status, _, err = run("build", "text.txt", "--corrections", "mine.tsv", "-o", "out")
    assert (status, 'mine.tsv:2: "قَلَم" has other letters' in err) == (1, True), err


def test_every_reading_that_it_offers_is_a_correction(data, write, here):
    lines = [curve.bare(line) for line in lines_of(data / "vowels/dev-news.txt")[:8]]
    lexgen.build(write("text.txt", "\n".join(lines)), "out", to=[])
    header, *rows = table(here / "out/review.tsv")
    path = write("all.tsv", as_text([header, *([*r[:5], f"{r[2]} {r[3]}"] for r in rows)], "\t"))
    assert lexgen.build("text.txt", "out", to=[], corrections=path).guessed < len(rows) / 50


def test_a_tenth_of_the_vocabulary_holds_much_of_what_is_wrong(data):
    found = curve.reviewed(lines_of(data / "vowels/dev-news.txt")[:150])
    wrong = found.wrong(pause=True)
    met = {name: found.met(order, wrong, 0.1) for name, order in found.orders(wrong).items()}
    assert met["review.tsv"] > 0.5
    assert met["review.tsv"] > 2 * met["by count alone"]


def test_from_a_pick_in_a_browser_to_a_rebuilt_dictionary(here, write, monkeypatch):
    driver = pytest.importorskip("playwright.sync_api", reason="needs playwright")
    if not (chromium := shutil.which("chromium") or shutil.which("chromium-browser")):
        pytest.skip("Chromium is not installed")
    monkeypatch.setattr(review_page, "MOST_ROWS", 1)
    lexgen.build(write("text.txt", TEXT), "out", corrections=write("first.txt", "مَنْطِقَة"))
    alone = shutil.copy(here / "out/report.html", here / "alone.html")
    with driver.sync_playwright() as tools, tools.chromium.launch(executable_path=chromium) as own:
        page, problems = own.new_page(offline=True), []
        page.on("pageerror", lambda error: problems.append(error))
        page.on("request", lambda sent: sent.url == alone.as_uri() or problems.append(sent))
        page.goto(alone.as_uri())
        download = page.get_by_role("button", name="Download corrections.txt")
        assert download.is_disabled()
        page.get_by_role("button", name="كُتِبَ", exact=True).click()
        page.reload()  # the pick is remembered
        page.get_by_label("review.tsv").set_input_files(here / "out/review.tsv")
        typed = page.get_by_label("The right reading of ماكرون")
        typed.fill("مَاكْرُو")
        assert "the word's own letters" in page.locator("#guesses").inner_text()
        typed.fill("مَاكِرُونْ")
        assert page.locator("#guesses .sentence b").count() == 0
        with page.expect_download() as started:
            download.click()
        started.value.save_as(here / started.value.suggested_filename)
    assert problems == []
    lexgen.build([], "out", config="out/lexgen.toml", corrections="corrections.txt")
    assert stems(here / "out", "كتب") == {"K UH T IH B"}
    assert stems(here / "out", "ماكرون") == {"M AE: K IH R"}
    assert all("M AE N TT IH Q" in own for own in entries_of(here / "out")["المنطقة"])


def test_each_rejection_in_the_report_names_its_remedy(here, write):
    lexgen.build(write("text.txt", "قَالَ كتب Πλάτων 1.2.3.4"), "out", guess="none")
    page = (here / "out/report.html").read_text("utf-8")
    assert page.count('class="remedy"') == len(rows_of(here / "out/rejected.tsv")) == 3
    assert "Add the marks" in page
    assert set(faults._REMEDIES) == set(ReasonCode)


def test_respelt_tokens_are_counted_and_mapped(run, here, write):
    write("text.txt", "قالَ قالَ قَالَ 3\n")
    out = run("build", "text.txt", "-o", "out").out
    assert "Respelt 3 tokens (75.00%), see out/headwords.tsv; --headwords original" in out
    assert table(here / "out/headwords.tsv")[1] == ["قالَ", "قَالَ", "2"]
    assert "Respelt" not in run("build", "text.txt", "--headwords", "original", "-o", "out").out
    assert "headwords.tsv" not in files_of(here / "out")
