"""A pack's rules as OpenFst transducers."""

from collections.abc import Mapping
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path

from lexgen.errors import LexgenError
from lexgen.extras import install_command
from lexgen.files.paths import StrPath
from lexgen.g2p.load import load_g2p
from lexgen.g2p.options import G2POptions


@dataclass(frozen=True, slots=True, kw_only=True)
class FstSummary:
    archive: Path
    letters: Path  # the symbol table of the first transducer's input
    phones: Path  # that of the last one's output
    transducers: tuple[str, ...]  # their keys, in the order in which they apply


def fst(
    output: StrPath,
    *,
    pack: StrPath = "msa",
    pack_options: Mapping[str, str] | None = None,
    alphabet: str = "ipa",
    pause: bool = True,
) -> FstSummary:
    """Write the rules that take a word on its own to its phonemes, as a `.far` archive."""
    try:
        import_module("pynini")
    except ImportError:
        remedy = f"run `{install_command('fst')}`"
        raise LexgenError(f"transducers need the package pynini; {remedy}") from None
    from lexgen.export.fst.archive import files_of, write
    from lexgen.export.fst.cascade import cascade

    archive, letters, phones = files_of(Path(output))
    g2p = load_g2p(G2POptions(pack, pack_options, alphabet=alphabet))
    made = cascade(g2p.pack, g2p.notation.alphabet, pause)
    write(made, archive)
    keys = tuple(made.machines)
    return FstSummary(archive=archive, letters=letters, phones=phones, transducers=keys)
