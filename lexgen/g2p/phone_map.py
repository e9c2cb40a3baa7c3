"""The user's own names for phones: those of their dictionary, and their map to them."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import NamedTuple

from lexgen.errors import suggestion
from lexgen.files.paths import StrPath
from lexgen.g2p.dictionary_files import raise_faults, read_phone_map
from lexgen.g2p.load import G2P
from lexgen.phonology.phones import Phone

PhoneMap = Mapping[str, tuple[str, ...]]


class UserPhones(NamedTuple):
    map: PhoneMap
    known: Mapping[str, Phone]  # what is known of each phone that the dictionary may name


NO_USER_PHONES = UserPhones({}, {})


def user_phones(g2p: G2P, map_file: StrPath | None, only_missing: bool) -> UserPhones:
    """A dictionary that is neither mapped nor only extended must name the pack's phones."""
    dictionary = g2p.transcriber.dictionary
    if map_file is None and not dictionary:
        return NO_USER_PHONES
    ours = g2p.pack.table.named(g2p.notation.alphabet)
    mapped: PhoneMap = {}
    if map_file is not None:
        mapped = _checked_map(read_phone_map(Path(map_file)), ours, Path(map_file))
    known = ours | {theirs[0]: ours[name] for name, theirs in mapped.items() if len(theirs) == 1}
    if dictionary and not only_missing and not mapped:
        dictionary.check_phones(known)
    return UserPhones(mapped, known)


def _checked_map(
    rows: Iterable[tuple[str, tuple[str, ...], int]], ours: Mapping[str, Phone], path: Path
) -> PhoneMap:
    mapped: dict[str, tuple[str, ...]] = {}
    faults = []
    for index, (phone, theirs, line) in enumerate(rows):
        if phone in mapped:
            faults.append(f'{path}:{line}: "{phone}" is mapped twice; remove one line')
        elif phone in ours:
            mapped[phone] = theirs
        elif index or len(phone) < 4:  # else a header
            remedy = suggestion(phone, ours, "start the line with our name for a phone")
            faults.append(f'{path}:{line}: "{phone}" is none of our phones; {remedy}')
    raise_faults(faults)
    return mapped
