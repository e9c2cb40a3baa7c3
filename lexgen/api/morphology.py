"""The pack whose morphology `diacritize`, `analyze` and `generate` are asked to use."""

from lexgen.errors import refusal
from lexgen.files.paths import StrPath
from lexgen.loader.load import load_pack
from lexgen.loader.pack import Pack


def pack_with_morphology(name: StrPath) -> Pack:
    pack = load_pack(name, level="phoneme")
    if pack.grammar.name not in ("arabic", "dialect"):
        cause = f'its grammar is "{pack.grammar.name}", which has no morphology'
        raise refusal(pack.name, None, cause, "leave out --pack, or name a dialect's pack")
    return pack
