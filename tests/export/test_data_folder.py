"""Kaldi's data folder and MFA's corpus, with their recordings."""

import os
import shlex
import struct
import subprocess

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from praatio import textgrid
from support import assert_kaldi_accepts, files_of, lines_of, save_wav, table_of

import lexgen
from lexgen.files.sounds import Header, header_of

STM = "call A ali 0.5 1.5 قَالَ لَهُ\ncall B huda 1.0 2.0 جَاءَ <sil> أَخِي\ncall A ali 1.2 1.9 نَعَمْ\n"


@pytest.fixture
def build(tmp_path):
    def build(source, **options):
        summary = lexgen.build(source, tmp_path / "out", **{"to": ["kaldi", "mfa"], **options})
        assert_kaldi_accepts(tmp_path / "out")
        build.data = {
            path.name: table_of(path) for path in (tmp_path / "out/kaldi/data/all").iterdir()
        }
        return summary

    return build


def test_plain_text_has_no_data_folder(write, tmp_path):
    lexgen.build(write("text", "u1 قَالَ"), tmp_path / "out")
    assert not (tmp_path / "out/kaldi/data").exists()


def test_ids_that_do_not_sort_as_their_speakers_are_prefixed_and_mapped(build, write, tmp_path):
    summary = build(write("a.csv", "file,speaker,text\n1.wav,zaid,قَالَ\n2.wav,ali,جَاءَ\n"))
    assert build.data["utt2orig"] == {"ali-2": "2", "zaid-1": "1"}
    assert build.data["text"] == {"ali-2": "جَاءَ", "zaid-1": "قَالَ"}
    assert build.data["wav.scp"]["ali-2"] == str(tmp_path / "2.wav")
    assert table_of(tmp_path / "out/kaldi/text") == {"1": "قَالَ", "2": "جَاءَ"}
    assert "utt2orig" in summary.notes[-1]


def test_any_ids_and_speakers_sort_alike(build, write):
    names = st.text("ab-_+ 1ع", min_size=1, max_size=3)

    @settings(max_examples=40)
    @given(
        st.dictionaries(
            st.from_regex(r"[ab][ab1+-]{0,2}", fullmatch=True),
            names | st.just(""),
            min_size=1,
            max_size=5,
        )
    )
    def sort_alike(speakers):
        rows = "".join(f"{id},{n}.wav,{who},قَالَ\n" for n, (id, who) in enumerate(speakers.items()))
        build(write("a.csv", f"id,path,speaker,text\n{rows}"), to=["kaldi"], guess="none")
        new = {old: id for id, old in build.data.get("utt2orig", {}).items()}
        voices = {
            (who.strip() or (id,), build.data["utt2spk"][new.get(id, id)])
            for id, who in speakers.items()
        }
        assert len(voices) == len(dict(voices)) == len(build.data["spk2utt"])

    sort_alike()


def test_a_users_wav_scp_is_kept(build, write, tmp_path):
    write("data/wav.scp", "r  sph2pipe -f wav -c 1 a.sph |\nunused b.wav\n")
    write("data/segments", "u1 r 0 1.5\n")
    summary = build(write("data/text", "u1 قَالَ\nu2 جَاءَ"), audio=tmp_path)
    assert build.data["wav.scp"] == {"r": "sph2pipe -f wav -c 1 a.sph |"}
    assert "such as u2" in "".join(summary.warnings)


def test_recordings_are_found_and_the_missing_are_named(run, write, tmp_path):
    found = save_wav(tmp_path / "sound/deep/u1.WAV")
    source = write("text", "u1 قَالَ\nu2 جَاءَ")
    result = run("build", source, "--audio", tmp_path / "sound", "-o", tmp_path / "out")
    assert "1 of 2 recordings were not found: u2" in result.err
    assert table_of(tmp_path / "out/kaldi/data/all/wav.scp")["u1"] == str(found)
    assert lines_of(tmp_path / "out/missing-recordings.tsv")[1] == f"u2\t{tmp_path}/sound/u2.wav"
    assert "no such folder" in run("build", source, "--audio", "none", "-o", tmp_path / "out").err


def test_clips_of_one_name_are_told_apart_by_their_folders(build, write, tmp_path):
    for who in "ab":
        save_wav(tmp_path / f"sound/{who}/1.wav")
        write(f"labs/{who}/1.lab", "قَالَ")
    build(tmp_path / "labs", audio=tmp_path / "sound")
    assert build.data["wav.scp"] == {f"{who}/1": f"{tmp_path}/sound/{who}/1.wav" for who in "ab"}
    assert build.data["utt2spk"] == {"a/1": "a", "b/1": "b"}


@pytest.mark.parametrize(
    "folder", ["a b", "$(touch x)", "`touch x`;'\"|", "a\ntouch x\n", "-i  \u00a0", "%s\\101"]
)
@pytest.mark.parametrize("suffix", ["wav", "mp3"])
def test_a_hostile_name_stays_text(folder, suffix, build, write, tmp_path):
    sound = save_wav(tmp_path / f"sound/{folder}/u1.{suffix}", channels=1 + (suffix == "mp3"))
    build(write("text", "u1 قَالَ"), audio=tmp_path / "sound")
    command = build.data["wav.scp"]["u1"]
    assert command.endswith(" |")
    ffmpeg = 'ffmpeg() { while [ "$1" != -i ]; do shift; done; cat "$2"; }; '
    heard = subprocess.run(["sh", "-c", ffmpeg + command[:-1]], cwd=tmp_path, capture_output=True)
    assert heard.stdout == sound.read_bytes()
    assert not (tmp_path / "x").exists()


def test_only_what_kaldi_cannot_read_is_converted(build, write, tmp_path):
    kinds = {
        "a": {},
        "b": {},
        "fast": {"rate": 44100},
        "stereo": {"channels": 2},
        "wide": {"width": 3},
    }
    for name, kind in kinds.items():
        save_wav(tmp_path / f"clips/{name}.wav", **kind)
    build(write("a.tsv", "path\ttext\n" + "".join(f"{name}.wav\tقَالَ\n" for name in kinds)))
    piped = {id: shlex.split(entry) for id, entry in build.data["wav.scp"].items() if "|" in entry}
    assert list(piped) == ["fast", "stereo", "wide"]
    assert {words[words.index("-ar") + 1] for words in piped.values()} == {"16000"}


def test_the_sides_of_a_call_are_two_recordings(build, write, tmp_path):
    save_wav(tmp_path / "call.wav", 2, channels=2, rate=8000)
    build(write("a.stm", STM))
    assert sorted(build.data["segments"].values()) == [
        "call-A 0.500 1.500",
        "call-A 1.200 1.900",
        "call-B 1.000 2.000",
    ]
    assert "c0=c1' -ar 8000" in build.data["wav.scp"]["call-B"]
    grid = textgrid.openTextgrid(tmp_path / "out/mfa/corpus/call.TextGrid", False)
    # MFA gives the second half of the tiers to the second channel.
    assert [[tuple(entry) for entry in tier.entries] for tier in grid.tiers] == [
        [(0.5, 1.5, "قَالَ لَهُ")],
        [(1.2, 1.9, "نَعَمْ")],
        [(1.0, 2.0, "جَاءَ أَخِي")],
        [],
    ]
    assert os.path.samefile(tmp_path / "out/mfa/corpus/call.wav", tmp_path / "call.wav")  # noqa: PTH121


def test_a_rebuild_leaves_the_recordings_alone(build, write, tmp_path):
    sound = save_wav(tmp_path / "call.wav", 2).read_bytes()
    build(write("a.stm", STM))
    first = files_of(tmp_path / "out")
    build(tmp_path / "a.stm", jobs=2)
    assert files_of(tmp_path / "out") == first
    build(tmp_path / "a.stm", to=["kaldi"])
    assert (tmp_path / "call.wav").read_bytes() == sound


def test_what_the_folder_cannot_hold_is_told(build, write, tmp_path):
    save_wav(tmp_path / "call.wav", 1)
    save_wav(tmp_path / "clip.wav", 2)
    sources = [
        write("a.stm", f"{STM}call A ali 3 3 لَا"),
        write("b.txt", "قَالَ"),
        write("c.csv", "path,text\nclip.wav,جَاءَ\ngone.mp3,لَهُ"),
    ]
    told = "\n".join(build(sources).warnings)
    assert build.data["segments"]["clip"] == "clip 0.000 2.000"
    assert len(build.data["text"]) == 4
    assert len(table_of(tmp_path / "out/kaldi/text")) == 7
    for reason in "last no time (1)", "no known recording (1)", "have no times", "end after their":
        assert reason in told


def test_mfa_gets_a_folder_for_each_speaker_and_no_pause(build, write, tmp_path):
    build(write("a.csv", "id,file,speaker,text\nu1,x.wav,علي حسن,قَالَ <sil> لَهُ [silence]\n"))
    assert files_of(tmp_path / "out/mfa/corpus") == {"علي_حسن/x.lab": "قَالَ لَهُ\n".encode()}
    assert "sil" not in (tmp_path / "out/mfa/lexgen.dict").read_text("utf-8")


def test_headers(write):
    info = (8000 << 44 | 1 << 41 | 15 << 36 | 4000).to_bytes(8)
    assert header_of(write("a", b"fLaC" + bytes(14) + info)) == Header(2, 8000, 0.5)
    sphere = "NIST_1A\n   1024\nchannel_count -i 2\nsample_count -i 16000\nsample_rate -i 8000\nend_head\n"
    assert header_of(write("b", sphere)) == Header(2, 8000, 2)
    assert header_of(write("c", b"RIFF" + struct.pack("<I", 4) + b"WAVEfmt ")) == Header()


@pytest.mark.parametrize(
    ("name", "old", "new", "fault"),
    [
        ("utt2spk", " ali", " zaid", "out of order after"),
        ("segments", "0.500 1.500", "1.500 0.500", "a later end"),
        ("wav.scp", "call ", "other ", "stands in only one"),
        ("spk2utt", "huda ", "hudb ", "does not match"),
        ("text", "نَعَمْ", "لَا", "not in the lexicon"),
    ],
)
def test_check_finds_a_fault_in_the_folder(name, old, new, fault, build, write, tmp_path, run):
    build(write("a.stm", STM))
    path = tmp_path / "out/kaldi/data/all" / name
    path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")
    result = run("check", tmp_path / "out")
    assert result.status == 1
    assert fault in result.out + result.err


def test_a_row_with_no_file_is_of_no_recording(build, write):
    summary = build(write("a.csv", "file,start,end,speaker,text\na.wav,0,1,ali,قَالَ\n,1,2,ali,لَهُ"))
    assert list(build.data["wav.scp"]) == ["a"]
    assert "no known recording (1)" in summary.warnings[0]
