"""Names that stand before the words, as in "Huda: words"."""

import re
from collections.abc import Sequence

LABEL = r"[ \u200e\u200f-]*([^\W\d_][\w .'-]{0,40}?) ?:(?!\d)"
NUMBERED = r"(?i:speaker|(?:ال)?متحدث)[ _]?\w{1,3}"
_SAYING = re.compile("(?:^| )[وف]?(?:[يت]?ق[او]?ل[تا]?|قلنا|قالوا|سأل|أجاب|أضاف)")


def has_labels(lines: Sequence[str]) -> bool:
    """Whether most start with one of a few names that come again. قال is no name."""
    found = [label[1] for line in lines if (label := re.match(LABEL, line))]
    names = [name for name in found if name.count(" ") < 3 and not _SAYING.search(name)]
    return len(names) > max(2, 0.6 * len(lines)) and 1 < len(set(names)) <= (len(names) + 1) / 2
