"""The trainers that a build can be written for, and what each can take. Imports nothing slow."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from lexgen.errors import LexgenError


class Trainer(NamedTuple):
    """Its files come from `render(export)` in the module of `lexgen.export` that has its key."""

    title: str
    next_step: str  # {0} is its folder in the build, and {1} what a split adds to a name
    bad_id: tuple[str, str] | None = None  # a pattern to search for, and the reason
    bad_phone: tuple[str, str] | None = None
    bad_script: tuple[str, str] | None = None


TRAINERS = {
    "kaldi": Trainer(
        "Kaldi",
        "utils/prepare_lang.sh {0}/dict '<unk>' data/local/lang data/lang",
        bad_phone=(r"^#|_[BESI]$|^<eps>$", "keeps #... and ..._B, _E, _S and _I for itself"),
    ),
    "sphinx": Trainer(
        "Sphinx",
        "copy the files of {0} into your project's etc folder",
        bad_id=(r"[()]", "ends a transcript with its id in brackets"),
        bad_phone=(r"^#", "takes it for a comment"),
    ),
    "mfa": Trainer(
        "MFA",
        "mfa train {0}/corpus{1} {0}/lexgen.dict model.zip",
        bad_id=(r"(?:^|/)(?:\.|/|$)|\\|^[A-Za-z]:", "needs a file of that name, inside its corpus"),
        bad_phone=(r"^(?:\d+\.\d+|1)\b", "takes it for a probability"),
        bad_script=("buckwalter", "lower-cases its transcripts and splits them at punctuation"),
    ),
    "htk": Trainer(
        "HTK",
        "train with HERest -I {0}/phones{1}.mlf on {0}/monophones, and decode with {0}/dict",
        bad_id=(r'["*?\\]', "takes quotes, *, ? and \\ for parts of a pattern"),
        bad_phone=(r"[-+]|^[\d.\[]", "takes - and + for contexts, and a digit first for a number"),
    ),
    "k2": Trainer(
        "k2",
        "local/prepare_lang.py --lang-dir {0}",
        bad_phone=(r"^#|^<eps>$", "keeps #... and <eps> for itself"),
    ),
    "flashlight": Trainer(
        "Flashlight",
        "give {0}/lexicon.txt and {0}/tokens.txt to the decoder",
        bad_phone=(r"^[-|]$", "keeps - for the blank and | for a word's end"),
    ),
    "vosk": Trainer("Vosk", "add the files of {0} to those in db/, and run compile-graph.sh"),
    "pls": Trainer("W3C", "load {0}/lexicon.pls"),
}
DEFAULT_TRAINERS = ("kaldi", "sphinx")

_MOST_ID_BYTES = 200  # a file's name has room for 255
_FILLER_PHONES = frozenset({"sil", "spn", "nsn", "lau"})


def trainers_named(names: Iterable[str], option: str = "to") -> tuple[str, ...]:
    wanted = {name.strip() for name in names}
    if unknown := wanted - set(TRAINERS):
        cause = f"{option} cannot be {min(unknown)!r}".lstrip()
        raise LexgenError(f"{cause}; choose among {', '.join(TRAINERS)}")
    return tuple(name for name in TRAINERS if name in wanted)


def id_fault(trainers: Iterable[str], id: str) -> str:
    """Why one of the trainers cannot take an utterance's id, or nothing."""
    if " " in id or not id.isprintable():
        return "holds a space or an invisible character, which no trainer takes"
    if len(id.encode()) > _MOST_ID_BYTES:
        return f"is longer than {_MOST_ID_BYTES} bytes"
    for trainer in map(TRAINERS.__getitem__, trainers):
        if trainer.bad_id and re.search(trainer.bad_id[0], id):
            return f"will not do for {trainer.title}, which {trainer.bad_id[1]}"
    return ""


def check_script(trainers: Iterable[str], script: str) -> None:
    for trainer in map(TRAINERS.__getitem__, trainers):
        if trainer.bad_script and trainer.bad_script[0] == script:
            cause = f"{trainer.title} {trainer.bad_script[1]}, which breaks --script {script}"
            raise LexgenError(f"{cause}; use --script arabic, or leave it out of --to")


def check_phones(trainers: Iterable[str], phones: Iterable[str]) -> None:
    remedy = "choose another --alphabet, or rename it in the pack's phones.tsv"
    names = list(phones)
    for trainer in map(TRAINERS.__getitem__, trainers):
        for phone in names:
            if phone.lower() in _FILLER_PHONES:
                raise LexgenError(f'the phone "{phone}" has the name of a filler; {remedy}')
            if trainer.bad_phone and re.search(trainer.bad_phone[0], phone):
                cause = f"will not do for {trainer.title}, which {trainer.bad_phone[1]}"
                raise LexgenError(f'the phone "{phone}" {cause}; {remedy}')
