"""Transcribers' marks, rewritten so that only spoken words and plain tags remain."""

import re
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import NamedTuple

from lexgen.text import proclitics, tags
from lexgen.text.marks import without_marks

WORDS, COMMENT = "words", "comment"  # the words are said and the mark is not; neither is said
MEANINGS = (WORDS, COMMENT, *tags.FILLERS)
ELLIPSIS = "…"

_SIGNS = "<>[({%٪*/+&^@♪♫#"  # with which the shipped marks start
_MARKS = "\u064b-\u0652\u0670"
_NAME = r"[^\W\d_][\w:-]{0,39}+"
_WORD = rf"[^\W\d_][\w{_MARKS}]*+"
_WITH_ATTRIBUTES = rf"<({_NAME})\s[^<>=]{{1,99}}+=[^<>]*+>"
_OPENS_OR_ENDS = rf"[<\[({{] ?(?P<end>[/\\])? ?(?P<name>{_NAME}) ?(?P<lasts>/)?[>\])}}]"
_AROUND_WORDS = r"<([A-Za-z][\w-]{0,39}+)\s++((?:[^<>]|<\w++>)++)>"
_IN_ROUND_BRACKETS = r"\( ?([^\W\d_][\w ]{0,39}?) ?\)"
_STAMP = r"\[([^\[\]\d]{0,30})\d\d?:\d\d(?::\d\d)?(?:\.\d+)?\]|<\|?\d+\.\d+\|?>"
_SWITCHED = r"\[([A-Za-z][A-Za-z0-9'’ -]{0,200})\]"
_PROCLITICS = rf"(?<!\S){proclitics.ANY}ـ?$"
_HESITATION = "[اأآإءهموي]+"


class Convention(NamedTuple):
    mark: str  # in which an ELLIPSIS stands for words
    meaning: str

    @property
    def name(self) -> str:
        """That of a tag, which holds in any brackets."""
        is_tag = self.mark[0] + self.mark[-1] == "[]" and ELLIPSIS not in self.mark
        return self.mark[1:-1].strip() if is_tag else ""


class Conventions:
    def __init__(self, own: Sequence[Convention] = (), says_latin: bool = False) -> None:
        """The user's `own` come before the shipped ones."""
        self._says_latin = says_latin
        self._own = [_Rule(convention, is_own=True) for convention in own]

    def rewritten(self, line: str) -> str:
        if not (self._own or any(map(line.__contains__, _SIGNS))):
            return line
        if "[" in line or "<" in line:
            line = re.sub(_STAMP, _without_stamp, line)
        if "<" in line and "=" in line:
            line = re.sub(_WITH_ATTRIBUTES, _without_attributes, line)
        if "/" in line or "\\" in line:
            line = _without_pairs(line)
        line = _applied(self._shipped, _applied(self._own, line))
        if "[" in line and self._says_latin:
            line = re.sub(_SWITCHED, _switched, line)
        if "<" in line:
            line = re.sub(_AROUND_WORDS, _enclosed, line)
        return re.sub(_IN_ROUND_BRACKETS, _as_tag, line) if "(" in line else line

    @cached_property
    def _shipped(self) -> list["_Rule"]:
        conventions = map(Convention._make, tags.shipped_marks())
        return [_Rule(convention) for convention in conventions if not convention.name]


class _Rule:
    def __init__(self, convention: Convention, is_own: bool = False) -> None:
        self._convention, self._is_own = convention, is_own
        words = (convention.name or convention.mark).replace(ELLIPSIS, " ").split()
        self.sign = "" if is_own else words[0]  # a line without it need not be searched

    def apply(self, line: str) -> str:
        return self._pattern.sub(self._replacement, line)

    @cached_property
    def _pattern(self) -> re.Pattern[str]:
        if name := self._convention.name:
            return re.compile(rf"(?i)[<\[({{]\s*+{_literal(name)}\s*+[>\])}}]()")
        before, has_words, after = map(str.strip, self._convention.mark.partition(ELLIPSIS))
        start, end = _literal(before), _literal(after)
        if not has_words:
            return re.compile(f"{_edge(before[0], '<')}{start}{_edge(before[-1], '')}()")
        if before and after:
            inside = rf"{_edge(before[-1], '')}((?:(?!{start}).){{1,2000}}?)"
            is_glued = f"{before}{ELLIPSIS}{after}" == self._convention.mark
            if is_glued and before == after:  # the + of 2 + 3 + 4 starts no word
                return re.compile(rf"(?<![\w{re.escape(before)}/:]){start}(?=[^\W\d]){inside}{end}")
            return re.compile(f"{_edge(before[0], '<')}{start}{inside}{end}")
        outside = f"[\\w{_MARKS}{re.escape(before + after)}]"
        return re.compile(f"(?<!{outside}){start}({_WORD}){end}" + f"(?!{outside})" * bool(after))

    def _replacement(self, found: re.Match[str]) -> str:
        meaning, words = self._convention.meaning, found[1]
        if not self._is_own and _is_no_mark(found):
            return found[0]
        if meaning in tags.FILLERS:
            return f" {tags.FILLERS[meaning][0]} "
        return f" {words} " if meaning == WORDS else " "


def _applied(rules: Iterable[_Rule], line: str) -> str:
    for rule in rules:
        if rule.sign in line:
            line = rule.apply(line)
    return line


def _literal(text: str) -> str:
    return r"[\s_]*+".join(map(re.escape, text.split()))


def _edge(character: str, side: str) -> str:
    """A mark that starts or ends in a letter is no part of a word."""
    return rf"(?{side}![\w{_MARKS}])" if character.isalnum() else ""


def _is_no_mark(found: re.Match[str]) -> bool:
    """Books put their vowelled quotations in (( )), and a sign may belong to a number."""
    whole, words = found[0], found[1]
    if words and whole[0] in "%٪+&^" and not words[0].isalpha():
        return True
    if whole.startswith("(("):
        return len(without_marks(words)) < 0.8 * len(words) and len(words.split()) > 1
    if whole[0] in "%٪":
        before = found.string[max(0, found.start() - 3) : found.start()].rstrip()
        return before[-1:].isdigit() and not re.fullmatch(_HESITATION, without_marks(words))
    return whole[0] == "<" and bool(words) and bool(tags.named_phone(whole[1:-1]))


def _without_stamp(found: re.Match[str]) -> str:
    """[inaudible 00:01:23] is a tag. With no name, [2:25] may well be a verse."""
    if name := (found[1] or "").strip():
        return f"[{name}]" if tags.known_phone(name) else found[0]
    return found[0] if re.fullmatch(r"\[[1-9]\d?:\d\d\]", found[0]) else " "


def _without_attributes(tag: re.Match[str]) -> str:
    return f"<{tag[1]}>" if tags.known_phone(tag[1]) else " "


def _without_pairs(line: str) -> str:
    """A tag that has an end only marks the words between. If there are none, it stands for them."""
    opened: dict[str, re.Match[str]] = {}
    edits: dict[tuple[int, int], str] = {}
    for tag in re.finditer(_OPENS_OR_ENDS, line):
        name = tag["name"].lower()
        if name == "s":  # a trainer's frame
            continue
        if not tag["end"]:
            opened[name] = tag
            if tag["lasts"] and tag[0][0] == "[":  # a sound that goes on behind the words
                edits[tag.span()] = " "
        elif start := opened.pop(name, None):
            edits[tag.span()] = " "
            is_empty = not line[start.end() : tag.start()].strip()
            if not (is_empty and (tags.known_phone(name) or start["name"].istitle())):
                before = line[max(0, start.start() - 6) : start.start()]
                edits[start.span()] = "" if re.search(_PROCLITICS, before) else " "
        elif name.isascii() or tags.named_phone(name):  # it started in an earlier utterance
            edits[tag.span()] = " "
    pieces, done = [], 0
    for (first, last), new in sorted(edits.items()):
        pieces += [line[done:first], new]
        done = last
    return "".join(pieces) + line[done:]


def _enclosed(tag: re.Match[str]) -> str:
    """The words of <English word> are said, whereas <door slam> is one tag."""
    name, words = tag[1], tag[2]
    whole = "_".join([name, *words.split()])
    if not re.fullmatch(r"[A-Za-z_]{1,40}", whole):
        return f" {words} "
    return f" {words} " if name[0].isupper() and not tags.known_phone(whole) else f"<{whole}>"


def _switched(found: re.Match[str]) -> str:
    """Some corpora put English words in brackets. A tag has a known name, or capitals."""
    is_tag = tags.known_phone(found[1]) or (found[1].isupper() and len(found[1]) > 4)
    return found[0] if is_tag else found[1]


def _as_tag(found: re.Match[str]) -> str:
    return f"[{found[1].replace(' ', '_')}]" if tags.named_phone(found[1]) else found[0]
