"""Which column of a table holds the text, and which the ids."""

import re
import unicodedata
from collections.abc import Sequence

from lexgen.corpus.folders import AUDIO
from lexgen.corpus.settings import ReaderSettings
from lexgen.errors import LexgenError, refusal
from lexgen.text.letters import ARABIC, ENDINGS, SHADDA, marks_per_letter

DIRECTION_MARKS = "\u200e\u200f\u061c\u202a\u202b\u202c\u2066\u2067\u2068\u2069"
_NAME_OF_FILE = re.compile(r".*[/\\]", re.DOTALL)

# Likeliest first, as `key` writes them.
_TEXT_NAMES = """
    groundtruthtext text sentence transcript transcription sentences rawtranscription normalizedtext
    utterance prompt arabic diacritized vowelled النص نص الجملة جملة الجمل العبارة النصالمشكول
""".split()  # noqa: SIM905
_ID_NAMES = """
    id uttid utteranceid utt segmentid key path audiofilepath audiopath filename filepath file
    wavfilename wav audio fileid sentenceid no number num n index # الرقم رقم م ت رقمالجملة المعرف
    الملف
""".split()  # noqa: SIM905
SPEAKER_NAMES = """
    speaker speakerid spk spkid spkr clientid speakername reciter المتحدث المتكلم القارئ اسمالمتحدث
""".split()  # noqa: SIM905


class NoTextColumn(LexgenError):
    """A workbook's other sheets may still have one."""


def key(name: str) -> str:
    """A column's name without its case, spaces, marks and punctuation."""
    letters = unicodedata.normalize("NFKC", name[:80]).casefold()
    return re.sub(r"[^\w#]|[_ـ]", "", letters)


def is_text_name(cell: str) -> bool:
    return key(cell) in _TEXT_NAMES


def is_known_name(cell: str) -> bool:
    return key(cell) in _TEXT_NAMES or key(cell) in _ID_NAMES


def is_vowelled(text: str) -> bool:
    return marks_per_letter(text, ENDINGS + SHADDA) > 1 / 5


def text_column(
    names: Sequence[str], columns: Sequence[Sequence[str]], source: str, settings: ReaderSettings
) -> int:
    """Of several Arabic columns, a vowelled one comes first, and then one with a usual name."""
    if settings.text_column:
        return _named(settings.text_column, names, source, "--text-column")
    texts = [" ".join(cell[:2000] for cell in cells) for cells in columns]
    arabic = [index for index, text in enumerate(texts) if ARABIC.search(text)]
    keys = [key(name.rpartition(".")[2]) for name in names]
    spoken = [n for n in arabic if keys[n] not in SPEAKER_NAMES]
    spoken = _in_buckwalter(texts, keys, settings) if settings.buckwalter or not spoken else spoken
    # Vowelled names may stand beside bare sentences, and a vowelled copy is never the shorter.
    named = max((len(texts[n]) for n in spoken if keys[n] in _TEXT_NAMES), default=0)
    likely = [n for n in spoken if is_vowelled(texts[n]) and len(texts[n]) >= named] or spoken
    usual = [n for name in _TEXT_NAMES for n in likely or range(len(keys)) if keys[n] == name]
    # Beside sentences, a column of names or topics is short.
    longest = max((len(texts[index]) for index in likely), default=0)
    found = usual[:1] or [index for index in likely if len(texts[index]) > longest / 3]
    if not found:
        cause = f"there is no column of Arabic text among {listed(names, range(len(names)))}"
        raise NoTextColumn(str(refusal(source, None, cause, "name one with --text-column")))
    if len(found) > 1:
        cause = f"the text could be in any of the columns {listed(names, found)}"
        raise refusal(source, None, cause, "name one with --text-column")
    if len(arabic) > 1:
        remark = f"read the column {listed(names, found)}; --text-column names another"
        settings.notes.add(source, remark)
    return found[0]


def _in_buckwalter(
    texts: Sequence[str], keys: Sequence[str], settings: ReaderSettings
) -> list[int]:
    if settings.buckwalter is False:
        return []
    from lexgen.text.buckwalter import is_buckwalter

    others = (*SPEAKER_NAMES, *_ID_NAMES)
    found = [n for n, name in enumerate(keys) if name not in others]
    return [n for n in found if is_buckwalter([texts[n]], is_likely=bool(settings.buckwalter))]


def id_column(
    names: Sequence[str],
    columns: Sequence[Sequence[str]],
    text: int,
    source: str,
    settings: ReaderSettings,
) -> int | None:
    if settings.id_column:
        return _named(settings.id_column, names, source, "--id-column")
    if any(names):
        keys = [key(name) for name in names]
        found = [keys.index(name) for name in _ID_NAMES if name in keys]
    else:
        found = [
            index
            for index, cells in enumerate(columns)
            if _are_distinct(cells) and all(map(_is_like_an_id, cells))
        ]
    found = [index for index in found if index != text and any(columns[index])]
    # Where none is distinct, the first is taken so that its repeat is reported.
    return next((n for n in found if _are_distinct(columns[n])), found[0] if found else None)


def recording_id(cell: str, with_folders: bool) -> str:
    """A sound file's name without its suffix, an item's number, or else the cell as it stands."""
    if item := re.fullmatch(r"\(?(\d+)[-.)]?", cell):
        return western(item[1])
    path, is_audio = AUDIO.subn("", cell)
    if not is_audio:
        return cell
    return path.replace("\\", "/").lstrip("./") if with_folders else _NAME_OF_FILE.sub("", path, 1)


def file_stem(path: str) -> str:
    """The name of a sound file, without its folders and its suffix."""
    return AUDIO.sub("", _NAME_OF_FILE.sub("", path, 1))


def western(digits: str) -> str:
    return digits if digits.isascii() else "".join(str(int(digit)) for digit in digits)


def _are_distinct(cells: Sequence[str]) -> bool:
    filled = list(filter(None, cells))
    return len(set(filled)) == len(filled)


def _is_like_an_id(cell: str) -> bool:
    is_measure = re.fullmatch(r"(?:\d+:)*\d+[.,:]\d+", cell)
    return bool(AUDIO.search(cell)) or not (is_measure or " " in cell or ARABIC.search(cell))


def _named(wanted: str, names: Sequence[str], source: str, flag: str) -> int:
    keys = list(map(key, names))
    if wanted in names:
        return names.index(wanted)
    if key(wanted) and key(wanted) in keys:
        return keys.index(key(wanted))
    if re.fullmatch(r"\d{1,9}", wanted) and 1 <= int(wanted) <= len(names):
        return int(wanted) - 1
    cause = f'there is no column "{wanted}" among {listed(names, range(len(names)))}'
    remedy = f"give {flag} a column's name, or its number from 1"
    raise NoTextColumn(str(refusal(source, None, cause, remedy)))


def listed(names: Sequence[str], indexes: Sequence[int]) -> str:
    return (
        ", ".join(f'"{names[n][:40]}"' if names[n] else str(n + 1) for n in indexes[:20]) or "none"
    )
