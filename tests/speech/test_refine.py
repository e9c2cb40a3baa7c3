"""`lexgen refine`: what it learns from made-up habits, and from real aligners' files."""

import gzip
import random
import re
import shutil
from collections import Counter
from itertools import islice
from statistics import median

import pytest
from support import ROOT, files_of, lines_of, rows_of

import lexgen

REAL = ROOT / "tests/data/alignments"
TRAINERS = "kaldi,sphinx,mfa,htk,k2,flashlight,vosk,pls"
NOUNS = [f"{a}ِ{b}َا{c}" for a in "بجحقكم" for b in "ردلس" for c in "بدرقم"]


def entries(folder):
    found = {}
    for row in rows_of(folder / "lexicon.tsv"):
        found.setdefault(row["word"], {})[row["phones"]] = float(row["probability"])
    return found


def alignments(path, utterances):
    """As Kaldi lists them. Each word has its phones, and None is a pause."""
    rows = (
        [f"u{n}", "<s>", *(w or "<eps> SIL" for w in own), "</s>"]
        for n, own in enumerate(utterances)
    )
    path.write_text("".join("\t".join(row) + "\n" for row in rows), "utf-8")
    return path


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("real") / "build"
    lexgen.build(REAL / "text", folder, headwords="bare", to=TRAINERS, lm=2)
    return folder


@pytest.fixture(scope="module")
def nouns(tmp_path_factory):
    """Each has four entries: with and without its wasl, and with and without its ending."""
    folder = tmp_path_factory.mktemp("nouns")
    (folder / "in.txt").write_text("".join(f"فِي الْ{noun}ِ لَنَا\n" for noun in NOUNS), "utf-8")
    lexgen.build(folder / "in.txt", folder / "build", headwords="bare", guess="none", to=TRAINERS)
    found = {word: own for word, own in entries(folder / "build").items() if word[:2] == "ال"}
    return folder / "build", {word: min(own, key=len) for word, own in found.items()}


def spoken(stems, restart, ending, pause_after_bare=0.6, times=40):
    chance = random.Random(1).random
    for word, stem in stems.items():
        for _ in range(times):
            is_whole = chance() < ending
            phones = "E AE " * (chance() < restart) + stem + " IH" * is_whole
            pause = [None] * (chance() < (0.05 if is_whole else pause_after_bare))
            yield [f"{word} {phones}", *pause, "لنا L AE N AE:"]


@pytest.mark.parametrize(("restart", "ending"), [(0.7, 0.3), (0.35, 0.6)])
def test_habits_are_recovered_for_words_never_heard(nouns, tmp_path, restart, ending):
    build, stems = nouns
    heard = dict(islice(stems.items(), 0, None, 2))
    source = alignments(tmp_path / "ali", spoken(heard, restart, ending))
    summary = lexgen.refine(build, source, tmp_path / "out")
    found = entries(tmp_path / "out")
    rows = map(str.split, lines_of(tmp_path / "out/kaldi/dict/lexiconp_silprob.txt"))
    after = {(word, " ".join(phones)): float(own) for word, _, own, _, _, *phones in rows}
    for word in stems.keys() - heard.keys():
        own, stem = found[word], stems[word]
        start, end = "E AE " * (restart > 0.5), " IH" * (ending > 0.5)
        assert own[start + stem + end] == 1
        restarted, joined = own[f"E AE {stem}{end}"], own[stem + end]
        assert restarted / (restarted + joined) == pytest.approx(restart, abs=0.06)
        whole, bare = own[f"{start}{stem} IH"], own[start + stem]
        assert whole / (whole + bare) == pytest.approx(ending, abs=0.06)
        assert after[word, start + stem] == pytest.approx(0.6, abs=0.06)
        assert after[word, f"{start}{stem} IH"] == pytest.approx(0.05, abs=0.04)
    habits = {(habit.place, habit.phones): habit.heard for habit in summary.habits}
    assert habits["start", "E AE"] == pytest.approx(restart, abs=0.04)
    assert habits["end", "IH"] == pytest.approx(ending, abs=0.04)


def test_what_is_never_said_goes_and_a_words_own_habit_stays(nouns, tmp_path):
    build, stems = nouns
    odd, *others = list(stems)
    usual = spoken({word: stems[word] for word in others[:40]}, restart=0, ending=0)
    source = alignments(tmp_path / "ali", [*usual, *spoken({odd: stems[odd]}, 0, 1)])
    out = tmp_path / "out"
    summary = lexgen.refine(build, source, out)
    found = entries(out)
    assert found.keys() == entries(build).keys()
    assert median(len(found[word]) for word in others) == 1
    assert all(next(iter(found[word])) == stems[word] for word in others)
    assert next(iter(found[odd])) == f"{stems[odd]} IH"
    assert summary.entries < summary.old_entries / 3
    assert summary.moved >= sum(f"{stems[word]} IH" not in found[word] for word in others) > 100
    assert lexgen.check(out).faults == ()


def test_the_transcripts_name_what_the_dictionaries_have(built, tmp_path):
    out = tmp_path / "out"
    assert lexgen.refine(built, REAL / "kaldi", out).moved > 0
    dictionary = dict(line.split(" ", 1) for line in lines_of(out / "sphinx/lexgen.dic"))
    names = [
        w for line in lines_of(out / "sphinx/lexgen.transcription") for w in line.split()[1:-2]
    ]
    said = Counter((re.sub(r"\(\d+\)", "", name), dictionary[name]) for name in names)
    rows = rows_of(out / "lexicon.tsv")
    assert said == Counter({(row["word"], row["phones"]): int(row["count"]) for row in rows})
    labels = [line for line in lines_of(out / "htk/phones.mlf") if line[0].isupper()]
    assert labels == " ".join(map(dictionary.get, names)).split()


def test_the_build_is_whole_and_its_model_still_fits(built, tmp_path, run):
    out = tmp_path / "out"
    lexgen.refine(built, REAL / "kaldi", out)
    old, new = files_of(built), files_of(out)
    assert {name.split("/")[0] for name in new.keys() ^ old.keys()} == {"refined"}
    same = "phones.txt", ".phone", "monophones", "questions.txt", "/text", ".arpa", "words.mlf"
    assert all(old[name] == new[name] for name in old if name.endswith(same))
    for name in "mfa/lexgen.dict", "k2/lexicon.txt", "vosk/extra.dic", "pls/lexicon.pls":
        assert len(old[name]) / 2 < len(new[name]) < len(old[name])
    assert b'xml:lang="ar"' in new["pls/lexicon.pls"] and b"lexgen refine" in new["report.html"]
    assert lexgen.check(out).faults == () and lexgen.diff(built, out).fits
    again = run("build", "--config", out / "lexgen.toml", "-o", tmp_path / "again")
    assert "before lexgen refine" in again.err
    shutil.copytree(built, tmp_path / "own")
    lexgen.refine(tmp_path / "own", REAL / "kaldi", tmp_path / "own")
    assert files_of(tmp_path / "own") == new


def test_kaldis_counts_its_utterances_and_its_ctms_teach_the_same(built, tmp_path):
    sources = {
        "counts": REAL / "kaldi",
        "utterances": REAL / "kaldi/pron_perutt_nowb.txt",
        "folder": REAL / "ctm",
        "files": sorted((REAL / "ctm").iterdir()),
    }
    found = set()
    for name, source in sources.items():
        summary = lexgen.refine(built, source, tmp_path / name)
        assert (summary.tokens, summary.skipped) == (len(lines_of(REAL / "ctm/words.ctm")), 0)
        found.add((tmp_path / name / "kaldi/dict/lexiconp_silprob.txt").read_bytes())
    assert len(found) == 1
    assert summary.pause_rate == round(36 / (103 + 11), 2)  # Kaldi's <eps>, in all gaps


def test_mfas_textgrids(built, tmp_path):
    summary = lexgen.refine(built, REAL / "mfa", tmp_path / "out")
    grids = [gzip.decompress(path.read_bytes()).decode() for path in (REAL / "mfa").rglob("*.gz")]
    words = re.findall('text = "[\u0621-\u064a]+"', "".join(grids))
    assert (summary.tokens, summary.skipped) == (len(words), 0)
    assert summary.entries < summary.old_entries and lexgen.check(tmp_path / "out").ok


def test_counts_alone_leave_the_silences(built, tmp_path):
    summary = lexgen.refine(
        built, shutil.copy(REAL / "kaldi/pron_counts_nowb.txt", tmp_path), tmp_path / "out"
    )
    assert summary.pause_rate is None and "no counts of silences" in summary.notes[0]
    name = "kaldi/dict/silprob.txt"
    assert lines_of(tmp_path / "out" / name) == lines_of(built / name)


def test_a_contradicted_guess_is_reported(write, tmp_path, run):
    build, out = tmp_path / "build", tmp_path / "out"
    lexgen.build(write("in.txt", "كتب الولد\n"), build, style="spoken", variants="all")
    guess, *others = entries(build)["كتب"]
    other = next(phones for phones in others if phones[:4] != guess[:4])
    source = alignments(tmp_path / "ali", [[f"كتب {other}", "الولد L W AE L AE D"]] * 60)
    assert "contradict 1 guess," in run("refine", build, source, "-o", out).out
    (row,) = rows_of(out / "refined/contradicted.tsv")
    assert row == {"word": "كتب", "guess": guess, "heard": other, "count": "60", "tokens": "60"}


def test_a_build_of_the_first_release_and_the_users_own_entries(tmp_path):
    build, out = ROOT / "tests/release/stored/build", tmp_path / "out"
    rows = [row for row in rows_of(build / "lexicon.tsv") if row["source"] != "filler"]
    last = {row["word"]: f"{row['word']} {row['phones']}" for row in rows}
    summary = lexgen.refine(build, alignments(tmp_path / "ali", [last.values()] * 30), out)
    assert summary.entries < summary.old_entries and lexgen.check(out).faults == ()
    assert all(f"{word} {next(iter(entries(out)[word]))}" == said for word, said in last.items())
    own = [row for row in rows if row["source"] == "dictionary"]
    assert all(row["phones"] in entries(out)[row["word"]] for row in own)


def test_what_the_build_lacks_is_counted_and_skipped(built, tmp_path, run):
    more = alignments(tmp_path / "ali", [["=قمر Q AE M AE R", "في F UW", "في F UW", "<unk> SPN"]])
    out = run("refine", built, REAL / "kaldi", more, "-o", tmp_path / "out").out
    assert "Heard 103 tokens" in out and "Skipped 3 tokens" in out
    assert lines_of(tmp_path / "out/refined/skipped.tsv")[1:] == [
        "في\tF UW\t2\tpronunciation",
        "'=قمر\tQ AE M AE R\t1\tword",
    ]


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"alphabet": "ipa"}, "another phone set"),
        ({"pack": "graphemes"}, "another phone set"),
        ({"headwords": "vowelled"}, "another dictionary: the build lacks the word"),
        ({"style": "spoken", "variants": "seen"}, "another dictionary: the build lacks the pron"),
    ],
)
@pytest.mark.parametrize("kind", ["kaldi", "ctm", "mfa"])
def test_alignments_of_another_build_are_named_as_such(run, tmp_path, options, cause, kind):
    lexgen.build(REAL / "text", tmp_path / "build", **{"headwords": "bare", **options})
    status, _, err = run("refine", tmp_path / "build", REAL / kind, "-o", tmp_path / "out")
    assert status == 1 and cause in err and not (tmp_path / "out").exists()


@pytest.mark.parametrize(
    ("files", "cause"),
    [
        ({"pron_counts_nowb.txt": "7 في F IH\n"}, "too few to learn from: they hold 7"),
        ({"pron_counts_nowb.txt": "7 في F IH\nفي F IY\n"}, "nowb.txt:2: the line is not a count"),
        ({"pron_perutt_nowb.txt": "u\t<s>\t</s>\nv\t<s>\tفي F"}, "nowb.txt:2: the line is not"),
        ({"ali.1.gz": "", "ctm": "u 1 0 1 في\n"}, "run steps/get_prons.sh"),
        ({"words.ctm": "u 1 0 1 في\n"}, "no CTM holds phones"),
        ({"phones.ctm": "u 1 0 1 F_B\n"}, "no CTM holds words"),
        ({"a.ctm": "u 1 0 1 في\n", "b.ctm": "u 1 0 1 17\n"}, "b.ctm: it holds numbers"),
        ({"a.ctm": "u 1 0 1 في\n", "b.ctm": "v 1 0 1 F\n"}, 'words of "u" (channel 1) have no'),
        ({"a.TextGrid": "في"}, "this is no alignment"),
        ({"notes.txt": "في"}, "it holds no alignments"),
        (
            {"pron_counts_nowb.txt": "", "sil_counts_nowb.txt": "0 7 0 7 في F IH\n"}
            | {"pron_bigram_counts_nowb.txt": "2\tفي F IH\t</s>\n"},
            "its counts are not those of",
        ),
    ],
)
def test_bad_alignments(built, run, write, tmp_path, files, cause):
    for name, text in files.items():
        write(f"ali/{name}", text)
    status, _, err = run("refine", built, tmp_path / "ali", "-o", tmp_path / "out")
    assert status == 1 and cause in err and not (tmp_path / "out").exists()
