"""A model that Kaldi itself trains on one build recognises the words of its extension."""

import os
import shutil
import subprocess
import tarfile
from math import log

import pytest
from support import lines_of, rows_of, table_of

import lexgen

PROGRAMS = "sox", "gmm-init-mono"
TRAIN = """
for own in train test; do
  steps/make_mfcc.sh --nj 1 data/$own; steps/compute_cmvn_stats.sh data/$own
done
utils/prepare_lang.sh old/kaldi/dict '<unk>' tmp/old lang/old
steps/train_mono.sh --nj 1 --num-iters 20 --max-iter-inc 15 --totgauss 400 \\
  --realign-iters '1 2 3 4 5 6 8 10 13 16' data/train lang/old mono
"""
DECODE = """
utils/prepare_lang.sh new/kaldi/dict '<unk>' tmp/new lang/new
words=lang/new/words.txt
fstcompile --isymbols=$words --osymbols=$words G.txt | fstarcsort > lang/new/G.fst
utils/mkgraph.sh lang/new mono graph
apply-cmvn --utt2spk=ark:data/test/utt2spk scp:data/test/cmvn.scp scp:data/test/feats.scp ark:- |
  add-deltas ark:- ark:- |
  gmm-decode-faster --beam=30 --acoustic-scale=0.1 mono/final.mdl graph/HCLG.fst ark:- ark,t:- |
  utils/int2sym.pl -f 2- $words > heard
"""


def test_the_old_model_recognises_new_words(data, tmp_path, write, monkeypatch):
    if not ((root := os.environ.get("KALDI_ROOT")) and all(map(shutil.which, PROGRAMS))):
        pytest.skip("needs sox and Kaldi's programs on PATH, and its source as KALDI_ROOT")
    monkeypatch.chdir(tmp_path)

    def kaldi(script):
        environment = os.environ | {"LC_ALL": "C", "PATH": f"{tmp_path}/utils:{os.environ['PATH']}"}
        command = ["bash", "-e", "-o", "pipefail", "-c", script]
        done = subprocess.run(command, env=environment, capture_output=True, text=True)
        assert done.returncode == 0, done.stdout[-2000:] + done.stderr[-2000:]

    for name in "steps", "utils":
        (tmp_path / name).symlink_to(f"{root}/egs/wsj/s5/{name}")
    write("path.sh", "")
    write("conf/mfcc.conf", "--use-energy=false\n--dither=0\n")
    with tarfile.open(data / "speech-commands.tar") as archive:
        archive.extractall(tmp_path, filter="data")
    manifest = next(tmp_path.rglob("manifest.tsv"))
    kaldi(f"for own in {manifest.parent}/audio/*.flac; do sox $own ${{own%flac}}wav; done")
    header, rows = lines_of(manifest)[0], rows_of(manifest)
    words = sorted({row["text"] for row in rows})
    new = words[::4]  # which the model never hears

    def split(name, own):
        lines = ["\t".join(row.values()).replace(".flac", ".wav") for row in own]
        return {name: write(f"{manifest.parent}/{name}.tsv", "\n".join([header, *lines]))}

    train = [row for row in rows if row["split"] == "train" and row["text"] not in new]
    lexgen.build([], "old", split=split("train", train), headwords="original")
    test = split("test", [row for row in rows if row["split"] != "train"])
    assert lexgen.build([], "new", split=test, extend="old").added == len(new) == 10
    shutil.copytree("new/kaldi/data", "data")
    kaldi(TRAIN)
    write("G.txt", "".join(f"0 1 {word} {word} {log(len(words))}\n" for word in words) + "1\n")
    kaldi(DECODE)

    tables = (lines_of(tmp_path / f"lang/{own}/phones.txt") for own in ("old", "new"))
    old_phones, new_phones = ([line for line in own if line[0] != "#"] for own in tables)
    assert old_phones == new_phones
    said, heard = table_of(tmp_path / "data/test/text"), table_of(tmp_path / "heard")
    for is_new, floor in (False, 0.9), (True, 0.38):
        hits = [heard[id].strip() == word for id, word in said.items() if (word in new) == is_new]
        print(f"new: {is_new}; {sum(hits)} of {len(hits)} are right")
        assert sum(hits) / len(hits) > floor
