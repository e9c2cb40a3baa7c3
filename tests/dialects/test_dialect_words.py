"""Expected readings are model-labelled, from the dialects' usual descriptions."""

import pytest
from support import rows_of, said

import lexgen
from lexgen.arabic.dialects.table_checks import check_tables
from lexgen.loader.folders import SHIPPED
from lexgen.loader.load import load_pack
from lexgen.loader.morphology import dialect_tables

READINGS = {
    "levantine-dialect": {
        "مش": "m i ʃ",
        "بيت": "b eː t",
        "يوم": "j oː m",
        "قال": "ʔ aː l",
        "قرآن": "q u r ʔ aː n",
        "مدرسة": "m a d r a s e",
        "ساعة": "s aː ʕ a",
        "بيته": "b eː t o",
        "بيتو": "b eː t o",
        "عليه": "ʕ a l eː",
        "كثير": "k t iː r",
        "كتير": "k t iː r",
        "بتشوف": "b i t ʃ uː f",
        "منروح": "m i n r uː ħ",
        "رح أشوفك": "r a ħ | ʔ a ʃ uː f a k",
        "عم يحكي": "ʕ a m | j i ħ k i",
        "حكالي": "ħ a k aː l i",
        "ماشفناش": "m aː ʃ u f n aː ʃ",
        "هالولد": "h a l w a l a d",
        "سيارة البنت": "s a j j aː r t | i l b i n i t",
        "كتيييير": "k t iː r",
        "3 بنات": "t a l a t | b a n aː t",
        "عبدالرحمن": "ʕ a b d i r r a ħ m aː n",
        "وَالنِّصْف": "w a n n i sˤ f",
        "بِالْمِائَة": "b i l m i ʔ a",
        "د. سمير": "ʔ i d d u k t uː r | s a m iː r",
        "بِسْمِ اللَّهِ": "b i s m i | l l aː h i",
        "25": "x a m s e | w u | ʕ i ʃ r iː n",
    },
    "egyptian-dialect": {
        "بيكتب": "b i j i k t i b",
        "هيكتب": "h a j i k t i b",
        "حنروح": "ħ a n r uː ħ",
        "ماكتبش": "m aː k a t a b ʃ",
        "مكتبش": "m a k a t a b ʃ",
        "جميل": "ɡ a m iː l",
        "قهوة": "ʔ a h w a",
        "أهوة": "ʔ a h w a",
        "قهوه": "ʔ a h w a",
        "ثقافة": "s a q aː f a",
        "ثلاثة": "t a l aː t a",
        "مفاتيح": "m a f a t iː ħ",
        "بيتنا": "b i t n a",
        "كتابه": "k i t aː b u",
        "عندها": "ʕ a n d a h a",
        "بنت حلوة": "b i n t i | ħ i l w a",
        "في البيت": "f i | l b eː t",
        "دلوقتى": "d i l w a ʔ t i",
        "1500": "ʔ a l f i | w i | x u m s u m i j j a",
    },
    "gulf-dialect": {
        "قال": "ɡ aː l",
        "گال": "ɡ aː l",
        "يقولون": "j ɡ uː l uː n",
        "ضيف": "ðˤ eː f",
        "ثاني": "θ aː n i",
        "بيتچ": "b eː t i tʃ",
        "بيته": "b eː t a",
        "شلونك": "ʃ l oː n i k",
        "تروحين": "t r uː ħ iː n",
    },
    "moroccan-dialect": {
        "بيت": "b iː t",
        "كتب": "k t a b",
        "كيكتب": "k a j k t a b",
        "كنشوف": "k a n ʃ uː f",
        "غنشوفو": "ɣ a n ʃ uː f u",
        "ماكتبش": "m aː k t a b ʃ",
        "الدار": "d d aː r",
        "ديالو": "d j aː l u",
        "جديد": "ʒ d iː d",
    },
}


@pytest.mark.parametrize("pack", READINGS)
def test_words_are_said_as_the_dialect_says_them(pack):
    assert dict(zip(READINGS[pack], said(READINGS[pack], pack=pack), strict=True)) == READINGS[pack]


@pytest.mark.parametrize("pack", ["dialect", *READINGS])
def test_the_shipped_tables_have_no_fault(pack):
    loaded = load_pack(pack)
    files = [file for file in dialect_tables(loaded.grammar.lineage) if f"/{pack}/dia" in file.path]
    assert len(files) > 5
    check_tables(files, loaded.options)
    assert len(rows_of(SHIPPED / pack / "dialect/words.tsv")) > 250


@pytest.mark.parametrize(
    ("speech", "phones"),
    [
        ("urban", "ʔ aː l | ʒ d iː d"),
        ("rural", "k aː l | dʒ d iː d"),
        ("bedouin", "ɡ aː l | dʒ d iː d"),
    ],
)
def test_an_option_chooses_the_speakers(speech, phones):
    found = said(["قال، جديد"], pack="levantine-dialect", pack_options={"speech": speech})
    assert found == [phones]


def test_marks_are_kept_and_one_that_fits_nothing_is_named():
    typed, stray = lexgen.phonetize_lines(["دَرَّس", "بّلاش"], pack="levantine-dialect")
    assert (str(typed), typed.words[0].mending) == ("d a r r a s", "")
    assert (str(stray), stray.words[0].mending) == ("b a l aː ʃ", "mark-set-aside")


def test_neighbours_choose_between_dialect_and_standard():
    spoken, formal = said(
        ["هو قال إنو مش جاي", "الوزير الذي قال إن الحكومة سوف تجتمع"], pack="levantine-dialect"
    )
    assert "| ʔ aː l |" in spoken
    assert formal.startswith("ʔ a l w a z iː r | a l l a ð i | q aː l |")


def test_a_standard_stretch_has_its_wasl_and_its_constructs():
    (found,) = said(["وانتهت في المدرسة زيارة الوزير التي لم تطل"], pack="gulf-dialect")
    assert found.startswith("w a n t a h a t | f i | l m a d r a s a | z i j aː r a t | a l w a")


def test_corrections_and_a_users_text_win(write):
    pack = "levantine-dialect"
    assert said(["دفتر", "كتب"], pack=pack) == ["d a f t a r", "k a t a b"]
    found = said(["دفتر", "بالدفتر"], pack=pack, corrections=write("own.txt", "دُفْتُر\n"))
    assert found == ["d u f t u r", "b i d d u f t u r"]
    assert said(["كتب"], pack=pack, learn_from=write("text.txt", "كُتُب كُتُب\n")) == ["k u t u b"]


def test_the_other_commands_take_the_packs():
    pack = "levantine-dialect"
    assert lexgen.diacritize("هذا بيته!", pack=pack) == "هَذَا بَيتُه!"
    (word,) = lexgen.analyze("مكتبولهاش", pack=pack, max_analyses=1)
    assert (word.analyses[0].root, word.analyses[0].features["Polarity"]) == ("كتب", "Neg")
    wanted = {"Aspect": "Imp", "Person": "1", "Number": "Plur", "Form": "I"}
    words = lexgen.generate("شوف", features=wanted, prefix="ب", pronoun="ها", pack=pack)
    assert said([word.vowelled for word in words], pack=pack) == ["b i n ʃ uː f h a"]
    assert "بَيت" in str(lexgen.spell("b eː t", pack=pack))
    (steps,) = lexgen.explain("قال", pack=pack)
    assert "qaf" in [change.rule for change in steps.changes]


def test_a_pack_with_no_morphology_is_refused(run):
    done = run("analyze", "--pack", "hafs", "كتب")
    assert done.status == 1
    assert "has no morphology" in done.err


def test_the_neural_guesser_is_refused(run):
    done = run("phonetize", "--pack", "gulf-dialect", "--guess", "neural", "زين")
    assert (done.status, done.out) == (1, "")
    assert "knows only standard Arabic" in done.err
