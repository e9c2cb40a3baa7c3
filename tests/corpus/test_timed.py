"""Each timed format, beyond its published sample: its whole definition, and its broken files."""

import json
import re

import pytest
from forms import save, zipped
from hypothesis import given, settings
from hypothesis import strategies as st
from support import open_corpus
from timed import FORMATS, Turn, elan, mgb, praat, subrip, transcriber

import lexgen
from lexgen.text.buckwalter import to_buckwalter

WORDS = st.sampled_from(
    ["قَالَ", "له", "إلى", "أمس،", "12", '"نعم"', "هادئ؟", "[noise]", "3.5", "الآن"]
)
TEXTS = st.lists(WORDS, max_size=5).map(lambda words: " ".join(["وصل", *words, "القطار"]))
SPEAKERS = st.sampled_from(["ali", "huda", "samir_2"])
TURNS = [Turn(500, 3200, "ali", "وصل القطار"), Turn(3800, 6450, "huda", "جاء أخي")]


@st.composite
def turns(draw):
    found, time = [], draw(st.sampled_from([0, 1, 59_990, 3_599_000]))
    for gap, length, who, text in draw(
        st.lists(
            st.tuples(st.integers(0, 900), st.integers(700, 4000), SPEAKERS, TEXTS),
            min_size=1,
            max_size=6,
        )
    ):
        found.append(Turn(time + gap, time := time + gap + length, who, text))
    return found


@pytest.fixture
def read(tmp_path):
    def read(content, name="talk.txt", **options):
        corpus = open_corpus(save(tmp_path, name, content), options)
        read.all = list(corpus)
        read.notes, read.recordings = "\n".join(corpus.notes), corpus.recordings
        return [(u.start, u.end, u.speaker, " ".join(u.text.split())) for u in read.all]

    return read


@pytest.mark.parametrize("name", FORMATS)
def test_random_turns_come_back(name, read):
    written, has_speakers = FORMATS[name]

    @settings(max_examples=25)
    @given(turns(), st.booleans())
    def come_back(turns, in_buckwalter):
        if in_buckwalter:
            turns = [turn._replace(text=f"{turn.text} إلى المدينة الآن") for turn in turns]
        latin = [turn._replace(text=to_buckwalter(turn.text)) for turn in turns]
        found = read(written(latin if in_buckwalter else turns))
        assert [
            (round(a * 1000), round(b * 1000), who.partition("-")[0], text)
            for a, b, who, text in found
        ] == [turn._replace(speaker=turn.speaker * has_speakers) for turn in turns]
        assert {u.recording for u in read.all} == {"talk"}
        assert len({u.id for u in read.all}) == len(turns)

    come_back()


@pytest.mark.parametrize("name", FORMATS)
def test_a_segment_that_ends_before_it_starts_gets_its_line(name, read):
    written = FORMATS[name][0]
    if name in ("long textgrid", "short textgrid", "elan"):  # their libraries refuse to write it
        content = re.sub(
            rb"6\.45|6450", lambda time: b"1000" if time[0] == b"6450" else b"1", written(TURNS)
        )
    else:
        content = written([TURNS[0], TURNS[1]._replace(end=1000)])
    with pytest.raises(
        lexgen.LexgenError,
        match=r"talk\.txt:\d+: the segment ends at 1 s, before it starts at 3\.8 s",
    ):
        read(content)


def test_the_line_of_a_fault_in_json_is_the_segments_own(read):
    with pytest.raises(lexgen.LexgenError, match=r"talk\.txt:3: the segment ends"):
        read(
            '{"segments": [\n{"start": 0, "end": 1.5, "text": "قال"},\n{"start": 2.5, "end": 1, "text": "له"}]}'
        )


CUE = "00:00:01,000 --> 00:00:02,000"
BROKEN = {
    "cut.srt": (subrip(TURNS)[:-30], ":7: .*cut short"),
    "number.srt": (f"1\n{CUE}\nقال\n\n2\n", ":5: the file is cut short"),
    "times.srt": (f"1\n{CUE}\nقال\n\n2\n{CUE}", ":6: the file is cut short"),
    "arrow.srt": (
        f"1\n{CUE}\nقال\n\n2\n00:00:03,000 -> 00:00:04,000\nله\n",
        ":6: .* is not the times",
    ),
    "untimed.srt": (f"1\n{CUE}\nقال\n\n2\nله\n\n3\n{CUE}\nجاء\n", ":5: the cue has no times"),
    "stray.vtt": ("WEBVTT\n\n00:01.000 --> 00:02.000\nقال\n\nله\n\n", ":6: no times"),
    "cut.TextGrid": (praat(TURNS)[:-40], r":\d\d: the file is cut short"),
    "count.TextGrid": (
        praat(TURNS).replace(b"size = 2 \nitem", b"size = 1 \nitem"),
        r":\d\d: .*should have the end",
    ),
    "binary.TextGrid": (b"ooBinaryFile\x08TextGrid\0\0", "save it as a text file"),
    "cut.eaf": (elan(TURNS)[:-300], r":\d+: the XML is cut short"),
    "unaligned.eaf": (elan(TURNS).replace(b'TIME_VALUE="500"', b""), r":\d+: .*has no time"),
    "broken.trs": (transcriber(TURNS).replace("وصل", "\nو & صل"), ":2: the XML is broken"),
    "entity.trs": (
        '<!DOCTYPE Trans [\n<!ENTITY a "قال">]>' + transcriber(TURNS),
        ":2: it declares XML entities",
    ),
    "outside.trs": (
        '<!DOCTYPE Trans SYSTEM "a.dtd">' + transcriber(TURNS).replace("وصل", "&a;"),
        ':1: the entity "&a;"',
    ),
    "deep.xml": (mgb(TURNS).replace("وصل", "<a>" * 300), ":1: it is nested more than 200"),
    "deep.json": (
        '{"segments": [{"start": 0, "a": ' + "[" * 300 + "]" * 300 + "}]}",
        "nested more than 200",
    ),
    "cut.stm": ("a 1 x 0 1.5 قال\na 1 x 2", ":2: .*cut short"),
    "nan.stm": ("a 1 x 0 1.5 قال\na 1 x 2 nan له", ':2: "nan" is no time'),
    "cut.ctm": ("a 1 0.5 1 قال\na 1 1.5", ":2: .*cut short"),
    "cut.mlf": ('#!MLF!#\n"*/a.lab"\nقال', ":3: the file is cut short"),
    "open.mlf": ('#!MLF!#\n"*/a.lab"\nقال\n"*/b.lab"\nله\n.', ":4: the labels above have no end"),
    "cut.tdf": ("file;unicode\tchannel;int\na.sph\t0\t1\t2\tx\tm\tn\tقا", ":2: .*cut short"),
    "call.txt": ("0.5 1.5 A: قال\n\n2.5 3", ":3: .*cut short"),
    "pairs.txt": ('"a.wav" "قال"\n"b.wav" "له', ":2: .*cut short"),
    "cuts.jsonl": (
        '{"start": 0, "duration": 1, "supervisions": [{"id": "a"}]}',
        ":1: .*it lacks 'start'",
    ),
    "frames.csv": ("start,end,text\n00:00:01:05,00:00:03:05,قال", "no time that lexgen can read"),
    "samples.csv": ("start,end,text\n0,48000,قال له", "neither seconds nor milliseconds"),
    "long.srt": (f"1\n{CUE}\n" + ("قال " * 9999 + "\n") * 260, "cue is longer"),
}


@pytest.mark.parametrize("name", BROKEN)
def test_a_broken_file_is_refused(name, read):
    content, cause = BROKEN[name]
    with pytest.raises(lexgen.LexgenError, match=f"{re.escape(name)}.*{cause}"):
        read(content, name)


def test_stms_choices_labels_and_channels(read):
    found = read(
        ';; LABEL "F0" "" ""\na A x 0 1 <F0> { قال / قالت } (له) { @ / هو }\na B y 1 2 <unk> جاء\na A gap 2 3'
    )
    assert found == [(0, 1, "x", "قال له"), (1, 2, "y", "<unk> جاء")]
    assert [u.channel for u in read.all] == [0, 1]


def test_a_long_ctm_is_cut_at_its_longest_pause(read):
    lines = [f"a 1 {n + 3 * (n > 24)}.0 0.9 قال" for n in range(40)]
    assert [found[:2] for found in read("\n".join(lines))] == [(0, 24.9), (28, 42.9)]


def test_a_ctms_first_alternative_is_read(read):
    lines = ["0.0 1 قال", "* * <ALT_BEGIN>", "1.0 1 له", "* * <ALT>", "1.0 1 لها", "* * <ALT_END>"]
    assert read("".join(f"a 1 {line}\n" for line in lines), "a.ctm") == [(0, 2, "", "قال له")]


def test_subtitles_styling_and_numbers(read):
    text = f"1\n{CUE} X1:0\n{{\\an8}}<i>قال</i> <font color=red>له</font>\n2019\n\n2\n{CUE}\n7\n3\n{CUE}\n[SPEAKER_01]: جاء\n"
    assert [found[2:] for found in read(text, "show.ar.srt")] == [
        ("", "قال له 2019"),
        ("", "7"),
        ("show_SPEAKER_01", "جاء"),
    ]


def test_webvtts_blocks_and_voices(read):
    text = "WEBVTT عنوان\n\nSTYLE\n::cue {}\n\nREGION\nid:a\n\n00:01.000 --> 00:02.000\n<v.loud Ali Omar>قال &amp; <c.x>له</c>\n<v هدى>جاء\n"
    assert read(text) == [(1, 2, "Ali_Omar", "قال & له"), (1, 2, "هدى", "جاء")]


def test_rolling_captions_are_said_once(read):
    cues = [" \nقال<00:00:01.500><c> له</c>", "قال له\n ", "قال له\nجاء<00:00:02.500><c> أخي</c>"]
    times = ["01.000 --> 00:00:02.000", "02.000 --> 00:00:02.010", "02.010 --> 00:00:03.000"]
    text = "WEBVTT\n" + "".join(f"\n00:00:{t}\n{cue}\n" for t, cue in zip(times, cues, strict=True))
    assert read(text) == [(1, 2, "", "قال له"), (2.01, 3, "", "جاء أخي")]


def test_an_aligners_textgrid_gives_its_words_and_not_its_phones(read):
    tiers = [
        Turn(0, 500, "ali - words", "قال"),
        Turn(0, 900, "ali - phones", "ق"),
        Turn(500, 900, "ali - words", "له"),
    ]
    assert read(praat(tiers)) == [(0, 0.9, "ali", "قال له")]
    assert '"ali - phones"' in read.notes


def test_a_translation_tier_is_no_speech_and_an_english_speaker_is(read):
    tiers = [
        Turn(0, 500, "text", "قال"),
        Turn(0, 500, "en", "he said"),
        Turn(600, 900, "john", "yes"),
    ]
    assert read(praat(tiers)) == [(0, 0.5, "", "قال"), (0.6, 0.9, "john", "yes")]


def test_elans_words_below_a_tier_of_numbers(read):
    below = '<TIER TIER_ID="tx@ali" PARENT_REF="tier of ali"><ANNOTATION><REF_ANNOTATION ANNOTATION_REF="a2"><ANNOTATION_VALUE>قال</ANNOTATION_VALUE></REF_ANNOTATION></ANNOTATION></TIER>'
    text = (
        elan([Turn(0, 500, "ali", "ref.001")])
        .decode()
        .replace("<LINGUISTIC_TYPE", f"{below}<LINGUISTIC_TYPE", 1)
    )
    assert read(text) == [(0, 0.5, "ali", "قال")]


def test_transcribers_overlap_events_and_code_page(read):
    turn = '<Turn speaker="s1 s2" startTime="0" endTime="2"><Sync time="0"/><Who nb="1"/>نهر<Event desc="rire"/><Who nb="2"/><Event desc="en" type="language" extent="next"/>له</Turn>'
    text = f'<?xml version="1.0" encoding="windows-1256"?><Trans>{turn}</Trans>'.encode("cp1256")
    assert read(text) == [(0, 2, "talk_s1", "نهر [laughter]"), (0, 2, "talk_s2", "له")]


def test_of_two_versions_of_a_programme_the_persons_is_read(read):
    manual = '<segments annotation_id="transcript_manual"><segment id="m" starttime="0" endtime="1"><element>قال</element></segment></segments>'
    assert read(mgb(TURNS).replace("</transcript>", f"{manual}</transcript>")) == [
        (0, 1, "", "قال")
    ]


def test_a_calls_comments_and_sides(read):
    found = read("# a call\n0.5 1 A1: قال [[far away]] {breath noise}\n#له# أمس\n1 2 B: جاء")
    assert found == [(0.5, 1, "talk_A1", "قال {breath_noise} له أمس"), (1, 2, "talk_B", "جاء")]
    assert [u.channel for u in read.all] == [0, 1]


def test_an_mlfs_times_octal_and_phones(read):
    word = "".join(f"\\{byte:03o}" for byte in "قال".encode())
    text = f'#!MLF!#\n"/a/x.rec"\n0 9 sil -1.5\n9 20 {word} -3\n///\nله\n.\n"*/y.lab"\n0 5 l -2.5 له\n5 9 a -1\n.'
    assert [found[3] for found in read(text)] == ["<sil> قال", "له"]
    assert [u.id for u in read.all] == ["x", "y"]


def test_audacitys_frequencies_and_decimal_commas(read):
    assert read("0,500000\t1,250000\tقال\n\\\t100\t3000\n2,0\t3,0\t\n") == [(0.5, 1.25, "", "قال")]


def test_lhotses_recordings_beside_its_supervisions(read):
    sources = [{"type": "file", "channels": [n], "source": f"/a/{n}.wav"} for n in (0, 1)]
    said = {"id": "u", "recording_id": "r", "start": 1, "duration": 2, "channel": 1, "text": "قال"}
    files = {
        "recordings.jsonl": json.dumps({"id": "r", "sources": sources}),
        "supervisions.jsonl": json.dumps(said),
    }
    assert read(zipped(files), "a.zip") == [(1, 3, "", "قال")]
    assert read.recordings["r-1"].audio == "/a/1.wav"


def test_whispers_five_files_are_one_transcript(read):
    files = {f"a.{end}": subrip(TURNS) for end in ("srt", "vtt", "tsv", "txt")}
    assert len(read(files | {"a.json": FORMATS["whisperx"][0](TURNS)}, "out")) == 2


def test_a_label_is_one_speaker_in_one_recording_and_a_name_in_all(read):
    grid = praat([Turn(0, 500, "spk1", "قال"), Turn(600, 900, "huda", "له")])
    found = read({"1/a.TextGrid": grid, "2/a.TextGrid": grid}, "grids")
    assert [turn[2] for turn in found] == ["a_spk1", "huda", "a_2_spk1", "huda"]
    assert [u.recording for u in read.all] == ["a", "a", "a_2", "a_2"]


@pytest.mark.parametrize(
    ("table", "expected"),
    [
        ("الملف;البداية;النهاية;المتحدث;النص\na.wav;0,5;0:01:02;علي;قال له", (0.5, 62, "علي")),
        ("a.wav,0.5,1.5,قال له\na.wav,2,3.5,جاء أخي", (0.5, 1.5, "")),
        ('{"audio_filepath": "a.wav", "offset": 2, "duration": 1.5, "text": "قال"}', (2, 3.5, "")),
        ('{"audio_filepath": "a.wav", "duration": 1.5, "text": "قال"}', (None, None, "")),
        ("a1.wav|ali|قال له أمس\na2.wav|ali|جاء أخي", (None, None, "ali")),
        ("start,end,text\n4,9,قال له أمس", (4, 9, "")),
    ],
)
def test_a_tables_times_and_speakers(read, table, expected):
    assert read(table, "a.csv" if "," in table[:12] else "a.txt")[0][:3] == expected


def test_a_name_that_starts_most_cues_is_their_speaker(read):
    named = [TURNS[0]._replace(text=f"{who}: قال له") for who in ("Ali", "هدى", "Ali", "هدى")]
    assert [found[2:] for found in read(subrip(named))][:2] == [
        ("Ali", "قال له"),
        ("هدى", "قال له"),
    ]


def test_a_tier_may_name_the_speakers_of_another(read):
    tiers = [
        Turn(0, 500, "speaker", "هدى"),
        Turn(0, 500, "dialect", "خليجي"),
        Turn(0, 500, "text", "قال"),
    ]
    assert read(praat(tiers)) == [(0, 0.5, "هدى", "قال")]


def test_timits_samples_are_not_said(read):
    assert read({"a.txt": "0 46790 قال له", "a.wav": ""}, "timit") == [(None, None, "", "قال له")]
