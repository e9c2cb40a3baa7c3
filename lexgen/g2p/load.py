"""A pack, made ready to pronounce text as the options ask."""

from __future__ import annotations

import warnings
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from lexgen.arabic.abbreviations import read_abbreviations
from lexgen.choices import CHOICES, chosen
from lexgen.errors import LexgenWarning, refusal
from lexgen.files.paths import digest
from lexgen.g2p.guessing import Guessing
from lexgen.g2p.languages import language_of
from lexgen.g2p.options import G2POptions
from lexgen.g2p.phonetizer import Phonetizer
from lexgen.g2p.transcriber import Transcriber
from lexgen.loader.folders import DEFAULT_PACK
from lexgen.loader.load import load_pack
from lexgen.loader.pack import Pack
from lexgen.phonology.notation import Notation
from lexgen.text.language import Language

if TYPE_CHECKING:
    from lexgen.g2p.dictionary import UserDictionary
    from lexgen.g2p.dictionary_files import Dictionary
    from lexgen.text.conventions import Convention


class G2P(NamedTuple):
    transcriber: Transcriber
    notation: Notation
    options: G2POptions  # with every choice made
    digests: dict[str, str]  # of the files that the options name

    @property
    def phonetizer(self) -> Phonetizer:
        return self.transcriber.phonetizer

    @property
    def pack(self) -> Pack:
        return self.phonetizer.pack

    @property
    def language(self) -> Language:
        return self.transcriber.language

    @property
    def level(self) -> str:
        return self.phonetizer.level

    @property
    def settings(self) -> dict[str, object]:
        """Every option, for a manifest. A file is given by its SHA-256."""
        choices = "level", "alphabet", "geminates", "diphthongs", "pause", "stress", "guess"
        return {
            "pack": self.pack.name,
            "pack_options": dict(self.pack.options),
            **{name: getattr(self.options, name) for name in choices},
            **({"latin": self.options.latin} if self.options.latin else {}),
            **(
                {"style": self.options.style, "power": style.power}
                if (style := self.pack.style)
                else {}
            ),
            **self.digests,
        }

    @property
    def fingerprint(self) -> str:
        return f"{self.pack.sha256} {self.settings}"


def load_g2p(
    options: G2POptions, *, trace: bool = False, whole_pack: bool = False, alphabet: str = "ipa"
) -> G2P:
    """With `whole_pack`, the pack has all its levels, and not only those that are asked for.

    `alphabet` is used if the options name none and no dictionary shows one.
    """
    level = chosen("level", options.level)
    name = DEFAULT_PACK if options.pack is None else options.pack
    spoken = chosen("style", options.style) == "spoken"
    pack = load_pack(
        name, options.pack_options, "allophone" if whole_pack else level, spoken=spoken
    )
    if options.stress and not pack.has_stress:
        remedy = 'under [prosody] in its pack.toml, add a line such as stress = "penultimate"'
        raise refusal(pack.name, None, "the pack does not say where stress falls", remedy)
    phonetizer = Phonetizer(pack, level, trace, options.stress)
    entries = _entries(options)
    options = _with_notation(options._replace(pack=name, level=level), pack, entries, alphabet)
    notation = Notation(
        pack.table,
        pack.phones,
        str(options.alphabet),
        single_geminates=options.geminates == "single",
        merged_diphthongs=options.diphthongs == "merged",
        stress=options.stress,
    )
    guess = chosen("guess", options.guess)
    language = language_of(pack)
    if guess != "none" and not language.guesses:
        _warn_of_no_guesses(pack, options)
        guess = "none"
    table, latin, guessing = options.abbreviations, chosen("latin", options.latin), None
    if guess != "none":
        guessing = Guessing(phonetizer, language, options.guesser, latin)
        if not any(row.is_vowel for row in pack.table.rows):  # its words stay as they were typed
            options = options._replace(habits=())
        if options.habits is not None:
            guessing.adopt(options.habits)
    transcriber = Transcriber(
        phonetizer,
        options.pause,
        language=language,
        abbreviations=() if table is None else read_abbreviations(table),
        marks=_marks(options),
        guessing=guessing,
        dictionary=_dictionary(entries, phonetizer, notation) if entries else None,
    )
    return G2P(transcriber, notation, options._replace(guess=guess), _digests(options))


def _marks(options: G2POptions) -> list[Convention]:
    if options.tags is None:
        return []
    from lexgen.g2p.tag_files import read_conventions

    return read_conventions(options.tags)


def _entries(options: G2POptions) -> Dictionary | None:
    if options.dictionary is None:
        return None
    from lexgen.g2p.dictionary_files import read_dictionary

    return read_dictionary(Path(options.dictionary))


def _dictionary(entries: Dictionary, phonetizer: Phonetizer, notation: Notation) -> UserDictionary:
    from lexgen.g2p.dictionary import UserDictionary
    from lexgen.g2p.unspaced import with_phones_apart

    return UserDictionary(with_phones_apart(entries, phonetizer.pack, notation), phonetizer)


def _with_notation(
    options: G2POptions, pack: Pack, entries: Dictionary | None, preferred: str
) -> G2POptions:
    """The options, with the choices of how phones are written made."""
    named = [name for name in (preferred, *CHOICES["alphabet"]) if not _unnamed(pack, name)]
    likeliest = entries.likeliest_alphabet(pack.table, named) if entries else named[0]
    alphabet = chosen("alphabet", options.alphabet, likeliest)
    if phone := _unnamed(pack, alphabet):
        cause = f'the phone "{phone}" has no name in {alphabet}'
        raise refusal(pack.name, None, cause, "add one to phones.tsv, or use --alphabet ipa")
    usual = "merged" if alphabet in ("arpabet", "code") else "split"
    return options._replace(
        alphabet=alphabet,
        geminates=chosen("geminates", options.geminates),
        diphthongs=chosen("diphthongs", options.diphthongs, usual),
    )


def _unnamed(pack: Pack, alphabet: str) -> str:
    phones = *pack.table.rows, *pack.table.diphthongs.values()
    return next((phone.ipa for phone in phones if alphabet not in phone.names), "")


def _warn_of_no_guesses(pack: Pack, options: G2POptions) -> None:
    given = {
        "--guess": options.guess,
        "--learn-from": options.learn_from,
        "--corrections": options.corrections,
    }
    if pack.grammar.warning:
        warnings.warn(pack.grammar.warning, LexgenWarning, stacklevel=2)
    if flags := " and ".join(flag for flag, value in given.items() if value):
        cause = f'its grammar is "{pack.grammar.name}", which guesses no vowels'
        remedy = f'leave out {flags}, or use a pack with grammar = "arabic"'
        warnings.warn(f"{pack.name}: {cause}; {remedy}", LexgenWarning, stacklevel=2)


def _digests(options: G2POptions) -> dict[str, str]:
    found = {} if options.learn_from is None else {"learn_from": digest(*options.learn_from)}
    paths = {
        name: getattr(options, name)
        for name in ("corrections", "abbreviations", "tags", "dictionary")
    }
    return found | {name: digest(path) for name, path in paths.items() if path is not None}
