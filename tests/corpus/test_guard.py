"""A shape that no reader knows is refused, and prose that is rich in numbers is not."""

import pytest
from forms import word
from support import lines_of, open_corpus

import lexgen

SENTENCES = ["وصل القطار إلى المدينة", "اشترى أخي كتبا", "هذا الشارع هادئ", "قرأت رسالة"]
UNKNOWN = [
    "{a} {b} {text}",
    "{a}-{b} {text}",
    '"{a}"\t"{b}"\t"{text}"',
    "[{a}] {text}",
    "{a} {text}",
    "{text} {a} {b}",
    "{text}\t{n}0\t16000",
    "{text}|{n}",
    "{text} utt{n}",
    "{text} clip_{n}.wav",
    "[00:0{n}.50]{text}",
    "[00:0{n}.000 --> 00:09.000]  {text}",
    "00:00:0{n} {text}",
    "0:0{n} {text}",
    "0:0{n}\n{text}",
    "0:00:0{n}.500,0:00:09.000\n{text}\n",
    "SPEAKER_0{n}: {text}",
    "A: {text}",
    "أحمد علي 00:00:0{n}\n{text}",
    "هدى [00:00:0{n}]: {text}",
    "المذيع: {text}\nالضيف: {text}",
    "Dialogue: 0,0:00:0{n}.50,0:00:09.00,Default,,0,0,0,,{text}",
    "LEXEME rec 1 {a} 0.5 {text} lex spk <NA>",
    "start={a} text={text}",
    "1048392057{n} {text}",
    "{n}00 {n}9000 {text}",
    "rec{n} x y {a} {b} z {text}",
    "*CHI:\t{text} . \x15{n}00_{n}900\x15",
]
PROSE = [
    "{n}9 قتيلا في {text}",
    "20{n}9 {text}",
    "{text} عام 199{n}",
    "{text} بنسبة {n}.5%",
    "{text} في 1{n}/3/2024",
    "{text} في الساعة 1{n}:30",
    "1{n}:30 {text}",
    "{n}.5 مليون {text} 2{n} 000",
    "{text} بنتيجة {n} - 1",
    "{text} 199{n}-2005.",
    "{text} COVID-19 أو G20",
    "{text} [noise]",
    "قال: {text}\nقلت: {text}",
    "{text} https://example.org/a_{n}?b=1",
    "{n}50,000 {text} ${n}00",
]


def filled(form):
    return "".join(
        form.format(n=n, a=f"{n * 3 - 2.5:.2f}", b=f"{n * 3:.2f}", text=text) + "\n"
        for n, text in enumerate(SENTENCES, 1)
    )


@pytest.mark.parametrize("form", UNKNOWN)
def test_an_unknown_shape_is_refused_until_the_flag_settles_it(form, write):
    source = write("a.txt", filled(form))
    with pytest.raises(
        lexgen.LexgenError, match=r'a\.txt:\d: .* in ".+", ".+" would be read aloud.*--reader'
    ):
        list(open_corpus(source, {}))
    assert len(list(open_corpus(source, {"reader": "text"}))) >= len(SENTENCES)


@pytest.mark.parametrize("form", PROSE)
def test_prose_passes(form, write):
    assert [u.text for u in open_corpus(write("a.txt", filled(form)), {})] == filled(
        form
    ).splitlines()


def test_the_message_shows_what_would_be_said(write):
    with pytest.raises(
        lexgen.LexgenError, match=r'in "0.50 3.00 وصل القطار إلى المدينة", "0.50 3.00" would'
    ):
        list(open_corpus(write("a.txt", filled("{a} {b} {text}")), {}))


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.docx", word(filled("00:00:0{n} {text}").splitlines())),
        ("a.ttml", '<?xml version="1.0"?><tt><p begin="0.5s" end="2s">قال</p></tt>'),
        ("a.json", '{"id": "a", "turns": [{"text": "قال له"}, {"text": "جاء أخي"}]}'),
    ],
    ids=["docx", "xml", "json"],
)
def test_other_readers_are_guarded_too(name, content, write):
    with pytest.raises(lexgen.LexgenError, match=r"--reader|--text-column"):
        list(open_corpus(write(name, content), {}))


def test_real_lines_that_start_or_end_with_numbers_pass(data, write):
    paths = [*data.glob("[dv]*/*.txt"), data / "tashkeela/cleaned.txt", data / "news-catt.txt"]
    lines = [line for path in paths for line in lines_of(path)]
    rich = [line for line in lines if any(map(str.isdigit, line[:6] + line[-6:]))]
    assert len(rich) > 50
    for start in range(0, len(rich) - 10, 10):
        assert list(open_corpus(write("a.txt", "\n".join(rich[start : start + 10])), {}))
