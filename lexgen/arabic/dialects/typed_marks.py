"""Holding a reading against the marks that its word was typed with."""

from collections.abc import Sequence

from lexgen.arabic.dialects.marking import Cells
from lexgen.arabic.dialects.notation import SILENT
from lexgen.arabic.dialects.weights import Features
from lexgen.arabic.morphology.marks import tidy
from lexgen.arabic.morphology.script import cells
from lexgen.text.letters import FATHATAN, MARKS, SHADDA, SUKUN, TANWIN, VOWELS

# Logs of how likely each difference is, before anything is learned.
_PENALTIES = {"no shadda": -4.0, "no vowel": -1.5, "ending": -1.0, "sukun on long": -1.0}


def differences(reading: Sequence[str], typed: Cells) -> tuple[str, float, Features]:
    """The reading with the writer's ending, its penalty and its features; no text if they clash."""
    done, found = list(reading), []
    is_full = is_marked_in_full(typed)
    for n, (own, (letter, given)) in enumerate(zip(reading, typed, strict=True)):
        marks = own[len(own.rstrip(MARKS)) :]
        vowel, own_vowel = given.strip(SHADDA), marks.strip(SHADDA)[:1]
        if SHADDA in given and SHADDA not in marks and not own.endswith(SILENT):
            return "", 0, ()
        if SHADDA in marks and SHADDA not in given and (vowel or is_full):
            found += ["no shadda"] * (not (n and reading[n - 1].endswith(SILENT)))
        if not vowel:
            is_long = "".join(reading[n + 1 : n + 2]) in ("ا", "و", "ي", "ى", "ة")
            if (
                is_full
                and own_vowel
                and own_vowel in VOWELS
                and not is_long
                and letter not in "اأإ"
            ):
                found.append("no vowel")
        elif vowel == own_vowel or (vowel == SUKUN and own.endswith(SILENT)):
            continue
        elif vowel == SUKUN and not marks:
            found.append("sukun on long")
        elif own.endswith(SILENT) and letter == "ه":
            return "", 0, ()
        elif n + 1 == len(typed) and own_vowel in ("", SUKUN) and vowel in VOWELS + TANWIN:
            done[n] = letter + SHADDA * (SHADDA in marks) + vowel
            found.append("ending")
        elif not (n + 1 == len(typed) and vowel == FATHATAN):
            return "", 0, ()
    penalty = sum([_PENALTIES[name] for name in found])
    return "".join(done), penalty, tuple([f"marks {name}" for name in found])


def is_marked_in_full(typed: Cells) -> bool:
    """At most two consonants in a row lack a vowel, in a word that shows one in its stem."""
    run, has_vowel = 0, False
    for n, (letter, marks) in enumerate(typed):
        if marks.strip(SHADDA + SUKUN) or letter in "اويىآة":
            run, has_vowel = 0, has_vowel or (bool(marks.strip(SHADDA)) and n + 1 < len(typed))
        elif not marks.strip(SHADDA) and (run := run + 1) > 1 and n + 1 < len(typed):
            return False
    return has_vowel


def are_kept(word: str, written: str) -> bool:
    """Whether a reading has each vowel and shadda that its word was typed with."""
    pairs = zip(cells(tidy(word)), cells(written), strict=False)
    return all(set(given) <= {*marks, SUKUN} or not marks for (_, given), (_, marks) in pairs)
