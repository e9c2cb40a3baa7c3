"""Input that is broken or past a limit is refused with its name and the cause."""

import gzip
import io
import re
import zipfile
from pathlib import Path

import pytest
from forms import save, tarred, word, workbook, zipped
from support import open_corpus

import lexgen
from lexgen.files.limits import MAX_LINE
from lexgen.files.lines import read_lines

TEXT = "".join(f"قَالَ {number}\n" for number in range(3000)).encode()
ENTITY = '<!DOCTYPE a [<!ENTITY x SYSTEM "secret.txt">]><a>&x;</a>'


def nested(layers):
    return zipped({"a.zip": nested(layers - 1)}) if layers else TEXT


def with_part(package, name, content):
    with zipfile.ZipFile(io.BytesIO(package)) as archive:
        return zipped({part: archive.read(part) for part in archive.namelist()} | {name: content})


CASES = {
    "cut.gz": (lambda: gzip.compress(TEXT)[:-20], "cut short"),
    "cut.zip": (lambda: zipped({"a.txt": TEXT})[:-30], "cut short"),
    "cut.tar": (lambda: tarred({"a.txt": b"a", "b.txt": TEXT}, "w")[:1024], "cut short"),
    "cut.tar.gz": (lambda: tarred({"a.txt": TEXT})[:-4], "cut short"),
    "cut.xlsx": (lambda: workbook([["قَالَ"]])[:900], "cut short"),
    "bomb.gz": (lambda: gzip.compress((b" " * 9999 + b"\n") * 4000, 4), "expands to more than"),
    "bomb.zip": (lambda: zipped({"a.txt": b"\n" * 40_000_000}), "expands to more than"),
    "deep.zip": (lambda: nested(5), "nested more than 4"),
    "deep.xml": (lambda: "<a>" * 300, "nested more than 200"),
    "deep.json": (lambda: "[" * 100_000, "nested more than 200"),
    "deep.jsonl": (lambda: '{"a":' * 300 + "1" + "}" * 300, "nested more than 200"),
    "deep.docx": (lambda: with_part(word([]), "word/document.xml", "<a>" * 300), "nested"),
    "entity.xml": (lambda: ENTITY, ":1: it declares XML entities"),
    "entity.docx": (lambda: with_part(word([]), "word/document.xml", ENTITY), "entities"),
    "open.html": (lambda: "<p>قَالَ\n<!-- a\n<p>قَالَ", ":2: the comment never ends"),
    "token.txt": (lambda: "قَالَ\n" + "ب" * 100_001, ":2: a token is longer"),
    "binary.txt": (lambda: bytes(range(256)) * 9, "binary"),
    "stray.txt": (lambda: TEXT + b"\xff\n", ":3001: the line is not valid UTF-8"),
    "russian.txt": (lambda: "Это не арабский текст".encode("cp1251"), "--encoding"),
    "old.doc": (lambda: b"\xd0\xcf\x11\xe0\xa1\xb1", "save it as .docx"),
    "text": (lambda: "a قَالَ\nb قَالَ\na قَالَ", ':3: the id "a" is repeated.*--new-ids'),
    "no-id.txt": (lambda: "u1 قَالَ\nu2 قَالَ\nقَالَ لَهُ", ":3: the line does not start with an id"),
    "twice.csv": (lambda: "id,text\n1,قَالَ\n1,جَاءَ", ':3: the id "1" is repeated'),
    "none.csv": (lambda: "id,seconds\n1,2", 'no column of Arabic text among "id", "seconds"'),
    "two.csv": (lambda: "a,b\nقَالَ,جَاءَ", 'any of the columns "a", "b".*--text-column'),
    "comma.csv": (lambda: "id,text\n1,قَالَ, لَهُ", ":2: the row has 3 columns"),
    "quote.csv": (lambda: 'id,text\n1,"قَالَ\n2,جَاءَ', ":2: a quote in this row"),
    "gap.jsonl": (lambda: '{"text": "قَالَ"}\n{"id": 1}', ':2: the row has no column "text"'),
    "bad.jsonl": (lambda: '{"text": "قَالَ"}\n{"text"', ":2: not valid JSON"),
    "sounds": (lambda: {"a.wav": b"RIFF"}, "has no text"),
}


@pytest.mark.parametrize("name", CASES)
def test_refusal(name, tmp_path):
    content, cause = CASES[name]
    with pytest.raises(lexgen.LexgenError, match=f"{re.escape(name)}.*{cause}"):
        list(open_corpus(save(tmp_path, name, content()), {}))


def test_an_endless_line_is_not_read_whole():
    class Endless(io.BytesIO):
        given = 0

        def read1(self, size):
            self.given += size
            return b"a" * size

    stream = Endless()
    with pytest.raises(lexgen.LexgenError, match="a:1: the line is longer"):
        list(read_lines(stream, "a"))
    assert stream.given < 2 * MAX_LINE


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"text_column": "words"}, 'no column "words" among "id", "text"'),
        ({"id_column": "9"}, 'no column "9"'),
        ({"text_column": "0000000019"}, 'no column "0000000019"'),
        ({"encoding": "base64"}, "no encoding 'base64'"),
        ({"reader": "runes"}, "reader cannot be 'runes'"),
    ],
)
def test_a_wrong_option(write, options, message):
    with pytest.raises(lexgen.LexgenError, match=message):
        list(open_corpus(write("a.csv", "id,text\n1,قَالَ"), options))


@pytest.mark.parametrize("name", ["quran", "quran:2"])
def test_a_path_object_is_never_a_built_in_source(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(lexgen.LexgenError, match="no such file"):
        open_corpus(Path(name), {})


def test_an_id_like_those_that_lexgen_made_is_a_repeat(write):
    with pytest.raises(lexgen.LexgenError, match="is repeated"):
        list(open_corpus([write("a.txt", "قَالَ"), write("text", "a-000001 قَالَ")], {}))


def test_an_archives_paths_reach_nothing_outside(write, tmp_path):
    source = write("deep/a.zip", zipped({"../x/1.lab": "قَالَ", "../../y/1.lab": "جَاءَ"}))
    with pytest.raises(lexgen.LexgenError, match="will not do for MFA"):
        lexgen.build(source, tmp_path / "deep/out", to=["mfa"])
    assert [path for path in tmp_path.rglob("*") if path.is_file()] == [source]
