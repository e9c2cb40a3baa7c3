"""The options that say how text is pronounced, which every function shares."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, TypedDict, cast

from lexgen.api.choices import CHOICES, chosen
from lexgen.errors import refusal
from lexgen.files.paths import StrPath, each_path
from lexgen.g2p.guessing import Guessing
from lexgen.g2p.phonetizer import Phonetizer
from lexgen.g2p.transcriber import Transcriber
from lexgen.loader.load import load_pack
from lexgen.loader.pack import Pack
from lexgen.phonology.notation import Notation
from lexgen.text.scripture import is_scripture

if TYPE_CHECKING:
    from lexgen.api.guessing import GuessOptions
    from lexgen.arabic.guessers.guesser import Guesser

_FILES = ("abbreviations", "dictionary", "corrections", "learn_from")


class SpeechOptions(TypedDict, total=False):
    """Each is the command line's option of the same name; `pause=False` is `--no-pause`."""

    pack: StrPath
    pack_options: Mapping[str, str]
    level: str
    alphabet: str
    geminates: str
    diphthongs: str
    pause: bool
    stress: bool
    guess: str
    learn_from: StrPath | Iterable[StrPath]
    corrections: StrPath
    abbreviations: StrPath
    dictionary: StrPath


class G2P(NamedTuple):
    transcriber: Transcriber
    notation: Notation
    settings: dict[str, object]  # every option, with its default filled in; a file's SHA-256

    @property
    def fingerprint(self) -> str:
        return f"{self.transcriber.phonetizer.pack.sha256} {self.settings}"


def load_g2p(
    options: SpeechOptions, trace: bool = False, whole_pack: bool = False, alphabet: str = "ipa"
) -> G2P:
    """With `whole_pack`, the pack has all its levels, and not only those that are asked for.

    `alphabet` is used if the options name none and no dictionary shows one.
    """
    if unknown := sorted(set(options) - set(SpeechOptions.__annotations__)):
        raise TypeError(f"unexpected keyword argument {unknown[0]!r}")
    level = chosen("level", options.get("level"))
    deepest = "allophone" if whole_pack else level
    pack = load_pack(options.get("pack", "msa"), options.get("pack_options"), deepest)
    pause, stress = options.get("pause", True), options.get("stress", False)
    if stress and not has_stress(pack):
        remedy = 'under [prosody] in its pack.toml, add a line such as stress = "penultimate"'
        raise refusal(pack.name, None, "the pack does not say where stress falls", remedy)
    phonetizer = Phonetizer(pack, level, trace, stress)

    alphabets = [name for name in (alphabet, *CHOICES["alphabet"]) if not _unnamed(pack, name)]
    dictionary = None
    if "dictionary" in options:
        from lexgen.g2p.dictionary import UserDictionary, likeliest_alphabet
        from lexgen.g2p.dictionary_files import read_dictionary

        dictionary = UserDictionary(read_dictionary(Path(options["dictionary"])), phonetizer)
        alphabets = [likeliest_alphabet(dictionary.source, pack.table, alphabets)]
    alphabet = chosen("alphabet", options.get("alphabet", alphabets[0]))
    if phone := _unnamed(pack, alphabet):
        cause = f'the phone "{phone}" has no name in {alphabet}'
        raise refusal(pack.name, None, cause, "add one to phones.tsv, or use --alphabet ipa")
    geminates = chosen("geminates", options.get("geminates"))
    usual = "merged" if alphabet in ("arpabet", "code") else "split"
    diphthongs = chosen("diphthongs", options.get("diphthongs", usual))
    notation = Notation(
        pack.table,
        pack.phones,
        alphabet,
        single_geminates=geminates == "single",
        merged_diphthongs=diphthongs == "merged",
        stress=stress,
    )

    guess = chosen("guess", options.get("guess"))
    if pack.language != "Arabic" or is_scripture(pack):
        guess = "none"
    abbreviations = []
    if "abbreviations" in options:
        from lexgen.api.sources import read_abbreviations

        abbreviations = read_abbreviations(options["abbreviations"])
    transcriber = Transcriber(
        phonetizer,
        pause,
        abbreviations=abbreviations,
        guessing=None if guess == "none" else _guessing(options),
        dictionary=dictionary,
    )
    settings: dict[str, object] = {
        "pack": pack.name,
        "pack_options": dict(pack.options),
        "level": level,
        "alphabet": alphabet,
        "geminates": geminates,
        "diphthongs": diphthongs,
        "pause": pause,
        "stress": stress,
        "guess": guess,
        **{name: digest(paths) for name, paths in options.items() if name in _FILES},
    }
    return G2P(transcriber, notation, settings)


def has_stress(pack: Pack) -> bool:
    return bool(pack.prosody.stress) or pack.marks_stress


def digest(paths: object) -> str:
    """The SHA-256 of a file, or of several in a row. A pipe has been read, and adds nothing."""
    import hashlib

    found = hashlib.sha256()
    named = each_path(cast("StrPath | Iterable[StrPath]", paths))
    for path in filter(Path.is_file, map(Path, named)):
        with path.open("rb") as file:
            hashlib.file_digest(file, lambda: found)
    return found.hexdigest()


def _unnamed(pack: Pack, alphabet: str) -> str:
    phones = *pack.table.rows, *pack.table.diphthongs.values()
    return next((phone.ipa for phone in phones if alphabet not in phone.names), "")


def _guessing(options: SpeechOptions) -> Guessing:
    own = {name: v for name, v in options.items() if name in ("guess", "learn_from", "corrections")}

    def guesser() -> Guesser:
        from lexgen.api.guessing import prepare_guesser

        return prepare_guesser(cast("GuessOptions", own))

    guessing = Guessing(guesser, has_corrections="corrections" in own)
    if own not in ({}, {"guess": "morphology"}):
        _ = guessing.guesser  # so that a faulty file or a missing extra is refused before any work
    return guessing
