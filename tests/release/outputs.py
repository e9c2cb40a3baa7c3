"""Commands whose whole result is pinned. They run in a copy of `stored`."""

import hashlib
import io
import os
import re
import shlex
import shutil
import tempfile
from contextlib import chdir, redirect_stderr, redirect_stdout
from pathlib import Path

from lexgen.cli import main

STORED = Path(__file__).with_name("stored")
# A manifest's digest of a shipped pack changes with any comment in it.
_PACK_DIGEST = re.compile(rb'(?:msa|hafs|egyptian|levantine|accent)"(?:,\s*"sha256":| =) "\w+')
ALL = "--to kaldi,sphinx,mfa,htk,k2"
COMMANDS = [
    f"build vowelled.txt {ALL} -o out",
    f"build vowelled.txt bare.txt -j 2 {ALL} -o out",
    "build vowelled.txt --level allophone --stress --variants all --headwords original -o out",
    "build vowelled.txt --script buckwalter --merge egyptian --pack levantine -o out",
    "build vowelled.txt --guess none --no-pause --sentences --abbreviations short.tsv -o out",
    "build vowelled.txt --dictionary own.dict -o out",
    "build vowelled.txt --dictionary own.dict --phone-map map.tsv --headwords bare -o out",
    "build vowelled.txt --dictionary build/sphinx/lexgen.dic --only-missing -o out",
    f"build bare.txt {ALL} -o out",
    "build bare.txt --corrections corrections.txt --learn-from vowelled.txt -o out",
    "build bare.txt --max-variants 2 -o out",
    "build bare.txt --pack accent -o out",
    "build table.csv -o out",
    f"build quran:1,108-114 --basmala separate {ALL} -o out",
    "build quran:112-113 --set verses=join --basmala prefix --level allophone -o out",
    "check build",
    "phonetize -i vowelled.txt --format json",
    "phonetize -i vowelled.txt --syllables --stress --level allophone",
    "phonetize -i vowelled.txt --dictionary own.dict",
    "phonetize -i bare.txt --strict",
    "phonetize -i bare.txt --pack accent --corrections corrections.txt",
    "phonetize -i vowelled.txt --pack reciter",
    "phonetize --pack toy 'sushi cinema 3' --format json",
    "phonetize --pack spanish 'El señor comió 3 tortillas' --stress",
    "explain 'مِنْ السَّمَاءِ كتب 3 word'",
    "stats vowelled.txt --compare bare.txt --format json",
    "stats quran:108-114 --format tsv",
    "select vowelled.txt bare.txt --cover diphones,syllable-types --format json",
    "units -i vowelled.txt --format json",
    "units --inventory",
    "diacritize -i bare.txt",
    "diacritize -i bare.txt --corrections corrections.txt --learn-from vowelled.txt",
    "analyze -i bare.txt --format json",
    "generate قول --format json",
    "generate كتب --pattern X --features Person=1",
    "spell 'm a d r a s a t u n | ʔ u x r aː' --format json",
    "spell --pack toy 's u ʃ i'",
    "pack list",
    "pack new out --extends hafs",
    "pack test accent",
    "pack test toy",
    "fst --pack toy -o out/toy.far",
    # Refusals
    "build missing.txt -o out",
    "build latin.txt -o out",
    "build bare.txt --pack hafs -o out",
    "build signs.txt --pack hafs -o out",
    "build vowelled.txt -o toy",
    "build vowelled.txt --only-missing --dictionary own.dict -o out",
    "build vowelled.txt --set verses=join -o out",
    "phonetize -i latin.txt",
    "phonetize --pack toy --level allophone sushi",
    "phonetize --corrections latin.txt كتب",
    "spell 'K AE T AE B'",
    "generate قال",
]


def digests(command):
    """The exit status, and a digest of each stream and of each file that is written."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = shutil.copytree(STORED, Path(scratch, "stored"))
        out, err = io.StringIO(), io.StringIO()
        with chdir(folder), redirect_stdout(out), redirect_stderr(err):
            (folder / "out").mkdir()
            status = main(shlex.split(command))
        results = {"stdout": out.getvalue().encode(), "stderr": err.getvalue().encode()}
        for path in sorted(filter(os.path.isfile, (folder / "out").rglob("*"))):
            # An archive's bytes are OpenFst's own, and the .lab files count as one.
            name = "*.lab" if path.suffix == ".lab" else path.relative_to(folder / "out").as_posix()
            if path.suffix != ".far":
                results[name] = results.get(name, b"") + _PACK_DIGEST.sub(b"", path.read_bytes())
    found = {name: hashlib.sha256(data).hexdigest()[:12] for name, data in results.items() if data}
    return {"status": status, **found}
