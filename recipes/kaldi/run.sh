#!/usr/bin/env bash
# Kaldi's part of the recipe: run.sh WORK STEP [ARGUMENTS]. The steps are the functions below.
set -euo pipefail

fail() {
    printf 'kaldi: %s\n' "$@" >&2
    exit 1
}

# Link Kaldi's scripts into the working folder, and find its programs.
tools() {
    local scripts=${KALDI_ROOT:-}/egs/wsj/s5
    [[ -f $scripts/steps/train_mono.sh ]] || fail \
        "KALDI_ROOT=${KALDI_ROOT:-} does not hold Kaldi's scripts. They need no compiling:" \
        "  git clone --depth 1 https://github.com/kaldi-asr/kaldi && export KALDI_ROOT=\$PWD/kaldi"
    local root && root=$(realpath -- "$KALDI_ROOT")
    mkdir -p "$work/conf"
    ln -sfn "$root"/egs/wsj/s5/{steps,utils} "$work"
    printf '%s\n' --use-energy=false --dither=0 --sample-frequency=16000 \
        --allow-downsample=true --allow-upsample=true > "$work/conf/mfcc.conf"
    {
        echo 'export LC_ALL=C OPENBLAS_NUM_THREADS=1 PATH=$PWD/utils:$PATH'
        if [[ -x $root/src/gmmbin/gmm-est ]]; then # a compiled checkout
            printf 'export KALDI_ROOT=%q\n' "$root"
            echo 'PATH=$KALDI_ROOT/tools/openfst/bin:$PATH; . "$KALDI_ROOT/tools/config/common_path.sh"'
        fi
    } > "$work/path.sh"
    cd "$work" && . ./path.sh
    for program in gmm-est fstcompile arpa2fst; do
        command -v $program > /dev/null || fail \
            "the program $program is not on PATH. conda-forge has Kaldi's programs:" \
            "  micromamba create -p kaldi-env -c conda-forge 'kaldi=*=cpu*' ffmpeg" \
            "  export PATH=\$PATH:\$PWD/kaldi-env/bin"
    done
}

# features NAME: those of the data folders of its build, which every dictionary then shares.
features() {
    if grep -q ' ffmpeg ' "$1"/build/kaldi/data/*/wav.scp && ! command -v ffmpeg > /dev/null; then
        fail "these recordings need ffmpeg, which is not on PATH; Debian and conda-forge have it"
    fi
    logged features/log
    for split in train test; do
        local data=features/$split
        rm -rf $data && cp -r "$1/build/kaldi/data/$split" $data
        steps/make_mfcc.sh --nj "$(jobs_for $data)" $data
        utils/validate_data_dir.sh --no-text $data # which names a recording that gave none
        steps/compute_cmvn_stats.sh $data
    done
    touch features/done
}

# train NAME LEAVES GAUSSIANS: monophones on some utterances, then triphones on all.
train() {
    local data=$1/data lang=$1/lang
    logged "$1/train.log"
    rm -rf "$1"/{data,few,mono,aligned,model}
    cp -r "$1/build/kaldi/data/train" "$data"
    cp features/train/{feats,cmvn}.scp "$data"
    lang_of "$1" "$lang"
    local all && all=$(wc -l < "$data/text")
    local few=$((all < 400 ? all : all < 4000 ? 400 : all / 10))
    utils/subset_data_dir.sh "$data" $few "$1/few"
    steps/train_mono.sh --nj "$(jobs_for "$1/few")" --num-iters 20 --max-iter-inc 15 \
        --totgauss 600 --realign-iters '1 2 3 4 5 6 8 10 13 16' "$1/few" "$lang" "$1/mono"
    steps/align_si.sh --nj "$(jobs_for "$data")" "$data" "$lang" "$1/mono" "$1/aligned"
    steps/train_deltas.sh --num-iters 18 --max-iter-inc 12 --realign-iters '6 12' "$2" "$3" \
        "$data" "$lang" "$1/aligned" "$1/model"
    steps/get_prons.sh "$data" "$lang" "$1/model"
    touch "$1/model/done"
}

# decode NAME TRAINED FLAGS: the first one's dictionary and language model, with the second's model.
decode() {
    local data=features/test lang=$1/lang_test model=$2/model
    logged "$1/decode.log"
    lang_of "$1" "$lang" --phone-symbol-table "$2/lang/phones.txt"
    arpa2fst --disambig-symbol='#0' --read-symbol-table="$lang/words.txt" \
        "$1/build/lm/lexgen.arpa" "$lang/G.fst"
    rm -rf "$1/graph"
    utils/mkgraph.sh "$lang" "$model" "$1/graph"
    apply-cmvn --utt2spk=ark:$data/utt2spk scp:$data/cmvn.scp scp:$data/feats.scp ark:- |
        add-deltas ark:- ark:- |
        gmm-decode-faster "${@:3}" "$model/final.mdl" "$1/graph/HCLG.fst" ark:- ark,t:- |
        utils/int2sym.pl -f 2- "$lang/words.txt" > "$1/heard.txt"
}

# lang_of NAME LANG [FLAGS]. Kaldi may write into the dictionary's folder, so it gets a copy.
lang_of() {
    rm -rf "$2" "$1"/{dict,lang_tmp}
    cp -r "$1/build/kaldi/dict" "$1/dict"
    utils/prepare_lang.sh "${@:3}" "$1/dict" '<unk>' "$1/lang_tmp" "$2"
}

# Kaldi keeps each speaker in one job.
jobs_for() {
    local speakers && speakers=$(wc -l < "$1/spk2utt")
    echo $((speakers < ${KALDI_JOBS:-1} ? speakers : ${KALDI_JOBS:-1}))
}

# From here on all goes to a file, whose end is shown if a step fails.
logged() {
    log=$1
    mkdir -p "$(dirname "$log")"
    exec 3>&2 > "$log" 2>&1
    trap '(($? == 0)) || { tail -n 8 "$log"; echo "kaldi: a step failed; see $PWD/$log"; } >&3' EXIT
}

work=$1
[[ $2 == tools ]] || { cd "$work" && . ./path.sh; }
"${@:2}"
