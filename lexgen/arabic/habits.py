"""What a sample shows of a corpus: its plain spellings, its marks and its period."""

import re
from collections.abc import Sequence
from unicodedata import normalize

from lexgen.text.language import Habits
from lexgen.text.letters import SUKUN, bare

# For each habit, words as those who have it type them, and as others do.
_SIGNS = {
    "no-hamza": (
        r"[وف]?(?:ال[ىي]|ان(?:ه|ها|هم|ا)?|او|اذا|الا|اكثر|اي|ايضا|لان|الاول|احد|اخر[ىي]?|امس)",
        r"[وف]?(?:إل[ىي]|[أإ]ن(?:ه|ها|هم|ا)?|أو|إذا|إلا|أكثر|أي|أيضا|لأن|الأول|أحد|[أآ]خر[ىي]?|أمس)",
    ),
    "ha-for-ta": (r"[وب]?ال\w{4,}ه", r"[وب]?ال\w{4,}ة"),
    "dotted-maqsura": (
        r"و?(?:[اإ]لي|علي|حتي|[اأ]خري|مستوي)",
        r"و?(?:[اإ]لى|على|حتى|[اأ]خرى|مستوى)",
    ),
    "dotless-ya": (r"و?(?:فى|التى|الذى|هى|[اأ]ى)", r"و?(?:في|التي|الذي|هي|[اأ]ي)"),
}
_GAPS = 0.12  # to a word
# Custom leaves out no mark between these but a sukun. A bare lam may be the article's.
_BEFORE, _MARKS, _STRONG = "[بت-غف-كم-ه]", "[\u064b-\u0652]+", "[بت-غف-ه]"
_NISBA = re.compile("ي[\u064b-\u0650]?\u0651")  # علي and إلي are meant if they show a shadda
# Words that are far commoner in classical books than in modern text, and the reverse.
_OF_PERIODS = (
    "قوله|لقوله|حدثنا|حدثني|أخبرنا|صلى|وسلم|تعالى|رضي|ابن|كذا|لأنه|فإن|ولو|فلا|يجوز|رسول",
    "التي|خلال|حيث|تم|العام|العالم|رئيس|الرئيس|حول|عام|بشكل|هناك|أكثر|منذ|المتحدة|العربية",
)
_LEAST = 8  # words that show a habit, or that show that it is rare


def habits_of(sample: Sequence[str]) -> Habits:
    """Each is `usual` or `rare`; one that the sample does not show is left out."""
    words = re.findall(r"[\w\u064b-\u0652]+", normalize("NFKC", " ".join(sample)).replace("ـ", ""))
    text = bare("\n".join(word for word in words if not _NISBA.search(word)))
    habits = []
    for name, patterns in _SIGNS.items():
        plain, full = (len(re.findall(f"(?m)^{pattern}$", text)) for pattern in patterns)
        if plain >= _LEAST / 2 and plain > full / 4:
            habits.append((name, "usual"))
        elif full >= 3 * _LEAST and plain <= full / 15:
            habits.append((name, "rare"))
    classical, modern = (len(re.findall(f"(?m)^[وف]?(?:{own})$", text)) for own in _OF_PERIODS)
    if classical >= _LEAST / 2 and classical > 2 * modern:
        habits.append(("classical", "usual"))
    if _are_lightly_marked([word for word in words if not word.isalpha() and len(bare(word)) > 2]):
        habits.append(("light-marks", "usual"))
    return tuple(habits)


def _are_lightly_marked(words: Sequence[str]) -> bool:
    """Few marks, or bare consonants in the text of one who writes sukun."""
    text = " ".join(words)
    gaps, marked = (len(re.findall(f"{_BEFORE}{mark}(?={_STRONG})", text)) for mark in ("", _MARKS))
    has_gaps = _GAPS * len(words) < gaps < 4 * text.count(SUKUN)
    return len(words) >= _LEAST and (has_gaps or marked < gaps)
