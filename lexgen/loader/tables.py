"""A pack's tables: phones, diacritics and word lists."""

import unicodedata
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from math import prod

from lexgen.loader import legacy
from lexgen.loader.folders import Folder
from lexgen.loader.pack import LEVELS, PROSODIC_MARKS
from lexgen.loader.sheets import columns_of, record, table_name, uncommented_rows
from lexgen.phonology.phones import ALPHABETS, Diacritic, Phone, PhoneTable, usual_sonority
from lexgen.rules.symbols import is_reserved
from lexgen.rules.syntax import Place

MAX_PHONES = 20_000  # with every form that diacritics give

_PHONE_COLUMNS = (*ALPHABETS, "features", "sonority", "units", "cv")
_CLASSES = {"c": "consonant", "v": "vowel"}


def read_phone_table(
    lineage: Sequence[Folder], levels: Collection[str], faults: list[str]
) -> PhoneTable:
    """A pack's phone replaces an inherited namesake, and its diacritics all inherited ones.

    Diacritics that belong to none of the `levels` are left out.
    """
    places: dict[str, Place] = {}
    rows: dict[str, Phone] = {}
    diphthongs: dict[tuple[str, str], Phone] = {}
    diacritics: dict[str, Diacritic] = {}
    for folder in lineage:
        for place, cells in records_of(folder, "phones", ("ipa",), faults):
            parts = unicodedata.normalize("NFC", cells["ipa"]).split()
            names = {name: cells[name] for name in ALPHABETS if cells.get(name)}
            names["ipa"] = "".join(parts)
            features = _features(cells)
            sonority = _sonority(cells.get("sonority", ""), features, place, faults)
            units = " ".join(cells.get("units", "").split())
            phone = Phone(names["ipa"], names, features, (), sonority, units)
            if odd := [name for name in names.values() if not _is_name(name)]:
                remedy = "write it with no space, control character, dot or stress mark"
                faults.append(f"{place}: {odd[0]!r} is no name for a phone; {remedy}")
            elif len(parts) == 1:
                rows[phone.base], places[phone.base] = phone, place
            elif len(parts) == 2 and all(part in rows for part in parts):
                diphthongs[parts[0], parts[1]] = phone
            else:
                faults.append(
                    f"{place}: this is no phone; a diphthong is two phones of earlier rows"
                )
        if folder.table("diacritics"):
            diacritics = {k: v for k, v in diacritics.items() if k in legacy.LATER_DIACRITICS}
        for place, cells in records_of(folder, "diacritics", ("feature", "bearers"), faults):
            level = cells.get("level") or LEVELS[0]
            signs = {name: cells.get(name, "") for name in ALPHABETS}
            if level not in LEVELS:
                faults.append(f'{place}: "{level}" is no level; write {" or ".join(LEVELS)}')
            elif odd := [s for s in signs.values() if s and not _is_name(s.removeprefix(">"), "")]:
                faults.append(f"{place}: {odd[0]!r} is no sign; write one with no space")
            elif level in levels:
                bearers = frozenset(cells["bearers"].split())
                diacritics[cells["feature"]] = Diacritic(cells["feature"], bearers, signs)
    _check_units(rows, places, faults)
    if not rows:
        faults.append(f"{lineage[-1].path / 'phones.tsv'}: the pack has no phones; list them here")
    if sum(_forms(row, diacritics.values()) for row in rows.values()) > MAX_PHONES:
        cause = f"with their diacritics there are more than {MAX_PHONES:,} phones"
        faults.append(f"{max(places.values())}: {cause}; give each diacritic fewer bearers")
        return PhoneTable(list(rows.values())[:MAX_PHONES], diphthongs)
    return PhoneTable(rows.values(), diphthongs, diacritics.values())


def _features(cells: Mapping[str, str]) -> frozenset[str]:
    """Those that are listed, those whose own column has a +, and the class of the column CV."""
    ticked = (name for name, cell in cells.items() if cell == "+" and name not in _PHONE_COLUMNS)
    kind = cells.get("cv", "").lower()
    listed = cells.get("features", "").replace(",", " ").split()
    return frozenset([*listed, *ticked, *_CLASSES.get(kind, kind).split()])


def _is_name(name: str, marks: str = PROSODIC_MARKS) -> bool:
    return name.split() == [name] and name not in marks and not any(map(is_reserved, name))


def _forms(row: Phone, diacritics: Iterable[Diacritic]) -> int:
    own = {row.base, *row.features}
    slots = Counter(diacritic.slot for diacritic in diacritics if own & diacritic.bearers)
    return prod(values + 1 for values in slots.values())


def _sonority(cell: str, features: frozenset[str], place: Place, faults: list[str]) -> int:
    if cell.isdecimal() and len(cell) <= 2:
        return int(cell)
    if cell:
        faults.append(f'{place}: "{cell}" is no sonority; write a whole number from 0 to 99')
    return usual_sonority(features)


def _check_units(rows: Mapping[str, Phone], places: Mapping[str, Place], faults: list[str]) -> None:
    for row in rows.values():
        kind, *vowels = row.units.split() or [row.base]
        if kind in rows:
            is_sound = not vowels and rows[kind].is_vowel == row.is_vowel
        elif kind == "either":
            is_sound = not row.is_vowel and all(vowel in rows for vowel in vowels)
        else:
            is_sound = not row.is_vowel and row.units in ("light", "heavy")
        if not is_sound:
            remedy = "write light, heavy or either for a consonant, or the phone that stands in"
            faults.append(f'{places[row.base]}: "{row.units}" is no class of units; {remedy}')


def read_lists(lineage: Sequence[Folder], faults: list[str]) -> dict[str, list[str]]:
    """`lists/NAME.txt` is the group [NAME]; `lists/NAME.tsv` is [NAME] and [NAME.said], as is
    any other table there.

    A pack's own entries come before those that it inherits, so they win.
    """
    lists: dict[str, list[str]] = {}
    for folder in reversed(lineage):
        for file, text in folder.files:
            if not file.startswith("lists/"):
                continue
            name = table_name(file).removeprefix("lists/")
            for place, cells in uncommented_rows(str(folder.path / file), text, faults):
                entries = " ".join(cells).split()
                if file.lower().endswith((".txt", ".rules")):
                    lists.setdefault(name, []).extend(entries)
                elif len(entries) == 2:
                    lists.setdefault(name, []).append(entries[0])
                    lists.setdefault(f"{name}.said", []).append(entries[1])
                else:
                    faults.append(f"{place}: not two columns; give a spelling and how it is said")
    return lists


def records_of(
    folder: Folder, name: str, needed: tuple[str, ...], faults: list[str]
) -> Iterator[tuple[Place, dict[str, str]]]:
    """Rows by their headers. The first of the `needed` columns names a row."""
    rows = uncommented_rows(*folder.table(name) or ("", ""), faults)
    if not (header := next(rows, None)):
        return
    known = {*_PHONE_COLUMNS, *needed, "level"}
    # A feature's own column keeps its capitals.
    columns = [
        n if n in known else c for n, c in zip(columns_of(header), header.cells, strict=True)
    ]
    if missing := [column for column in needed if column not in columns]:
        faults.append(f'{header.place}: no column "{missing[0]}"; add it to the header')
        return
    seen: dict[str, int] = {}
    for row in rows:
        cells = record(columns, row)
        key = cells[needed[0]]
        if key in seen:
            faults.append(f'{row.place}: "{key}" already stands on line {seen[key]}; remove one')
        seen[key] = row.place.line
        yield row.place, cells
