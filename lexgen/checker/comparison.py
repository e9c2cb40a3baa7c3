"""What differs between two dictionaries, and whether a model of the first can use the second."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from lexgen.checker.compared import Compared, Variants
from lexgen.export.segments import some_of
from lexgen.export.stored import OF_PHONES

_BY_NAME = ("Sphinx",)  # the others know a phone by its place in the list


@dataclass(frozen=True, kw_only=True)
class WordChange:
    """Each pronunciation is its phones, with spaces between them."""

    word: str
    added: tuple[str, ...]
    lost: tuple[str, ...]
    reweighted: Mapping[str, tuple[float, float]]  # the old probability and the new
    renumbered: bool  # a variant that both have stands in another place


@dataclass(frozen=True, kw_only=True)
class DictionaryDiff:
    added_words: Mapping[str, tuple[str, ...]]  # with their pronunciations
    lost_words: Mapping[str, tuple[str, ...]]
    changed_words: tuple[WordChange, ...]
    added_phones: tuple[str, ...]
    lost_phones: tuple[str, ...]
    changed_phones: tuple[str, ...]  # the name stands for another sound
    obstacles: tuple[str, ...]  # why a model of the old dictionary cannot use the new

    @property
    def fits(self) -> bool:
        return not self.obstacles

    @property
    def empty(self) -> bool:
        return not any(vars(self).values())


def comparison(old: Compared, new: Compared) -> DictionaryDiff:
    if bool(old.settings) != bool(new.settings):  # a plain dictionary may keep its fillers apart
        old, new = _without_fillers(old), _without_fillers(new)
    before, after = _phones(old), _phones(new)
    both = sorted(old.words.keys() & new.words.keys())
    changes = (_change(word, old.words[word], new.words[word]) for word in both)
    added = tuple(phone for phone in after if phone not in before)
    changed = tuple(p for p in after if after[p] and before.get(p) not in (None, "", after[p]))
    return DictionaryDiff(
        added_words=_only_in(new, old),
        lost_words=_only_in(old, new),
        changed_words=tuple(filter(None, changes)),
        added_phones=added,
        lost_phones=tuple(phone for phone in before if phone not in after),
        changed_phones=changed,
        obstacles=tuple(_obstacles(old, new, added, changed)),
    )


def _obstacles(
    old: Compared, new: Compared, added: tuple[str, ...], changed: tuple[str, ...]
) -> Iterator[str]:
    for key in OF_PHONES if old.settings and new.settings else ():
        if old.settings.get(key) != new.settings.get(key):
            yield f"they differ in --{key.replace('_', '-')}, so their phones are other sounds"
    if changed:
        yield f"some phones stand for other sounds: {some_of(changed, 10)}"
    if added:
        yield f"the model has not learnt the new phones: {some_of(added, 10)}"
        return
    for trainer, phones in new.lists.items():
        theirs = old.lists.get(trainer, phones)
        if unknown := [phone for phone in phones if phone not in theirs]:
            yield f"a model of {trainer}'s has not learnt {some_of(unknown, 10)}"
        elif phones != theirs and trainer not in _BY_NAME:
            yield f"{trainer} numbers the phones by their lists, and those differ"


def _change(word: str, old: Variants, new: Variants) -> WordChange | None:
    if list(old.items()) == list(new.items()):
        return None
    both = [spelt for spelt in new if spelt in old]
    pairs = ((spelt, old[spelt], new[spelt]) for spelt in both)
    change = WordChange(
        word=word,
        added=tuple(spelt for spelt in new if spelt not in old),
        lost=tuple(spelt for spelt in old if spelt not in new),
        reweighted={spelt: (was, now) for spelt, was, now in pairs if was and now and was != now},
        renumbered=any(list(old).index(spelt) != list(new).index(spelt) for spelt in both),
    )
    return change if change.added or change.lost or change.reweighted or change.renumbered else None


def _only_in(one: Compared, other: Compared) -> dict[str, tuple[str, ...]]:
    return {word: tuple(one.words[word]) for word in sorted(one.words.keys() - other.words.keys())}


def _phones(side: Compared) -> dict[str, str]:
    used = {phone for own in side.words.values() for spelt in own for phone in spelt.split()}
    return {**side.sounds, **dict.fromkeys(sorted(used - side.sounds.keys()), "")}


def _without_fillers(side: Compared) -> Compared:
    words = {word: own for word, own in side.words.items() if word not in side.fillers}
    return side._replace(
        words=words, sounds={name: ipa for name, ipa in side.sounds.items() if ipa}
    )
